import { once } from "node:events";
import fs from "node:fs";
import http from "node:http";
import path from "node:path";
import { describe, expect, it, onTestFinished } from "vitest";
import { workflowTemplate } from "../../../src/bot/templates.ts";
import { generate } from "../../../src/commands/generate.ts";
import { runAction, shallowCheckout } from "../../action/runner.ts";
import { events, fakeGitHub } from "../../fakes/github/index.ts";
import { createRepo } from "../../support/repo.ts";
import { hasTool } from "../../support/toolchains.ts";
import { run } from "../generate/support.ts";
import { itemsOf, section, stagesOf, subjectsOf } from "../support.ts";

const CART = "export const Cart = () => <button>Pay</button>;\n";
const addIds = ({ root }, ...args) => run(generate, ["--test-ids", ...args], root);
const pathsOf = (report) => report.patch.commits.flatMap(({ files }) => files.map((file) => file.path));
const browserStep = (report) => report.steps.find(({ name }) => name === "browser");

describe("generate --test-ids", () => {
  it("makes one commit with no key, of the application's files alone, and nothing on a second run", async () => {
    const repo = createRepo({
      "src/Cart.jsx": CART,
      "src/Broken.jsx": "<button>A</button> = = ;",
      "src/Cart.test.jsx": CART,
      "src/Cart.stories.jsx": CART,
      "src/legacy/Cart.jsx": CART,
      "dist/index.html": "<button>A</button>",
      ".github/qa.yml": "patch: { protected: [src/legacy] }\n",
    });
    const report = await addIds(repo);
    expect(subjectsOf(report)).toEqual(["qa(test-ids): add 1 test id to 1 file"]);
    expect(pathsOf(report)).toEqual(["src/Cart.jsx"]);
    expect(section(report, "Test ids").table.rows).toEqual([["`cart-pay-button`", "`button`", "`src/Cart.jsx:1`"]]);
    expect(itemsOf(report, "Left alone")).toContain("src/Broken.jsx");
    expect(repo.git("status", "--porcelain")).toBe("");

    repo.git("merge", report.patch.branch);
    const again = await addIds(repo);
    expect(again.patch).toBeUndefined();
    expect(again.verdict).toBe("pass");
  });

  it("takes as many files as a patch may hold, and lists the rest", async () => {
    const repo = createRepo({ "a.jsx": CART, "b.jsx": CART, ".github/qa.yml": "patch: { max-files: 1 }\n" });
    const report = await addIds(repo, "--dry-run");
    expect(pathsOf(report)).toEqual(["a.jsx"]);
    expect(itemsOf(report, "Too many")).toBe("`b.jsx`");
  });

  it("has the repository's formatter wrap a line that grew too long, in another commit", async () => {
    const repo = createRepo({
      "package.json": `{\n  "scripts": {\n    "format:check": "prettier --check src"\n  }\n}\n`,
      ".gitignore": "node_modules\n",
      "src/Cart.jsx": 'export const Cart = () => <button className="primary large wide">Pay</button>;\n',
    });
    fs.symlinkSync(path.resolve("node_modules"), path.join(repo.root, "node_modules"));
    expect(stagesOf(await addIds(repo, "src")).at(-1)).toBe("format");
  });

  it("writes the ids into the snapshots that hold the markup", async () => {
    const repo = createRepo({
      "package.json": JSON.stringify({ type: "module", scripts: { test: "vitest run" } }),
      ".gitignore": "node_modules\n",
      "cart.html": "<button>Pay</button>",
      "test/cart.test.js": `import fs from "node:fs";\nimport { expect, it } from "vitest";\nit("renders", () => expect(fs.readFileSync("cart.html", "utf8")).toMatchSnapshot());\n`,
      "test/__snapshots__/cart.test.js.snap":
        '// Vitest Snapshot v1, https://vitest.dev/guide/snapshot.html\n\nexports[`renders 1`] = `"<button>Pay</button>"`;\n',
    });
    fs.symlinkSync(path.resolve("node_modules"), path.join(repo.root, "node_modules"));
    const report = await addIds(repo);
    expect(report.refusals).toBeUndefined();
    expect(pathsOf(report)).toEqual(["cart.html", "test/__snapshots__/cart.test.js.snap"]);
  });

  it("answers a comment with a draft", async () => {
    const github = await fakeGitHub();
    const repo = github.createRepository({
      "src/Cart.jsx": CART,
      ".github/workflows/assay.yml": workflowTemplate("action", {}),
    });
    const issue = repo.openIssue({ title: "Stable locators", body: "" });
    await runAction(repo, events.issueComment(issue, issue.comment("/qa generate --test-ids")));
    const [{ inputs, run: job }] = repo.dispatches;
    const dispatched = events.workflowDispatch(repo, inputs);
    const workspace = await shallowCheckout(repo, inputs.commit);
    const { report } = await runAction(repo, dispatched, {
      token: github.forkToken(),
      inputs: { request: inputs.request },
      workspace,
    });
    job.addArtifact("assay-report", { "report.json": JSON.stringify(report) });
    await runAction(repo, dispatched, { env: { GITHUB_RUN_ID: String(job.id) } });
    expect(repo.git.run("show", `${repo.pulls[0].branch}:src/Cart.jsx`)).toContain('data-testid="cart-pay-button"');
  });

  it.each([
    [["--url", "http://127.0.0.1"], "Add --test-ids"],
    [["--test-ids", "--url", "shop"], "not an http or https URL"],
    [["--test-ids", "nowhere"], "names no file"],
  ])("refuses %j", async (args, why) => {
    await expect(run(generate, args, createRepo({ "a.jsx": CART }).root)).rejects.toThrow(why);
  });
});

describe.skipIf(!hasTool("chromium", "--version"))("with a URL", () => {
  async function serve(pages) {
    const requested = [];
    const server = http.createServer(({ url }, response) => {
      requested.push(url);
      response.writeHead(pages[url] ? 200 : 404, { "content-type": "text/html" }).end(pages[url]);
    });
    await once(server.listen(0, "127.0.0.1"), "listening");
    onTestFinished(() => void server.close());
    return { url: `http://127.0.0.1:${server.address().port}`, requested, server };
  }
  const sightings = (report) =>
    Object.fromEntries(section(report, "Test ids").table.rows.map((row) => [row[0], row[3]]));

  it("follows safe links through the patched pages, and says which ids it did not see", async () => {
    const [home, help] = ['<a href="/help.html">Help</a><a href="/logout">Sign out</a>', "<button>Ask</button>"];
    const { url, requested } = await serve({ "/": home, "/help.html": help });
    const report = await addIds(createRepo({ "index.html": home, "help.html": help, "src/Cart.jsx": CART }), url);
    expect(sightings(report)).toEqual({
      "`home-help-link`": "seen",
      "`home-sign-out-link`": "seen",
      "`help-ask-button`": "seen",
      "`cart-pay-button`": "not seen",
    });
    expect(requested).not.toContain("/logout");
  });

  it("fails the step on a site that runs other code, and starts the patched one where the config says how", async () => {
    const { url, server } = await serve({ "/": "<p>Old</p>" });
    const repo = createRepo({
      "cart.html": "<button>Pay</button>",
      "serve.cjs": `require("http").createServer((_, out) => out.setHeader("content-type", "text/html").end("<h1>Shop</h1>" + require("fs").readFileSync("cart.html"))).listen(${new URL(url).port}, "127.0.0.1");`,
      ".github/qa.yml": `explore: { url: "${url}", start: node serve.cjs }\n`,
    });
    const stale = await addIds(repo, "--url", url);
    expect(browserStep(stale)).toMatchObject({ status: "failed", reason: expect.stringContaining("0 of 1 id") });
    expect(stale.verdict).toBe("incomplete");

    server.close().closeAllConnections();
    expect(browserStep(await addIds(repo, "--url", url))).toMatchObject({
      status: "ran",
      reason: "1 of 1 id appeared on 1 page",
    });
  });
});
