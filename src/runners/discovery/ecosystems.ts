import type { Language } from "../../code/languages.ts";
import type { Project, RunnerName } from "../types.ts";
import { node } from "./node.ts";
import type { Conventions, Package } from "./package.ts";
import { python } from "./python.ts";
import { type Sources, upFrom, within } from "./sources.ts";

export interface Ecosystem {
  name: Project["ecosystem"];
  language?: Language;
  manifest: RegExp;
  runners: RunnerName[];
  /** Tells its checks from those of another package in the same folder. */
  checks?: RegExp;
  /** Whether a build tool further up runs this package as one of its modules. */
  isModule?: (folder: string, sources: Sources) => boolean;
  conventions: (found: Package) => Conventions | Promise<Conventions>;
}

/** For a toolchain with one way to test. */
function standard(
  { folder, names }: Package,
  manifest: RegExp,
  packageManager: string,
  test: string,
  install: string,
): Conventions {
  const because = within(folder, names.find((name) => manifest.test(name)) ?? "");
  return {
    packageManager,
    install: { script: install, folder, because },
    usual: [{ script: test, folder, source: because }],
  };
}

const above = (folder: string) => upFrom(folder).slice(1);
const isCargoWorkspace = (folder: string, sources: Sources) =>
  /^\[workspace\b/m.test(sources.text(folder, "Cargo.toml") ?? "");
const GRADLE = ["settings.gradle", "settings.gradle.kts", "build.gradle", "build.gradle.kts"];

export const ECOSYSTEMS: Ecosystem[] = [
  {
    name: "node",
    language: "javascript",
    manifest: /^package\.json$/,
    runners: ["vitest", "jest", "mocha", "node:test", "playwright", "cypress"],
    conventions: node,
  },
  {
    name: "python",
    language: "python",
    manifest: /^(pyproject\.toml|setup\.(py|cfg)|pytest\.ini|tox\.ini|Pipfile|manage\.py)$/,
    runners: ["pytest", "unittest"],
    checks: /ruff|black|isort|flake8|pylint|mypy|pyright/,
    conventions: python,
  },
  {
    name: "go",
    language: "go",
    manifest: /^go\.mod$/,
    runners: ["go"],
    checks: /\bgo(fmt|fumpt|imports|langci-lint)?\b|staticcheck/,
    conventions: (found) => standard(found, /^go\.mod$/, "go", "go test ./...", "go mod download"),
  },
  {
    name: "rust",
    language: "rust",
    manifest: /^Cargo\.toml$/,
    runners: ["cargo"],
    checks: /^cargo/,
    isModule: (folder, sources) =>
      !isCargoWorkspace(folder, sources) && above(folder).some((parent) => isCargoWorkspace(parent, sources)),
    conventions(found) {
      const test = isCargoWorkspace(found.folder, found.sources) ? "cargo test --workspace" : "cargo test";
      return standard(found, /^Cargo\.toml$/, "cargo", test, "cargo fetch");
    },
  },
  {
    name: "ruby",
    language: "ruby",
    manifest: /^(Gemfile|\.rspec|.*\.gemspec)$/,
    runners: ["rspec", "minitest"],
    checks: /rubocop|standardrb|^bundle/,
    conventions: ruby,
  },
  {
    name: "jvm",
    language: "java",
    manifest: /^(pom\.xml|(build|settings)\.gradle(\.kts)?)$/,
    runners: ["maven", "gradle"],
    isModule: (folder, sources) => above(folder).some((parent) => sources.find(parent, "pom.xml", ...GRADLE)),
    conventions(found) {
      const has = (name: string) => found.names.includes(name);
      const [maven, gradle] = [has("mvnw") ? "./mvnw" : "mvn", has("gradlew") ? "./gradlew" : "gradle"];
      return has("pom.xml")
        ? standard(found, /^pom\.xml$/, "maven", `${maven} test`, `${maven} --batch-mode dependency:go-offline`)
        : standard(found, /\.gradle/, "gradle", `${gradle} test`, `${gradle} --no-daemon testClasses`);
    },
  },
  {
    name: "swift",
    manifest: /^Package\.swift$/,
    runners: ["swift"],
    checks: /^swift/,
    conventions: (found) => standard(found, /^Package\.swift$/, "swiftpm", "swift test", "swift package resolve"),
  },
  {
    name: "dotnet",
    manifest: /\.slnx?$|Tests?\.[cf]sproj$/,
    runners: ["dotnet"],
    checks: /^dotnet/,
    isModule: (folder, { snapshot }) =>
      snapshot.paths.some((file) => /\.slnx?$/.test(file) && above(folder).includes(within(file, ".."))),
    conventions: (found) => standard(found, /\.slnx?$|proj$/, "nuget", "dotnet test", "dotnet restore"),
  },
];

/** For a repository that only its Makefile, CI or guides explain. */
export const OTHER: Ecosystem = { name: "other", manifest: /$^/, runners: [], conventions: () => ({}) };

function ruby({ folder, testFiles, sources }: Package): Conventions {
  const gemfile = sources.findUp(folder, "Gemfile");
  const bundled = gemfile ? "bundle exec " : "";
  const spec = sources.find(folder, ".rspec") ?? testFiles.find((file) => file.endsWith("_spec.rb"));
  const test = testFiles.find((file) => /(^|\/)test\//.test(file) && !file.endsWith("_spec.rb"));
  const hasTask = /TestTask/.test(sources.text(folder, "Rakefile") ?? "");
  const minitest = sources.find(folder, "bin/rails")
    ? "bin/rails test"
    : bundled + (hasTask ? "rake test" : "ruby -Itest");
  return {
    packageManager: gemfile && "bundler",
    install: gemfile ? { script: "bundle install", folder, because: gemfile } : undefined,
    usual: [
      ...(spec ? [{ script: `${bundled}rspec`, folder, source: spec }] : []),
      ...(test ? [{ script: minitest, folder, source: hasTask ? within(folder, "Rakefile") : test }] : []),
    ],
  };
}
