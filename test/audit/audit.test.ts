import fs from "node:fs";
import path from "node:path";
import { describe, expect, it } from "vitest";
import { review } from "../../src/commands/review.ts";
import { DIMENSIONS } from "../../src/report/details/audit.ts";
import { createWorld } from "../bot/world.ts";
import { createRepo } from "../support/repo.ts";
import { auditOf, CART, CART_TEST, dimension, found, lcov, measured, runIn, SHOP, SMALL, utf16 } from "./harness.ts";

const branches = (name: string, count: number) =>
  `export function ${name}(x) {\n${Array.from({ length: count }, (_, index) => `  if (x === ${index}) return ${index};\n`).join("")}}\n`;

describe("the score", () => {
  it("falls by at least 20 points when the assertions go", async () => {
    const bare = (text: string) => text.replace(/^ {2}assert\..*\n/gm, "");
    const before = await auditOf(SHOP);
    const after = await auditOf({
      ...SHOP,
      "test/cart.test.js": bare(CART_TEST),
      "test/app.test.js": bare(SHOP["test/app.test.js"]),
    });

    expect(before.steps).toMatchObject(DIMENSIONS.map((name) => ({ name, status: "ran" })));
    expect(before.score).toBe(100);
    expect(after.score).toBeLessThanOrEqual(80);
    expect(after.audit.advice[0].text).toContain("checks nothing");
  });

  it("leaves what it cannot measure out of the weights", async () => {
    const report = await auditOf({ "src/cart.js": CART, "README.md": "Call total." });

    expect(report.steps.map(({ status }) => status)).toEqual(["skipped", "ran", "skipped", "skipped", "ran", "ran"]);
    expect(report.score).toBe(Math.round((0 * 20 + 100 * 15 + 100 * 10) / 45));
    expect(report.audit.advice[0].text).toContain("Write the first tests");
    expect((await auditOf({ "README.md": "Hello" })).score).toBeUndefined();
  });

  it("answers /qa audit from a bare repository, with the criteria of the issue", async () => {
    const { repo, say } = await createWorld();
    const answer = await say(repo.openIssue({ body: "Acceptance criteria:\n- Adds two numbers" }), "/qa audit");
    expect(answer).toMatch(/1 covered[^]*Score: \d+ of 100/);
  });
});

describe("coverage", () => {
  it("reads an ignored report in any encoding, and holds it against the config", async () => {
    const { root, write } = createRepo({
      ...SMALL,
      ".gitignore": "coverage\n",
      ".github/qa.yml": "audit:\n  thresholds:\n    line-coverage: 50\n",
    });
    write({ "coverage/lcov.info": utf16(lcov("src/cart.js", "111-0-", "BRDA:2,0,0,1\nBRDA:2,0,1,-\n")) });

    expect(dimension(await runIn(root), "coverage").measurements).toEqual([
      { name: "lines", value: 75, unit: "%", min: 50 },
      { name: "branches", value: 50, unit: "%", min: 70 },
      { name: "functions", value: 50, unit: "%", min: 80 },
    ]);
  });

  it("ranks gaps by critical path, churn and complexity", async () => {
    const sources = {
      "src/plain.js": branches("a", 2),
      "src/busy.js": branches("b", 2),
      "src/knotty.js": branches("c", 6),
      "src/billing.js": branches("d", 2),
    };
    const { root, commit } = createRepo({
      ...SMALL,
      ...sources,
      "lcov.info": Object.keys(sources)
        .map((name) => lcov(name, "000"))
        .join(""),
    });
    for (const round of [1, 2, 3]) commit({ "src/busy.js": `${branches("b", 2)}// ${round}\n` });

    const { audit } = await runIn(root);
    expect(audit.hotspots.map((spot) => spot.path)).toEqual([
      "src/billing.js",
      "src/busy.js",
      "src/knotty.js",
      "src/plain.js",
    ]);
    expect(audit.advice[0].text).toMatch(/src\/billing\.js.*critical path.*Start with `d`/);
  });

  it("says that a report is broken, and refuses one that was named", async () => {
    const { root } = createRepo({ ...SMALL, "coverage.xml": '<?xml version="1.0"?><coverage><packages>' });
    const report = await runIn(root);

    expect(report.verdict).toBe("incomplete");
    expect(dimension(report, "coverage").score).toBeUndefined();
    await expect(runIn(root, { report: ["coverage.xml"] })).rejects.toThrow(/Cannot read coverage\.xml/);
  });
});

describe("--run", () => {
  it("alone runs the repository's tests and linter, and in a copy", async () => {
    const { root, git } = createRepo({
      ...SMALL,
      "package.json": JSON.stringify({ type: "module", scripts: { test: "node --test", lint: "node lint.cjs" } }),
      "lint.cjs": `require("fs").writeFileSync("ran", ""); console.log("too long"); process.exit(1);`,
    });
    const [without, withRun] = [await runIn(root), await runIn(root, { run: true })];

    expect(dimension(without, "coverage").score).toBeUndefined();
    expect(found(without, "failing-check")).toEqual([]);
    expect(measured(withRun, "coverage").lines).toBe(100);
    expect(measured(withRun, "test quality")["flaky tests"]).toBe(0);
    expect(found(withRun, "failing-check")).toHaveLength(1);
    expect(git("status", "--porcelain")).toBe("");
  }, 180_000);
});

describe("test quality", () => {
  it("measures density, error paths, the mix, and flakiness from JUnit", async () => {
    const report = await auditOf({
      ...SMALL,
      "e2e/pay.spec.js": `test("pays by card", () => {\n  expect(pay("card")).toBe("paid");\n});\ntest.skip("pays by cash", () => {});\n`,
      "junit.xml": `<testsuite><testcase name="pays by card"><flakyFailure message="late"/></testcase></testsuite>`,
    });
    expect(measured(report, "test quality")).toMatchObject({
      "assertions in a test": 1.3,
      "error-path tests": 33.3,
      "end-to-end tests": 33.3,
      "skipped tests": 1,
      "flaky tests": 25,
    });
    expect(report.audit.flaky).toEqual([{ test: "pays by card" }]);
  });
});

describe("security", () => {
  const token = ["ghp", "k3J9xQ7mZp2Lw8Rt5Vb1Nc6Yd4Hf0Gs9Ae7U"].join("_");
  const edge = (word: string) => `-----${word} RSA PRIVATE KEY-----`;
  const key = [edge("BEGIN"), "MIIEow".padEnd(128, "Ab3/x9Kq"), edge("END")].join("\n");

  it("is zero with a committed token, which the report never holds", async () => {
    const report = await auditOf({ ...SMALL, "deploy.env": utf16(`A=1\nGH=${token}\n`) });

    expect(found(report, "committed-secret")).toMatchObject([{ severity: "critical", path: "deploy.env", line: 2 }]);
    expect(dimension(report, "security").score).toBe(0);
    expect(report.audit.advice[0].dimension).toBe("security");
    expect(JSON.stringify(report)).not.toContain(token.slice(4, 16));
  });

  it("tells a test's key and a placeholder from a real key", async () => {
    const report = await auditOf({ "test/tls.pem": key, "tls.pem": key, "README.md": `ghp_${"x".repeat(36)}` });
    expect(report.findings).toMatchObject([
      { path: "tls.pem", severity: "critical" },
      { path: "test/tls.pem", severity: "low" },
    ]);
  });

  const advisory = { module_name: "left", title: "Bad", severity: "high" };
  it.each([
    [
      "npm",
      {
        vulnerabilities: {
          left: { severity: "critical", via: [{ title: "Bad" }] },
          top: { severity: "critical", via: ["left"] },
        },
      },
      0,
    ],
    ["pnpm", { advisories: { 1: advisory } }, 75],
    ["yarn", { type: "auditAdvisory", data: { advisory } }, 75],
    ["pip", { dependencies: [{ name: "left", vulns: [{ id: "X-1" }] }] }, 95],
    ["cargo", { vulnerabilities: { list: [{ advisory: { id: "X-1", package: "left", title: "Bad" } }] } }, 95],
    [
      "bundler",
      {
        created_at: "",
        results: [{ gem: { name: "left" }, advisory: { id: "X-1", title: "Bad", criticality: "low" } }],
      },
      99,
    ],
  ])("reads a saved %s audit", async (tool, saved, score) => {
    const report = await auditOf({ [`${tool}-audit.json`]: JSON.stringify(saved) });
    expect(report.findings).toMatchObject([
      { rule: "vulnerable-dependency", message: expect.stringContaining("`left`") },
    ]);
    expect(dimension(report, "security").score).toBe(score);
  });
});

describe("static analysis", () => {
  it("finds each kind of offender", async () => {
    const report = await auditOf({
      "src/long.js": "call();\n".repeat(501),
      "src/limit.js": "call();\n".repeat(500),
      "src/longer.py": "call()\n".repeat(801),
      "src/index.js": `${branches("knotty", 12)}${branches("fine", 11)}export function long() {\n${"  call();\n".repeat(100)}}\nfunction forgotten() {}\n`,
      "src/deep.go": "package p\nfunc Deep(a, b, c, d, e, f int) {\n for { for { for { for { for { } } } } }\n}\n",
      "src/a.ts": `import { b } from "./b";\nimport { C } from "./c";\nexport const a = b;\n`,
      "src/b.ts": `import { a } from "./a";\nexport const b = a;\n`,
      "src/c.ts": `import { a } from "./a";\nexport type C = typeof a;\n`,
      "eslint-report.json": JSON.stringify([{ filePath: "src/a.ts", errorCount: 2 }]),
    });
    expect(Object.values(measured(report, "static analysis"))).toEqual([2, 1, 1, 2, 1, 1, 1, 1, 1]);
    expect(found(report, "import-cycle")[0].evidence).toBe("src/a.ts → src/b.ts → src/a.ts");
  });

  it("leaves out test rigs, benchmarks and pasted libraries", async () => {
    const knotty = branches("knotty", 13);
    const report = await auditOf({
      "integration/server.js": knotty,
      "metrics/ReadBenchmark.js": knotty,
      "metrics/WriteBenchmark.js": knotty,
      "web/chart.js": `${"run(function(){});".repeat(60)}\n${knotty}`,
      "src/index.js": knotty,
    });
    expect(found(report, "complex-function")).toMatchObject([{ path: "src/index.js" }]);
  });

  it("lets review report only the offenders that are new, and only when asked", async () => {
    const { root, git, commit, write } = createRepo({ "src/index.js": branches("old", 13) });
    const reviewed = async (options) => found(await runIn(root, options, { command: review }), "complex-function");
    await runIn(root, { writeBaseline: true });
    commit();
    git("checkout", "--quiet", "-b", "change");
    commit({ "src/index.js": branches("fresh", 13) + branches("old", 14) });
    expect(await reviewed({})).toEqual([]);

    write({ ".github/qa.yml": "audit:\n  baseline: true\n" });
    expect(await reviewed({})).toMatchObject([{ line: 1, severity: "medium" }]);
    expect(await reviewed({ all: true })).toMatchObject([{ line: 1 }]);
  });
});

describe("end-to-end gaps", () => {
  const gapsOf = async (files) =>
    found(await auditOf(files), "untested-route").map(({ message }) => /`(.*?)`/.exec(message)[1]);
  const calls = (...lines: string[]) => ({
    "test/api.test.js": `test("answers the calls", async () => {\n${lines.map((line) => `expect(await ${line}).toBe(1);`).join("\n")}\n});`,
  });

  it.each([
    [
      "Express",
      {
        "src/app.js": `import users from "./users.js";\napp.use("/api/users", users);\naxios.post("/other", body);\n// app.get("/gone", show);\n`,
        "src/users.js": `router.get("/me", show);\nrouter.route("/:id").get(show).delete(remove);\nrouter.post("/", create);\nexport default router;\n`,
        ...calls(`api.get("/api/users/me?full=1")`, "fetch(`${base}/api/users/${id}`, { method: 'DELETE' })"),
      },
      ["GET /api/users/:id", "POST /api/users"],
    ],
    [
      "Flask",
      {
        "app/views.py": `bp = Blueprint("a", __name__, url_prefix="/shop")\n@bp.route("/items/<int:id>", methods=["GET", "PUT"])\ndef item(id):\n    return id\n`,
        "tests/test_views.py": `def test_shows_item(client):\n    assert client.get(f"/shop/items/{1}").json == 1\n`,
      },
      ["PUT /shop/items/<int:id>"],
    ],
    [
      "Gin",
      {
        "api.go": `package p\nfunc Routes(r *gin.Engine) {\n v1 := r.Group("/v1")\n v1.GET("/ping", ping)\n v1.POST("/ping", ping)\n}\n`,
        "api_test.go": `package p\nfunc TestPing(t *testing.T) {\n if serve(httptest.NewRequest(http.MethodGet, "/v1/ping", nil)) != 200 { t.Fail() }\n}\n`,
      },
      ["POST /v1/ping"],
    ],
    [
      "Spring",
      {
        "src/main/java/Pets.java": `@RequestMapping("/pets")\nclass Pets {\n @GetMapping("/{id}")\n Pet one(int id) { return find(id); }\n}\n`,
      },
      ["GET /pets/{id}"],
    ],
    [
      "Rails",
      {
        "config/routes.rb": `Rails.application.routes.draw do\n  resources :posts, only: [:index, :create, :destroy]\nend\n`,
        "spec/posts_controller_spec.rb": `describe "posts" do\n  it "makes a post" do\n    post :create\n    expect(response.status).to eq(201)\n  end\nend\n`,
        "spec/posts_spec.rb": `describe "posts" do\n  it "lists the posts" do\n    get posts_path, "do" => "Delete"\n    expect(response.status).to eq(200)\n  end\nend\n`,
      },
      ["DELETE /posts/:id"],
    ],
    [
      "Next.js",
      {
        "app/(shop)/api/[id]/route.ts": "export function GET() {}\nexport function PUT() {}\n",
        ...calls(`fetch("/api/3")`),
      },
      ["PUT /api/[id]"],
    ],
    [
      "OpenAPI",
      {
        "openapi.yaml": "openapi: 3.0.0\npaths:\n  /pets/{id}:\n    get: {}\n    patch: {}\n",
        ...calls(`api.get("/v1/pets/" + id)`),
      },
      ["PATCH /pets/{id}"],
    ],
  ])("holds the routes of %s against the tests", async (_, files, gaps) => {
    expect((await gapsOf(files)).sort()).toEqual(gaps);
  });
});

describe("the trend", () => {
  it("grows by a row a run, and keeps a branch's name from being a formula", async () => {
    const { root, git } = createRepo(SMALL);
    git("checkout", "--quiet", "-b", "=1+1,x");
    await runIn(root, { trend: "out/trend.csv" });
    const report = await runIn(root, { trend: "out/trend.csv" });

    expect(report.audit.trend.map(({ score }) => score)).toEqual([report.score, report.score]);
    expect(fs.readFileSync(path.join(root, "out/trend.csv"), "utf8")).toMatch(
      /^date,commit,branch,score,.*\n(.*,"'=1\+1,x",.*\n){2}$/,
    );
  });

  it("follows a file that a spreadsheet saved, and refuses any other file", async () => {
    const { root } = createRepo({ ...SMALL, "trend.csv": utf16('Score;Note;Date\n41;"a;\nb";2026-01-02') });
    await runIn(root, { trend: "trend.csv" });

    const { audit, score } = await runIn(root, { trend: "trend.csv" });
    expect(audit.trend.map((point) => point.score)).toEqual([41, score, score]);
    await expect(runIn(root, { trend: "src/cart.js" })).rejects.toThrow(/is not a trend/);
  });
});
