import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { parseConfig } from "../../src/config/load.ts";
import { Snapshot } from "../../src/repo/snapshot.ts";
import { assignTests } from "../../src/runners/assign.ts";
import { discover } from "../../src/runners/discover.ts";
import { shellCommands } from "../../src/runners/discovery/shell.ts";
import { commandLine, shellWord } from "../../src/runners/words.ts";
import { manifest } from "./projects.ts";

async function found(files: Record<string, string>, config = "") {
  return discover(
    new Snapshot(undefined, Object.keys(files), (file) => Buffer.from(files[file])),
    await parseConfig(config),
  );
}

/** All that a command would run, in order. */
const line = (command) =>
  [...command.before, { ...command, argv: [...command.argv, ...command.targets] }].map(commandLine).join(" ; ");
const testLines = async (files, config?) =>
  (await found(files, config)).projects.flatMap(({ tests }) => tests.map(line));
const workflow = (steps: string, more = "") => `on: [pull_request]\njobs:\n  test:\n${more}    steps:\n${steps}`;

describe("a test script", () => {
  it.each([
    [{ test: "vitest --watch --coverage" }, ["vitest run"]],
    [
      { test: "cross-env TZ=UTC npx jest --watchAll --config jest.unit.js src" },
      ["TZ=UTC jest --config jest.unit.js src"],
    ],
    [
      { test: "nyc --reporter lcov mocha -w -R dot -r ./setup.js 'test/**/*.js'" },
      ["mocha -r ./setup.js 'test/**/*.js'"],
    ],
    [{ test: "node --import tsx --test --watch" }, ["node --import tsx --test"]],
    [{ test: "npm run lint && npm run unit -- --silent", lint: "eslint .", unit: "jest" }, ["jest --silent"]],
    [{ test: "run-s test:*", "test:a": "jest", "test:b": "mocha" }, ["jest", "mocha"]],
    [{ pretest: "npm run build", build: "rimraf dist && tsc", test: "mocha dist/test" }, ["tsc ; mocha dist/test"]],
    [
      { test: "vitest", "test:e2e": "playwright test --ui", "test:unit": "vitest src" },
      ["vitest run", "playwright test"],
    ],
    [{ "test:watch": "jest --watch", "test:unit": "jest unit/" }, ["jest unit/"]],
    [{ test: "ava" }, ["npm test"]],
    [{ test: "node check.js" }, ["npm test"]],
    [{ test: "jest || true" }, ["jest"]],
    [{ test: 'echo "Error: no test specified" && exit 1' }, []],
    [{ test: "ava --watch" }, []],
    [{ test: "npm test" }, []],
  ])("%j runs %j", async (scripts, expected) => {
    expect(await testLines({ "package.json": manifest(scripts) })).toEqual(expected);
  });
});

describe("what deploys, publishes, deletes or installs", () => {
  it.each([
    [{ test: "vitest run && npm publish" }, ["vitest run"]],
    [{ pretest: "rm -rf data && npm ci && docker compose up -d", test: "jest", posttest: "vercel --prod" }, ["jest"]],
    [{ test: "npm run release && node test.js", release: "node scripts/go.js" }, ["node test.js"]],
    [{ test: "node server.js & mocha" }, ["mocha"]],
    [{ test: "node scripts/deploy.js" }, []],
    [{ test: "git push --force" }, []],
    [{ test: "ava || rm -rf out" }, ["ava"]],
    [{ test: "ls | xargs rm" }, []],
    [{ "test:deploy": "jest --config live.js" }, []],
    [{ test: "node test/deploy.test.js" }, ["npm test"]],
  ])("is left out of %j", async (scripts, expected) => {
    expect(await testLines({ "package.json": manifest(scripts) })).toEqual(expected);
  });

  it("is left out of Makefiles, script files and build tools", async () => {
    expect(await testLines({ Makefile: "test: upload\n\t./check\nupload:\n\taws s3 sync . s3://b\n" })).toEqual([
      "./check",
    ]);
    expect(await testLines({ Makefile: "test:\n\t./test.sh\n", "test.sh": "./check\nkubectl delete ns a" })).toEqual(
      [],
    );
    const { ci } = await found({
      "pom.xml": "",
      ".github/workflows/ci.yml": workflow("      - run: mvn clean verify deploy\n"),
    });
    expect(ci.map(line)).toEqual(["mvn verify"]);
  });
});

describe("a project", () => {
  it.each([
    [
      { "go.mod": "", Makefile: "PKGS ?= ./...\ntest: lint\n\t@go test -race -v $(PKGS)\nlint:\n\tgo vet ./...\n" },
      "go test -race ./...",
    ],
    [{ "Cargo.toml": "[workspace]", "a/Cargo.toml": "[package]" }, "cargo test --workspace"],
    [{ "pyproject.toml": "[tool.pytest.ini_options]", "tests/test_a.py": "" }, "pytest"],
    [{ "tests/test_a.py": "import unittest" }, "python3 -m unittest discover -s tests"],
    [{ "test_a.py": "def test_a(): pass" }, "pytest"],
    [{ Gemfile: "", "spec/a_spec.rb": "" }, "bundle exec rspec"],
    [{ Gemfile: "", Rakefile: "Rake::TestTask.new", "test/a_test.rb": "" }, "bundle exec rake test"],
    [{ "pom.xml": "", mvnw: "", "core/pom.xml": "" }, "./mvnw test"],
    [{ "build.gradle.kts": "", gradlew: "" }, "./gradlew test"],
    [{ "Package.swift": "" }, "swift test"],
    [{ "Shop.sln": "", "Shop.Tests/Shop.Tests.csproj": "" }, "dotnet test"],
    [{ "package.json": "{}", "cypress.config.js": "" }, "cypress run"],
    [{ "a.test.mjs": 'import test from "node:test"' }, "node --test"],
    [
      { "CONTRIBUTING.md": "Run:\n```sh\n$ ./run-tests.sh\n```\nOr `pytest your/tests`.", "run-tests.sh": "./check" },
      "./run-tests.sh",
    ],
    [{ ".gitlab-ci.yml": "unit:\n  script:\n    - bats test\n" }, "bats test"],
  ])("with %j is tested by %s", async (files, expected) => {
    expect(await testLines(files)).toEqual([expected]);
  });

  it("has its package manager and its checks in both forms", async () => {
    const scripts = { lint: "eslint src --fix", format: "prettier -w src", typecheck: "tsc -b" };
    const [project] = (await found({ "package.json": manifest(scripts), "pnpm-lock.yaml": "" })).projects;
    expect([project.packageManager, commandLine(project.install)]).toEqual(["pnpm", "pnpm install --frozen-lockfile"]);
    expect(project.checks.map(({ kind, argv, write }) => [kind, argv.join(" "), write?.join(" ")])).toEqual([
      ["lint", "eslint src", "eslint --fix src"],
      ["format", "prettier --check src", "prettier --write src"],
      ["types", "tsc -b", undefined],
    ]);
  });

  it("gives each check to the language that it is for", async () => {
    const { projects } = await found({ "package.json": "{}", ".prettierrc": "", "go.mod": "" });
    expect(projects.map(({ checks }) => checks.map(({ tool }) => tool))).toEqual([["prettier"], ["go vet", "gofmt"]]);
  });

  it("takes configured commands as they are, in place of the others", async () => {
    const config =
      "tests: {commands: [{run: 'make db && ./t', junit: out.xml}, {run: npx jest}]}\nchecks: [{kind: lint, run: ./l}]";
    const [project] = (await found({ "package.json": manifest({ test: "mocha", lint: "eslint ." }) }, config)).projects;
    expect(project.tests.map((command) => [command.runner, line(command)])).toEqual([
      ["command", "make db && ./t"],
      ["jest", "jest"],
    ]);
    expect(project.checks.map(commandLine)).toEqual(["./l"]);
  });
});

describe("a monorepo", () => {
  const files = {
    "package.json": manifest({ test: "turbo run test" }),
    "yarn.lock": "",
    "packages/a/package.json": manifest({ test: "jest" }, { name: "a" }),
    "packages/b/package.json": manifest({ test: "vitest", e2e: "playwright test" }, { name: "b" }),
    "packages/b/tests/login.spec.ts": 'import { test } from "@playwright/test"',
    "examples/c/package.json": manifest({ test: "mocha" }),
    ".github/workflows/ci.yml": workflow(
      "      - run: yarn install\n      - run: yarn workspace a test --shard=${{ matrix.shard }}\n        env: {TZ: UTC, KEY: '${{ secrets.KEY }}'}\n",
      "    services: {postgres: {image: postgres}}\n",
    ),
    ".github/workflows/nightly.yml": "on: schedule\njobs: {a: {steps: [{run: mocha}]}}",
  };

  it("runs each file in its nearest package, by the runner that it is written for", async () => {
    const tests = ["packages/a/x.test.js", "packages/b/x.test.ts", "packages/b/tests/login.spec.ts"];
    const assigned = assignTests((await found(files)).projects, tests);
    expect(assigned.map(({ command }) => `${command.folder} ${command.runner}`)).toEqual([
      "packages/a jest",
      "packages/b vitest",
      "packages/b playwright",
    ]);
  });

  it("knows what CI runs, with its services and its evidence", async () => {
    const { ci } = await found(files);
    expect(ci.map(line)).toEqual(["TZ=UTC jest"]);
    expect(ci[0]).toMatchObject({ folder: "packages/a", services: ["postgres"] });
    expect(ci[0].evidence[0]).toContain("ci.yml: the test job → packages/a/package.json: the test script");
  });
});

describe("reading scripts", () => {
  it("gets back the words that were quoted", () => {
    fc.assert(
      fc.property(fc.array(fc.stringMatching(/^[a-z ;&|#"'\\<>*]{1,8}$/)), (words) => {
        expect(shellCommands(["run", ...words].map(shellWord).join(" ")).map((command) => command.words)).toEqual([
          ["run", ...words],
        ]);
      }),
    );
  });

  it("never throws, and never picks a delete", async () => {
    const piece = fc.oneof(
      fc.constantFrom(
        "jest",
        "npm test",
        "make test",
        "&&",
        "; rm -rf x;",
        "\n",
        "$(",
        "${",
        "'",
        "cd",
        "run-s",
        "*",
        "--filter",
      ),
      fc.string(),
    );
    await fc.assert(
      fc.asyncProperty(fc.array(piece), async (pieces) => {
        const text = pieces.join(" ");
        const lines = await testLines({
          "package.json": manifest({ test: text }),
          Makefile: `test:\n\t${text}`,
          ".travis.yml": text,
        });
        expect(lines.filter((one) => /(^|; )rm /.test(one.replace(/'[^']*'/g, "")))).toEqual([]);
      }),
    );
  });
});
