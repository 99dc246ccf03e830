// From a failed check to a draft pull request, with real git and real runners, through both doors.
import { describe, expect, it } from "vitest";
import { workflowTemplate } from "../../src/bot/templates.ts";
import { startApp } from "../app/support/index.ts";
import { answerTo, summariesOf } from "../bot/world.ts";
import { API_KEY, startAnthropic } from "../fakes/anthropic/server.ts";
import { events, fakeGitHub } from "../fakes/github/index.ts";
import { CART, CART_TEST, GREEN_SHOP, MENDED_CART } from "../patch/support.ts";
import { SYSTEM_FIRST } from "../runners/projects.ts";
import { hasTool } from "../support/toolchains.ts";
import { runAction, shallowCheckout } from "./runner.ts";

const PY_CART = "def total(a, b):\n    return a + b\n";
const GO_MONEY = "package money\n\nfunc Add(a, b int) int { return a + b }\n";

const JAVASCRIPT = {
  before: GREEN_SHOP,
  change: {
    "src/cart.js": null,
    "src/basket.js": MENDED_CART,
    "test/cart.test.js": CART_TEST.replace('test("labels', 'test.only("labels'),
  },
  log: "Error [ERR_MODULE_NOT_FOUND]: Cannot find module 'src/cart.js' imported from test/cart.test.js",
  stages: ["imports", "tests"],
  mended: ["test/cart.test.js", "../src/basket.js"],
};

const PYTHON = {
  before: {
    "pyproject.toml": '[tool.pytest.ini_options]\ntestpaths = ["tests"]\n',
    "shop/__init__.py": "",
    "shop/cart.py": PY_CART,
    "tests/test_cart.py": "from shop.cart import total\n\n\ndef test_adds():\n    assert total(2, 3) == 5\n",
  },
  change: { "shop/cart.py": null, "shop/basket.py": PY_CART },
  log: "ERROR tests/test_cart.py - ModuleNotFoundError: No module named 'shop.cart'",
  stages: ["imports"],
  mended: ["tests/test_cart.py", "from shop.basket import"],
  env: SYSTEM_FIRST,
};

const GO = {
  before: {
    "go.mod": "module shop\n\ngo 1.19\n",
    "money/money.go": GO_MONEY,
    "cart.go": 'package shop\n\nimport "shop/money"\n\nfunc Total(a, b int) int { return money.Add(a, b) }\n',
    "cart_test.go":
      'package shop\n\nimport "testing"\n\nfunc TestTotal(t *testing.T) {\n\tif Total(2, 3) != 5 {\n\t\tt.Fatal("wrong")\n\t}\n}\n',
  },
  change: {
    "money/money.go": null,
    "internal/money/money.go": GO_MONEY,
    "tax.go": "package shop\n\nconst  Rate =  19\n",
  },
  log: "cart.go:3:8: package shop/money is not in GOROOT",
  stages: ["format", "imports"],
  mended: ["cart.go", "shop/internal/money"],
};

const WITH_MODEL = {
  before: GREEN_SHOP,
  change: { "src/cart.js": CART },
  log: "TAP version 13\nnot ok 1 - applies the discount\n1..1",
  stages: ["tests"],
  mended: ["src/cart.js", "(price * percent) / 100"],
  script: [
    {
      tools: [
        {
          name: "edit_file",
          input: { path: "src/cart.js", old_text: "price - percent", new_text: "price - (price * percent) / 100" },
        },
      ],
    },
    {
      json: {
        hypothesis: "The percentage is taken as an amount.",
        wrong: "code",
        reason: "The test is unchanged.",
        intent: "",
        subject: "Take a percentage",
      },
    },
  ],
};

const CASES = [
  ["action", "JavaScript", JAVASCRIPT, true],
  ["action", "Go", GO, hasTool("go", "version")],
  ["action", "JavaScript, with a model", WITH_MODEL, hasTool("bwrap", "--unshare-all", "--ro-bind", "/", "/", "true")],
  ["app", "Python", PYTHON, hasTool("/usr/bin/python3", "-m", "pytest", "--version")],
  ["app", "JavaScript, with a model", WITH_MODEL, hasTool("bwrap", "--unshare-all", "--ro-bind", "/", "/", "true")],
] as const;

describe.each(CASES)("through the %s, in %s", (door, _, project, canRun) => {
  it.skipIf(!canRun)("a failed check ends in a draft with a commit for each stage", { timeout: 600_000 }, async () => {
    const fake = await fakeGitHub();
    const repo = fake.createRepository({
      ...project.before,
      ".github/workflows/assay.yml": workflowTemplate(door, {}),
    });
    const app = door === "app" && (await startApp(fake));
    const send = (event) => (app ? app.deliver(event) : runAction(repo, event));
    repo.addRun({ jobs: [{ name: "test" }] });
    const pull = repo.openPull(project.change);

    const log = `${project.log}\n##[error]Process completed with exit code 1.\n`;
    await send(events.workflowRun(repo.addRun({ pull, jobs: [{ name: "test", conclusion: "failure", log }] })));
    expect(summariesOf(pull)).toEqual([expect.stringContaining("CI: `test` fails")]);

    const comment = pull.comment("/qa fix");
    await send(events.issueComment(pull, comment));
    const [{ inputs, run }] = repo.dispatches;
    const dispatched = events.workflowDispatch(repo, inputs);
    const model = project.script && (await startAnthropic(project.script));
    const { report } = await runAction(repo, dispatched, {
      token: fake.forkToken(),
      inputs: { request: inputs.request, "anthropic-api-key": model ? API_KEY : "" },
      workspace: await shallowCheckout(repo, inputs.commit),
      env: { ...project.env, ...(model && { ANTHROPIC_BASE_URL: model.url }) },
    });
    run.addArtifact("assay-report", { "report.json": JSON.stringify(report) });
    if (app) await app.deliver(events.workflowRun(run.finish()));
    else await runAction(repo, dispatched, { env: { GITHUB_RUN_ID: String(run.id) } });

    expect(answerTo(pull, comment)).toContain("opened the draft [#2]");
    const draft = repo.pulls[1];
    expect(draft).toMatchObject({
      draft: true,
      base: pull.branch,
      labels: ["assay"],
      body: expect.stringContaining("for #1"),
    });
    const subjects = repo.git.run("log", "--reverse", "--format=%s", `${pull.headSha}..${draft.branch}`);
    expect(subjects.match(/(?<=^qa\()\w+/gm)).toEqual(project.stages);
    expect(repo.read(draft.branch, project.mended[0])).toContain(project.mended[1]);
    expect(draft.body.includes("CI does not start by itself")).toBe(door === "action");
  });
});
