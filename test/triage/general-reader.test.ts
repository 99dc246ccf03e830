import { describe, expect, it } from "vitest";
import { action, failuresIn, failuresOf, fixture, job, step } from "./logs.ts";

const chatter = (count) => Array.from({ length: count }, (_, at) => `copied part ${at}`).join("\n");

describe("a tool with no reader", () => {
  // prettier-ignore
  it.each([
    ["dependency", "npm error ERESOLVE unable to resolve dependency tree"],
    ["dependency", "ERROR: No matching distribution found for left-pad==9"],
    ["dependency", "E: Unable to locate package libshop"],
    ["dependency", "ERROR: failed to solve: shop:9: failed to resolve source metadata for shop:9: not found"],
    ["dependency", "│ high                │ A prototype is polluted │"],
    ["dependency", "./ci: line 3: shellcheck: command not found"],
    ["infrastructure", "npm error network request to https://registry.example failed, reason: read ECONNRESET"],
    ["infrastructure", "ERROR: failed to resolve source metadata for shop:9: 503 Service Unavailable"],
    ["infrastructure", "toomanyrequests: You have reached your pull rate limit."],
    ["resource", "FATAL ERROR: Reached heap limit Allocation failed - JavaScript heap out of memory"],
    ["resource", "write /var/lib/docker/layer: no space left on device"],
    ["configuration", "gh: Resource not accessible by integration (HTTP 403)"],
    ["configuration", "Error: DEPLOY_TOKEN is not set"],
    ["configuration", 'npm error Missing script: "check"'],
    ["compile", "Module not found: Error: Can't resolve './cart' in '/app/src'"],
    ["compile", "cart.c:(.text+0x5): undefined reference to `total'"],
    ["timeout", "Error: Timed out waiting 60000ms from config.webServer."],
    ["test", 'Jest: "global" coverage threshold for lines (90%) not met: 81%'],
    ["other", " ! [rejected]        main -> main (fetch first)"],
    ["other", "xargs: unmatched double quote"],
  ])("gives %s for %s", async (kind, line) => {
    const [failure, ...others] = await failuresOf(`${chatter(100)}\n${line}`);
    expect(failure).toMatchObject({ kind, message: line.replace(/\s+/g, " ").trim() });
    expect(failure.excerpt).toContain(line.trim());
    expect(others).toEqual([]);
  });

  it("shows an error that much other output follows", async () => {
    const [{ message, excerpt }] = await failuresOf(
      `${chatter(50)}\nERROR: the plan has a cycle\n  a -> b -> a\n${chatter(400)}`,
    );
    expect(message).toBe("ERROR: the plan has a cycle");
    expect(excerpt).toContain("a -> b -> a");
    expect(excerpt.split("\n").length).toBeLessThanOrEqual(15);
  });

  it("prefers a tool's own words to a file list or to the action that relays them", async () => {
    const message = "[size] FAIL: 91 kB is over the limit";
    expect(await failuresOf(`${message}\n${chatter(400)}`)).toMatchObject([{ message }]);
    expect(await failuresIn(job(action("shop/size@v1", `${message}\n##[error]Action failed`)))).toMatchObject([
      { message },
    ]);
  });

  it("places an uncaught exception", async () => {
    expect(await failuresOf(fixture("node-crash.log"))).toMatchObject([{ path: "src/cart.js", line: 2 }]);
  });

  it("takes the kind from the command or the task where the output has none", async () => {
    expect(await failuresOf("a.go", 'test -z "$(gofmt -l .)"')).toMatchObject([{ kind: "format" }]);
    expect(await failuresOf("* What went wrong:\nExecution failed for task ':cart:lintDebug'.")).toMatchObject([
      { kind: "lint" },
    ]);
  });

  it("does not blame a warning, the echoed script, or what passing tests printed", async () => {
    const passed = " RUN  v4.0.0 /app\nError: read ECONNRESET\n      Tests  3 passed (3)";
    const output = `npm warn retrying after ETIMEDOUT\n${passed}\nThe changelog has no entry`;
    const [failure] = await failuresOf(output, 'check || echo "::error::no space left on device"');
    expect(failure).toMatchObject({ kind: "other", message: "The changelog has no entry" });
    expect(failure.excerpt).not.toMatch(/ECONNRESET|no space/);
  });

  it("reads an action that fails with no exit code", async () => {
    const log = job(action("shop/deploy@v1", "##[error]Input required and not supplied: key"));
    expect(await failuresIn(log)).toMatchObject([
      { kind: "configuration", tool: "shop/deploy", step: "shop/deploy@v1" },
    ]);
  });
});

describe("a step that was stopped", () => {
  it("keeps both the time limit and the tests that failed before it", async () => {
    const log = job(
      step("npm test", `${fixture("mocha.log")}\n##[error]The action 'Test' has timed out after 5 minutes.`, 0),
    );
    expect((await failuresIn(log)).map(({ kind }) => kind)).toEqual(["timeout", "test", "test", "test"]);
  });

  it("marks a cancelled job and a gate as consequences", async () => {
    const cancelled = job(step("npm test", "##[error]The operation was canceled.", 0));
    const gate = job(step('[ "failure" = "success" ]', ""));
    for (const log of [cancelled, gate]) expect(await failuresIn(log)).toMatchObject([{ isConsequence: true }]);
  });

  it("reads the exit code of a killed process", async () => {
    expect(await failuresIn(job(step("./build", "linking", 137)))).toMatchObject([{ kind: "resource" }]);
  });
});
