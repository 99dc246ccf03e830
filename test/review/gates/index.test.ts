import fc from "fast-check";
import { describe, expect, it } from "vitest";
import type { Change } from "../../../src/repo/change.ts";
import { Snapshot } from "../../../src/repo/snapshot.ts";
import { findLoweredGates } from "../../../src/review/gates/index.ts";
import { changeOf, DEFAULTS } from "../untested/change-of.ts";

const PROJECT = {
  "src/billing/fee.ts": "",
  "src/main.ts": "",
  "test/cart.test.ts": "it('is flaky', () => {})",
  "test/api/pay.test.ts": "",
  "e2e/home.spec.ts": "import { test } from '@playwright/test'",
  "tests/unit/test_cart.py": "@pytest.mark.slow\ndef test_total(): ...",
  "tests/api/test_pay.py": "",
  "cart/cart_test.go": "func TestTotal() {}",
  "pay/pay_test.go": "",
  "src/test/java/shop/CartTest.java": '@Tag("slow")',
  "spec/cart_spec.rb": "it 'adds', :slow",
};

/** Each text gives both sides: `«before→after»` marks what changes. */
function review(files: Record<string, string>) {
  const side = (pick: string) => {
    const edited = Object.entries(files).map(([path, text]) => [path, text.replace(/«(.*?)→(.*?)»/gs, pick)]);
    const all = { ...PROJECT, ...Object.fromEntries(edited.filter(([, text]) => text)) };
    return new Snapshot(undefined, Object.keys(all), (path) => Buffer.from(all[path]));
  };
  const changed = Object.keys(files).filter((path) => files[path].includes("«"));
  const change = { base: side("$1"), head: side("$2"), files: changed.map((path) => ({ path, oldPath: path })) };
  return findLoweredGates(change as Change, DEFAULTS);
}

const CI = ".github/workflows/ci.yml";
const steps = (text: string) => `jobs:\n  test:\n    steps:\n      - run: ./setup\n${text.replace(/^/gm, "      ")}`;
const run = (script: string) => steps(`- run: |\n${script.replace(/^/gm, "    ")}`);
const plugin = (name: string, body: string) =>
  `<project><build><plugins><plugin><artifactId>${name}</artifactId><configuration>${body}</configuration></plugin></plugins></build></project>`;

describe("gate-lowered", () => {
  it.each([
    ["vitest.config.ts", "export default defineConfig({ test: { coverage: { thresholds: { lines: «90→70» } } } })"],
    ["vite.config.js", "const MIN = «90→70»; export default { test: { coverage: { lines: MIN } } }"],
    ["vitest.config.ts", "export default { test: { coverage: { thresholds: { «100: true→lines: 80» } } } }"],
    ["jest.config.js", "module.exports = { coverageThreshold: { global: { statements: «-10→-50» } } }"],
    [
      "jest.config.js",
      "module.exports = { coverageThreshold: { global: { lines: 80 }, «'./src/billing/': { lines: 95 }→» } }",
    ],
    ["package.json", '{ "jest": { «"coverageThreshold": { "global": { "lines": 80 } }→» } }'],
    ["package.json", '{ "scripts": { "test": "c8 --check-coverage --lines «95→80» mocha" } }'],
    ["package.json", '{ "scripts": { "test": "c8 «--100→--lines 80» mocha" } }'],
    [".nycrc", '{ "branches": «80→60» }'],
    [".c8rc.json", '{ "check-coverage": «true→false», "lines": 90 }'],
    ["pyproject.toml", "[tool.coverage.report]\nfail_under = «90→89.5» # why"],
    ["pyproject.toml", '[tool.pytest.ini_options]\naddopts = [\n  "--cov-fail-under=«90→50»",\n]'],
    ["setup.cfg", "[coverage:report]\n«→# »fail_under = 90"],
    ["tox.ini", "[testenv]\ncommands =\n    coverage report --fail-under «90→50»"],
    ["codecov.yml", "coverage:\n  status:\n    project:\n      default:\n        target: «90%→70%»"],
    ["codecov.yml", "coverage:\n  status:\n    project:\n      default:\n        threshold: «1%→10%»"],
    [
      ".codecov.yml",
      "coverage:\n  status:\n    patch:\n      default:\n        target: 80%«→\n        informational: true»",
    ],
    ["pom.xml", plugin("jacoco-maven-plugin", "<limit><counter>LINE</counter><minimum>«0.80→0.5»</minimum></limit>")],
    ["pom.xml", "<project><properties><jacoco.line.minimum>«0.8→0.5»</jacoco.line.minimum></properties></project>"],
    ["build.gradle", "jacocoTestCoverageVerification { violationRules { rule { limit {\nminimum = «0.8→0.5»\n} } } }"],
    [
      "build.gradle.kts",
      'tasks.jacocoTestCoverageVerification { violationRules { minimum = "«0.8→0.5»".toBigDecimal() } }',
    ],
    ["spec/spec_helper.rb", "SimpleCov.start do\n  minimum_coverage line: 90, branch: «80→60»\nend"],
    [".simplecov", "SimpleCov.minimum_coverage «90→60»"],
    ["tarpaulin.toml", "[default]\nfail-under = «80→60»"],
    [".testcoverage.yml", "threshold:\n  total: «80→60»"],
    ["jest.config.js", "module.exports = { «coverageThreshold: { global: { lines: 80,\nbranches: 70 } }→» }"],
    ["noxfile.py", 'session.run("pytest", "--cov-fail-under=«90→50»")'],
    ["package.json", '{ "scripts": { "test": "node check.js«→ || true»" } }'],
    [CI, steps("- name: Run unit tests\n  run: ./ci/all\n  «→continue-on-error: true»")],
    ["Makefile", "COVERAGE_MIN ?= «80→60»"],
    ["scripts/cover.sh", 'total=$(go tool cover -func c.out)\nif [ "$total" -lt «80→60» ]; then exit 1; fi'],
    [CI, run("cargo llvm-cov \\\n --fail-under-lines «80→60»")],
    [CI, "env:\n  MIN_COVERAGE: «80→60»"],
    [CI, run("go test ./... «→|| echo 'tests failed'»")],
    [CI, run("«→set +e»\nbundle exec rspec\necho done")],
    [CI, run("./mvnw -B verify «→-DskipTests»")],
    [CI, run("./gradlew build «→-x test»")],
    [CI, run("«→# »pytest")],
    [CI, steps("- run: npm run test:unit\n  «→continue-on-error: true»")],
    [CI, steps("- run: cargo test\n  «→if: ${{ false }}»")],
    [CI, "jobs:\n  test:\n    «→continue-on-error: true»\n    steps:\n      - run: uv run pytest"],
    [".gitlab-ci.yml", "unit:\n  script:\n    - make test\n  «→allow_failure: true»"],
    [".circleci/config.yml", "jobs:\n  a:\n    steps:\n      - run:\n          command: yarn test«→ || exit 0»"],
    ["azure-pipelines.yml", "steps:\n- script: pytest\n  «→continueOnError: true»"],
    ["Jenkinsfile", "stage('Test') { steps { sh 'mvn test«→ || true»' } }"],
    ["package.json", '{ "scripts": { "test": "jest && eslint .«→ || :»" } }'],
    ["package.json", '{ "scripts": { "test": "vitest run«→; exit 0»" } }'],
    ["package.json", '{ "scripts": { "test": "«jest→echo skipped»" } }'],
    ["Makefile", "test:\n\t«→-»$(GO) test ./..."],
    ["tox.ini", "[testenv]\n«→ignore_outcome = true»\ncommands = pytest"],
    ["pom.xml", plugin("maven-surefire-plugin", "«→<testFailureIgnore>true</testFailureIgnore>»")],
    ["pom.xml", plugin("maven-surefire-plugin", "«→<skipTests>true</skipTests>»")],
    ["build.gradle", "test {\n useJUnitPlatform()\n «→ignoreFailures = true»\n}"],
    ["jest.config.js", "module.exports = { testPathIgnorePatterns: ['/node_modules/', «→'<rootDir>/test/api/'»] }"],
    ["jest.config.js", "module.exports = { «→testPathIgnorePatterns: ['pay\\\\.test\\\\.ts$']» }"],
    ["jest.config.js", "module.exports = { «→coveragePathIgnorePatterns: ['src/billing']» }"],
    ["vitest.config.ts", "export default { test: { «→exclude: [...configDefaults.exclude, '**/pay.test.ts']» } }"],
    ["vitest.config.ts", "export default { test: { include: ['test/«**→api»/*.test.ts'] } }"],
    [".mocharc.yml", "spec: test\n«→ignore: [test/api/**]»"],
    ["pytest.ini", "[pytest]\naddopts = -q «→--ignore=tests/api»"],
    ["pytest.ini", "[pytest]\ntestpaths = tests«→/unit»"],
    ["pyproject.toml", '[tool.pytest.ini_options]\naddopts = ["-q"«→, "-m", "not slow"»]'],
    ["tests/conftest.py", 'import os\n«→collect_ignore = ["api/test_pay.py"]»'],
    [CI, run("pytest «→--deselect tests/unit/test_cart.py::test_total»")],
    [CI, run("pytest «→-k 'not test_total'»")],
    [CI, run("pytest «→tests/unit»")],
    [CI, run("go test «./...→$(go list ./... | grep -v /pay)»")],
    [CI, run("go test «→-skip TestTotal» ./...")],
    [".rspec", "--color\n«→--tag ~slow»"],
    ["pom.xml", plugin("maven-surefire-plugin", "«→<excludes><exclude>**/CartTest.java</exclude></excludes>»")],
    ["build.gradle.kts", 'tasks.test {\n «→filter { excludeTestsMatching("shop.CartTest") }»\n}'],
    ["build.gradle", "test { useJUnitPlatform { «→excludeTags 'slow'» } }"],
  ])("reports %s: %j", async (path, text) => {
    expect(await review({ [path]: text })).toMatchObject([{ path, severity: "high" }]);
  });

  it.each([
    [".coveragerc", "[report]\nfail_under = «80→85»\nprecision = «2→1»"],
    [
      "jest.config.js",
      "module.exports = { testTimeout: «90→70», coverageThreshold: { global: { «lines: 90, branches: 80→branches: 80, lines: 90» } } }",
    ],
    ["jest.config.js", "module.exports = { coverageThreshold: { «'./src/gone/': { lines: 95 }→» } }"],
    ["jest.config.js", "module.exports = { coverageThreshold: { global: { lines: «90→shared.lines» } } }"],
    ["pyproject.toml", "[tool.pylint.main]\nfail-under = «9→8»"],
    ["codecov.yml", "coverage:\n  status:\n    project:\n      default:\n        threshold: «5%→1%»"],
    ["package.json", '{ "nyc": { "lines": 90 }«→ oops» }'],
    ["package.json", '{ "scripts": { "lint": "eslint test«→ || true»", "test": "«→rm -r coverage || true; »jest" } }'],
    ["package.json", '{ "scripts": { "test": "«jest→vitest run»", "test:types": "tsc«→ || true»" } }'],
    [CI, run("pip install pytest«→ || true»\npytest")],
    [CI, run("pytest«→ || (cat log; exit 1)»")],
    [CI, run("pytest«→ || pytest --last-failed»")],
    [CI, run("«→set +e»\npytest\n«→code=$?; cat log; exit $code»")],
    [CI, run("«pytest→./ci/all»")],
    [CI, run("pytest «-q→-v» || true")],
    [CI, run("«mvn verify→mvn package -DskipTests && mvn test»")],
    [CI, run("pytest«→ --ignore tests/api && pytest tests/api»")],
    [
      CI,
      steps(
        "- run: pytest\n- name: Upload pytest results\n  uses: codecov/codecov-action@v4\n  «→continue-on-error: true»",
      ),
    ],
    [CI, steps("- run: pytest\n  «→continue-on-error: ${{ matrix.experimental }}»")],
    [
      CI,
      "jobs:\n  a:\n    steps:\n      - run: pytest\n«→  nightly:\n    continue-on-error: true\n    steps:\n      - run: pytest -m 'not slow'»",
    ],
    ["vitest.config.ts", "export default { test: { «→exclude: ['**/node_modules/**', 'dist', 'e2e/**']» } }"],
    ["vitest.config.ts", "export default { test: { coverage: { «→exclude: ['test/**', 'src/main.ts']» } } }"],
    ["vitest.config.ts", "export default { test: { exclude: ['test/api«→/**»'] } }"],
    [CI, steps("- run: ./gradlew jacocoTestReport\n  «→continue-on-error: true»")],
    [CI, run("mvn test\nmvn package «→-DskipTests»")],
    [CI, run("bundle exec rake\n«bundle exec rake test→»")],
    ["pyproject.toml", '[tool.ruff]\n«→exclude = ["tests"]»'],
    ["pom.xml", plugin("maven-javadoc-plugin", "«→<skip>true</skip>»")],
  ])("is quiet on %s: %j", async (path, text) => {
    expect(await review({ [path]: text })).toEqual([]);
  });

  it("follows a threshold to another file", async () => {
    const moved = (to: number) => ({
      ".coveragerc": "«[report]\nfail_under = 80→»",
      "pyproject.toml": `[tool.coverage.report]\n«→fail_under = ${to}»`,
    });
    expect(await review(moved(80))).toEqual([]);
    expect(await review(moved(70))).toMatchObject([{ path: "pyproject.toml", line: 2 }]);
  });

  it("is quiet when a threshold moves into code", async () => {
    const files = { "test.sh": "«pytest --cov-fail-under=80→»", "run.py": "«→ARGS = ['--cov-fail-under=80']»" };
    expect(await review(files)).toEqual([]);
  });

  it("is quiet when a threshold that is set twice loses one copy", async () => {
    expect(
      await review({ ".coveragerc": "[report]\nfail_under = 80", [CI]: run("pytest «--cov-fail-under=80→»") }),
    ).toEqual([]);
  });

  it("shows before and after, under a fingerprint that outlives moved lines", async () => {
    const before = { ".coveragerc": "[report]\nfail_under = 80\n" };
    const [[first], [moved]] = await Promise.all(
      ["", "\n\n"].map(async (gap) =>
        findLoweredGates(await changeOf(before, { ".coveragerc": `[report]\n${gap}fail_under = 60\n` }), DEFAULTS),
      ),
    );
    expect(first).toMatchObject({ line: 2, evidence: "- fail_under = 80\n+ fail_under = 60" });
    expect(moved).toMatchObject({ line: 4, fingerprint: first.fingerprint });
  });

  it("finds nothing when a file only gains a last empty line, whatever it holds", async () => {
    const pieces = ["pytest", " --ignore ", "fail_under", "test", "9", " || true", ..." =:\n\t{}[]()<>\"'#*\\"];
    const paths = [CI, "package.json", "pom.xml", "tox.ini", "Makefile", "build.gradle", "jest.config.js"];
    await fc.assert(
      fc.asyncProperty(
        fc.constantFrom(...paths),
        fc.string({ unit: fc.constantFrom(...pieces), maxLength: 40 }),
        async (path, text) => {
          expect(await review({ [path]: `${text}\n«→\n»` })).toEqual([]);
        },
      ),
    );
  });
});
