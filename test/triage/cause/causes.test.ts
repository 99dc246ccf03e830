import { describe, expect, test } from "vitest";
import { Repository } from "../../../src/repo/repository.ts";
import { nameCauses } from "../../../src/triage/cause/causes.ts";
import { recordOf } from "../../../src/triage/cause/history.ts";
import { mapPaths } from "../../../src/triage/paths.ts";
import { readLogText } from "../../../src/triage/read-log.ts";
import { createChange } from "../../support/repo.ts";
import { hasTool } from "../../support/toolchains.ts";
import {
  BREAKS_CART,
  BREAKS_CART_OTHERWISE,
  CART,
  CART_TEST,
  job,
  SHOP,
  stepLog,
  UNLUCKY,
  UNRELATED,
  VITEST,
} from "../ci/jobs.ts";

const read = async ({ name, log }) => (await readLogText(log, { name }))[0];
const failing = (command: string, output: string) => ({ name: "test", log: stepLog(command, output) });

/** A run from its attempts, each a list of jobs. */
async function runOf(attempts, commit: string) {
  const jobs = attempts.flatMap((each, at) =>
    [each]
      .flat()
      .map(async (one) => recordOf(one.name, at + 1, one.conclusion === "success" ? "passed" : await read(one))),
  );
  return { commit, url: "", jobs: await Promise.all(jobs) };
}

/** `base` lists the base branch's runs, newest first. `earlier` lists the failed run's earlier attempts. */
async function judged({ before = {}, changes, jobs, base, earlier = [], isFork }) {
  const change = changes && (await new Repository(createChange({ ...SHOP, ...before }, changes).root).workingChange());
  const runs = base && (await Promise.all(base.map((attempts, at) => runOf([attempts].flat(), `base${at}`))));
  const own = await runOf([...earlier, jobs], "head");
  const history = runs && { own, branch: "main", runs, baselines: runs, repeated: [] };
  const results = mapPaths(await Promise.all([jobs].flat().map(read)), change?.head.paths ?? []);
  return (await nameCauses([{ jobs: results, history, isFork }], change)).map(({ failure }) => failure);
}

const causeOf = async (evidence) => (await judged(evidence))[0].cause;
const green = () => job();
const flake = () => job({}, UNLUCKY);
const flakyBase = () => [green(), [flake(), green()]];
const WORKFLOW = { ".github/workflows/ci.yml": "on: push\n" };

describe("flaky", () => {
  test("where the same commit passed in another attempt", async () => {
    const [failure] = await judged({ changes: BREAKS_CART, jobs: flake(), earlier: [green()], base: [] });
    expect(failure).toMatchObject({ cause: "flaky", reasons: ["The same commit passed in attempt 1."] });
  });

  test("where the same failure came and went twice, but not once", async () => {
    const once = [green(), flake(), green()];
    expect(await causeOf({ changes: UNRELATED, jobs: flake(), base: once })).toBe("inconclusive");
    expect(await causeOf({ changes: UNRELATED, jobs: flake(), base: [...once, flake(), green()] })).toBe("flaky");
  });

  test("where only a comment changed in the code under test", async () => {
    const changes = { "src/cart.js": `/**\n * Prices are in cents.\n */\n// No tax.\n${CART}` };
    expect(await causeOf({ changes, jobs: flake(), base: flakyBase() })).toBe("flaky");
  });

  test.each([
    ["code that the test loads", { "src/cart.js": `${CART}export const FEE = 2;\n` }],
    [
      "a line of it that starts with a star",
      { "src/cart.js": CART.replace("export const LABEL", "  * 1\nexport const LABEL") },
    ],
    ["a list of dependencies", { "package.json": `{ "type": "module", "dependencies": { "a": "2" } }` }],
    ["a data file", { "prices.json": "{}" }],
    ["the runner's set-up", { "vitest.config.js": "export default {};" }],
    ["the workflow", WORKFLOW],
  ])("is no excuse for a change to %s", async (_, changes) => {
    expect(await causeOf({ changes, jobs: flake(), base: flakyBase() })).toBe("inconclusive");
  });

  test("is no excuse for a test that starts the product as a process", async () => {
    const before = { "test/cart.test.js": `${CART_TEST}import "node:child_process";\n` };
    expect(await causeOf({ before, changes: UNRELATED, jobs: flake(), base: flakyBase() })).toBe("inconclusive");
  });

  test("is no excuse for a failure that comes in every attempt", async () => {
    const repeated = { jobs: flake(), earlier: [flake()], base: flakyBase() };
    expect(await causeOf({ ...repeated, changes: UNRELATED })).toBe("inconclusive");
    expect(await causeOf({ ...repeated, changes: BREAKS_CART })).toBe("this-change");
  });

  test("is not shown by another job of the matrix", async () => {
    const earlier = [[job(BREAKS_CART), { ...green(), name: "other" }]];
    expect(await causeOf({ changes: BREAKS_CART, jobs: job(BREAKS_CART), earlier, base: [green()] })).toBe(
      "this-change",
    );
  });
});

describe("pre-existing", () => {
  const broken = (name = "test") => job(BREAKS_CART, { name });

  test("names the first bad commit and the last good one", async () => {
    const base = [broken(), broken(), green(), broken()];
    const [{ cause, reasons }] = await judged({ changes: UNRELATED, jobs: broken(), base });
    expect([cause, reasons[1]]).toEqual(["pre-existing", "It began with `base1`; the last good commit is `base2`."]);
  });

  test("is not a failure that the base has mended", async () => {
    expect(await causeOf({ changes: BREAKS_CART, jobs: broken(), base: [green(), broken()] })).toBe("this-change");
  });

  test("is not another failure of the same test", async () => {
    const base = [job(BREAKS_CART_OTHERWISE)];
    expect(await causeOf({ changes: UNRELATED, jobs: broken(), base })).toBe("inconclusive");
  });

  test("is the same failure on other lines, with Vitest", async () => {
    const moved = { "cart.spec.js": `// The cart.\n${VITEST.extra["cart.spec.js"]}` };
    const evidence = { before: VITEST.extra, base: [job(BREAKS_CART, VITEST)] };
    expect(await causeOf({ ...evidence, changes: moved, jobs: job({ ...BREAKS_CART, ...moved }, VITEST) })).toBe(
      "pre-existing",
    );
    const changes = BREAKS_CART_OTHERWISE;
    expect(await causeOf({ ...evidence, changes, jobs: job(changes, VITEST) })).toBe("this-change");
  });

  test("is not a failure too vague to compare", async () => {
    const vague = job({ "src/cart.js": CART.replace("return", "throw 'failed';") });
    expect(await causeOf({ changes: BREAKS_CART, jobs: vague, base: [vague] })).toBe("inconclusive");
  });

  test("follows a test to another shard, but not to more jobs", async () => {
    const base = [[[broken("a"), { ...green(), name: "b" }]]];
    expect(await causeOf({ changes: BREAKS_CART, jobs: broken("b"), base })).toBe("pre-existing");
    expect(await causeOf({ changes: BREAKS_CART, jobs: [broken("a"), broken("b")], base })).toBe("this-change");
  });

  test("is not a second lint error of a kind that the base has", async () => {
    const lint = (line) => failing("tsc", `src/cart.js(${line},1): error TS2304: Cannot find name 'fee'.`);
    const changes = { "src/cart.js": `${CART}fee;\n` };
    expect(await causeOf({ changes, jobs: lint(6), base: [lint(1)] })).toBe("this-change");
    expect(await causeOf({ changes, jobs: lint(1), base: [lint(1)] })).toBe("pre-existing");
  });

  test("is not an unknown tool that ends with the same words", async () => {
    const check = (what) => failing("./check", `checking ${what}\nError: the check failed`);
    expect(await causeOf({ changes: UNRELATED, jobs: check("mail"), base: [check("cart")] })).toBe("inconclusive");
  });
});

describe("the environment", () => {
  const dns = () => failing("curl $URL", "curl: (6) Could not resolve host: cdn.example.com");
  const secret = () => failing("./deploy", "Error: environment variable DEPLOY_TOKEN is not set");
  const database = () => ({
    name: "test",
    log: flake()
      .log.replaceAll("the price list was stale", "connect ECONNREFUSED 127.0.0.1:5432")
      .replace(/.*(actual|expected): .*\n/g, ""),
  });
  const uses = (text) => ({ "scripts/fetch.js": `use("${text}");\n` });

  test.each([
    ["a host that is down", { changes: UNRELATED, jobs: dns() }, "environment"],
    ["a host that the change brings in", { changes: uses("https://cdn.example.com"), jobs: dns() }, "this-change"],
    ["a host, where the workflow changed", { changes: WORKFLOW, jobs: dns() }, "inconclusive"],
    ["a secret on a fork", { changes: UNRELATED, jobs: secret(), isFork: true }, "environment"],
    ["a secret that the change brings in", { changes: uses("DEPLOY_TOKEN"), jobs: secret() }, "this-change"],
    [
      "our own server that answers 503",
      {
        changes: UNRELATED,
        jobs: failing("curl -f localhost:3000", "curl: (22) The requested URL returned error: 503"),
      },
      "inconclusive",
    ],
    ["a database that is down", { changes: UNRELATED, jobs: database() }, "environment"],
    ["a database, where the test's code changed", { changes: BREAKS_CART, jobs: database() }, "inconclusive"],
    [
      "our own container that is unhealthy",
      { changes: UNRELATED, jobs: failing("docker compose up --wait", "container shop-api-1 is unhealthy") },
      "inconclusive",
    ],
    ["a full disk", { jobs: failing("make", "cp: No space left on device") }, "environment"],
    ["no memory", { changes: UNRELATED, jobs: failing("make", "JavaScript heap out of memory") }, "inconclusive"],
    [
      "our own server that is down",
      { changes: UNRELATED, jobs: failing("./smoke", "Error: connect ECONNREFUSED 127.0.0.1:3000") },
      "inconclusive",
    ],
  ])("%s", async (_, evidence, cause) => {
    expect(await causeOf(evidence)).toBe(cause);
  });
});

describe("the change alone", () => {
  const causeOfChange = (changes, before = {}) => causeOf({ before, changes, jobs: job({ ...before, ...changes }) });

  test("points at a changed line in the trace", async () => {
    const changes = { "src/cart.js": CART.replace("price * RATE", "price.rate.value") };
    const [{ cause, reasons }] = await judged({ changes, jobs: job(changes) });
    expect([cause, ...reasons]).toEqual(["this-change", "`src/cart.js:4`, changed here, is in its trace."]);
  });

  test("calls a test outdated only for the very value that it expects", async () => {
    const before = { "src/cart.js": CART.replace('"Total due"', '"Total" + " due"') };
    const relabelled = { "src/cart.js": before["src/cart.js"].replace("Total", "Amount") };
    expect(await causeOfChange(relabelled, before)).toBe("outdated-test");
    expect(await causeOfChange({ "src/cart.js": CART.replace("0.1", "0.2") })).toBe("this-change");
    const elsewhere = { ...BREAKS_CART, "src/mail.js": "export const WIDTH = 110;\n" };
    expect(await causeOfChange(elsewhere, { "src/mail.js": "export const WIDTH = 90;\n" })).toBe("this-change");
  });

  test("blames a new test only where the code is unchanged, or the test itself throws", async () => {
    const added = (body) => ({ "test/cart.test.js": `${CART_TEST}\ntest("is new", () => {\n  ${body};\n});\n` });
    const harmless = { "src/cart.js": `${CART}export const FEE = 2;\n` };
    expect(await causeOfChange(added("assert.equal(total(10), 5)"))).toBe("test-bug");
    expect(await causeOfChange({ ...harmless, ...added("assert.equal(total(10), 5)") })).toBe("this-change");
    expect(await causeOfChange({ ...harmless, ...added("totl(10)") })).toBe("test-bug");
  });

  test("does not blame a test for an edit to its neighbour", async () => {
    const changes = { "test/cart.test.js": CART_TEST.replace("labels the total", "has a label") };
    expect(await causeOf({ changes, jobs: job(changes, UNLUCKY) })).toBe("inconclusive");
  });

  test("blames the change for a file that it deleted", async () => {
    expect(await causeOf({ changes: { "src/cart.js": null }, jobs: job({ "src/cart.js": null }) })).toBe("this-change");
  });

  test("blames a failed install on the change only where it edits the dependencies", async () => {
    const jobs = failing("npm ci", "npm error code ETARGET\nnpm error notarget No matching version found for a@9.");
    expect(await causeOf({ changes: { "package.json": "{}" }, jobs })).toBe("this-change");
    expect(await causeOf({ changes: UNRELATED, jobs })).toBe("missing-dependency");
  });
});

describe.skipIf(!hasTool("python3", "-m", "pytest", "--version"))("with pytest", () => {
  const before = {
    "shop/__init__.py": "",
    "shop/tax.py": "def rate():\n    return 19\n",
    "tests/test_tax.py": "from shop.tax import rate\n\n\ndef test_rate():\n    assert rate() == 19\n",
  };

  test.each([
    ["outdated-test", { "shop/tax.py": "def rate():\n    return 21\n" }],
    ["this-change", { "shop/tax.py": "def rate():\n    return 19 / 0\n" }],
    ["this-change", { "shop/tax.py": null, "shop/vat.py": before["shop/tax.py"] }],
    ["missing-dependency", { "shop/tax.py": `import no_such_package\n${before["shop/tax.py"]}` }],
  ])("%s for %o", async (cause, changes) => {
    const jobs = job({ ...before, ...changes }, { command: "python3 -m pytest" });
    expect(await causeOf({ before, changes, jobs })).toBe(cause);
  });
});
