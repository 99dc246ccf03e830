import { describe, expect, it } from "vitest";
import { mergeJobs } from "../../src/triage/order.ts";
import { mapPaths, pathFinder } from "../../src/triage/paths.ts";
import { failuresOf, fixture, job, read, step, withColumns } from "./logs.ts";

describe("a signature", () => {
  const signature = async (output) => (await failuresOf(output)).find(({ test }) => /discount/.test(test)).signature;
  const JEST = fixture("jest.log");
  const thrown = (message) => `FAILED tests/test_a.py::test_discount - OSError: ${message}`;

  it("stays when lines move", async () => {
    expect(await signature(JEST.replace(">  7 |", "> 17 |").replace(":7:24", ":17:24"))).toBe(await signature(JEST));
  });

  it("stays across runners, ports, times and temporary folders", async () => {
    const linux = thrown("/home/runner/work/shop/shop/a.db /tmp/x1/a 127.0.0.1:41234 after 1.2s <A at 0x7f13a9dfdc50>");
    const windows = thrown("D:\\a\\shop\\shop\\a.db /tmp/y2/a 127.0.0.1:50001 after 3.4s <A at 0x7f0000000c50>");
    expect(await signature(linux)).toBe(await signature(windows));
  });

  it("differs for another value, another assertion or another error", async () => {
    const others = [
      JEST.replace("Received: 100", "Received: 80"),
      JEST.replace(/(> {2}7 \|.*)total/, "$1sum"),
      thrown("a"),
      thrown("b"),
    ];
    expect(new Set(await Promise.all([JEST, ...others].map(signature))).size).toBe(5);
  });
});

describe("groups", () => {
  it("join the tests that one error breaks", async () => {
    const [discount, first, second] = await failuresOf(fixture("pytest.log"));
    expect(first.group).toBe(second.group);
    expect(first.group).not.toBe(discount.group);
  });

  it("keep apart assertions that only fail in the same words", async () => {
    const [a, b] = await failuresOf("FAILED a.py::test_a - assert False\nFAILED a.py::test_b - assert False");
    expect(a.group).not.toBe(b.group);
  });

  it("list a matrix's failure once, after its cause and before the gate", async () => {
    const run = {
      gate: step('[ "failure" = "success" ]', ""),
      "test (20)": step("go test", fixture("go-test-verbose.log")),
      "test (22)": step("go test", fixture("go-test-verbose.log").replaceAll("0.00s", "0.02s")),
      install: step("npm ci", "npm error ERESOLVE could not resolve"),
    };
    const jobs = await read(
      Object.entries(run)
        .map(([name, text]) => withColumns(job(text), name))
        .join(""),
    );
    expect(mergeJobs(jobs).map((failure) => failure.jobs)).toEqual([["install"], ["test (20)", "test (22)"], ["gate"]]);
  });
});

describe("paths", () => {
  const find = pathFinder([
    "src/a.ts",
    "apps/web/src/a.ts",
    "apps/api/src/b.ts",
    "apps/web/src/b.ts",
    "jvm/src/test/java/shop/CartTest.java",
    "cart/x_test.go",
    "tax/x_test.go",
  ]);

  it.each([
    ["src/a.ts", undefined, "src/a.ts"],
    ["src/a.ts", "apps/web", "apps/web/src/a.ts"],
    ["src/b.ts", "@shop/api", "apps/api/src/b.ts"],
    ["src/b.ts", undefined, undefined],
    ["D:\\a\\shop\\shop\\apps\\web\\src\\a.ts", undefined, "apps/web/src/a.ts"],
    ["file:///__w/shop/shop/src/a.ts", undefined, "src/a.ts"],
    ["/build/api/src/b.ts", undefined, "apps/api/src/b.ts"],
    ["shop/CartTest.java", undefined, "jvm/src/test/java/shop/CartTest.java"],
    ["x_test.go", "example.com/shop/tax", "tax/x_test.go"],
    ["lib/a.ts", undefined, undefined],
  ])("%s in %s is %s", (printed, folder, tracked) => {
    expect(find(printed, folder)).toBe(tracked);
  });

  it("move a failure, its trace and its rerun into the package that ran", async () => {
    const output = fixture("vitest.log").replaceAll("/work/shop/shop", "/work/shop/shop/apps/web");
    const tracked = ["api", "web"].flatMap((app) => [`apps/${app}/vt/cart.test.mjs`, `apps/${app}/src/cart.js`]);
    const [{ failures }] = mapPaths(await read(output), tracked);
    expect(failures.find(({ test }) => /owner/.test(test))).toMatchObject({
      path: "apps/web/vt/cart.test.mjs",
      frames: [{ path: "apps/web/src/cart.js", line: 2 }, { line: 11 }],
      rerun: 'cd apps/web && npx vitest run vt/cart.test.mjs -t "names the owner"',
    });
  });
});
