import type { Check } from "../types.ts";
import { startLength } from "./wrappers.ts";

export interface CheckTool {
  /** Unset for a family of tools that work alike. */
  name?: string;
  kind: Check["kind"];
  /** The words that start it, where they are more than its name. */
  start?: RegExp;
  /** The flags that make it check or write. Whichever were written are replaced by `check` or `write`. */
  modes?: RegExp;
  check?: string[];
  write?: string[];
  /** What shows that a project uses it: a file, or a pattern in its manifest. */
  file?: RegExp;
  manifest?: RegExp;
  /** How it is run where no script says. */
  usual?: string;
}

const FIX = { modes: /^--fix\S*$/, write: ["--fix"] };
const WRITES_UNLESS_CHECKING = { modes: /^--(check(-only)?|diff)$/, check: ["--check"], write: [] };
const BIOME = { modes: /^--(write|apply\S*|fix|unsafe)$/, write: ["--write"] };

export const CHECK_TOOLS: CheckTool[] = [
  { name: "eslint", kind: "lint", ...FIX, file: /^(eslint\.config\.|\.eslintrc)/, usual: "eslint ." },
  {
    name: "biome",
    kind: "lint",
    start: /^biome (check|lint)/,
    ...BIOME,
    file: /^biome\.jsonc?$/,
    usual: "biome lint .",
  },
  { name: "biome", kind: "lint", start: /^biome ci/ },
  { name: "biome", kind: "format", start: /^biome format/, ...BIOME, file: /^biome\.jsonc?$/, usual: "biome format ." },
  { kind: "lint", start: /^(oxlint|xo|standard|stylelint|tslint|markdownlint\S*|(next|ng) lint)/, ...FIX },
  {
    kind: "format",
    start: /^(prettier|oxfmt)/,
    modes: /^(-[wcl]|--(write|check|list-different))$/,
    check: ["--check"],
    write: ["--write"],
    file: /^(\.prettierrc|prettier\.config\.)/,
    usual: "prettier .",
  },
  {
    name: "tsc",
    kind: "types",
    start: /^(tsc|vue-tsc|tsgo)(?=.* --noEmit)/,
    file: /^tsconfig\.json$/,
    usual: "tsc --noEmit",
  },
  { kind: "types", start: /^(tsd|svelte-check|flow check|pyright|ty check|(bundle exec )?(srb tc|steep check))/ },
  {
    name: "ruff",
    kind: "format",
    start: /^ruff format/,
    ...WRITES_UNLESS_CHECKING,
    manifest: /^\[tool\.ruff\.format/m,
    usual: "ruff format .",
  },
  {
    name: "ruff",
    kind: "lint",
    start: /^ruff( check)?/,
    ...FIX,
    file: /^\.?ruff\.toml$/,
    manifest: /^\[tool\.ruff/m,
    usual: "ruff check .",
  },
  { name: "black", kind: "format", ...WRITES_UNLESS_CHECKING, manifest: /^\[tool\.black/m, usual: "black ." },
  { name: "isort", kind: "format", ...WRITES_UNLESS_CHECKING, manifest: /^\[tool\.isort/m, usual: "isort ." },
  { name: "flake8", kind: "lint", file: /^\.flake8$/, manifest: /^\[flake8\]/m, usual: "flake8" },
  { name: "pylint", kind: "lint" },
  { name: "mypy", kind: "types", file: /^\.?mypy\.ini$/, manifest: /^\[(tool\.)?mypy\]/m, usual: "mypy ." },
  {
    name: "golangci-lint",
    kind: "lint",
    start: /^golangci-lint run/,
    ...FIX,
    file: /^\.golangci\./,
    usual: "golangci-lint run",
  },
  { name: "go vet", kind: "lint", start: /^(go vet|staticcheck)/, file: /^go\.mod$/, usual: "go vet ./..." },
  {
    name: "gofmt",
    kind: "format",
    start: /^(gofmt|gofumpt|goimports)/,
    modes: /^-[wld]$/,
    check: ["-l"],
    write: ["-w"],
    file: /^go\.mod$/,
    usual: "gofmt .",
  },
  {
    name: "clippy",
    kind: "lint",
    start: /^cargo( \+\S+)? clippy/,
    modes: /^--(fix|allow-dirty)$/,
    write: ["--fix", "--allow-dirty"],
    file: /^Cargo\.toml$/,
    usual: "cargo clippy",
  },
  {
    name: "rustfmt",
    kind: "format",
    start: /^cargo( \+\S+)? fmt/,
    ...WRITES_UNLESS_CHECKING,
    file: /^Cargo\.toml$/,
    usual: "cargo fmt --all",
  },
  { name: "cargo check", kind: "types", start: /^cargo check/, file: /^Cargo\.toml$/, usual: "cargo check" },
  {
    name: "rubocop",
    kind: "lint",
    start: /^(bundle exec |bin\/)?rubocop/,
    modes: /^(-[aA]|--auto-?correct\S*)$/,
    write: ["-a"],
    file: /^\.rubocop\.yml$/,
    usual: "bundle exec rubocop",
  },
  {
    name: "standard",
    kind: "lint",
    start: /^(bundle exec )?standardrb/,
    ...FIX,
    file: /^\.standard\.yml$/,
    usual: "bundle exec standardrb",
  },
  { name: "swiftlint", kind: "lint", ...FIX, file: /^\.swiftlint\.yml$/, usual: "swiftlint" },
  {
    name: "dotnet format",
    kind: "format",
    start: /^dotnet format/,
    modes: /^--verify-no-changes$/,
    check: ["--verify-no-changes"],
    write: [],
    file: /\.slnx?$/,
    usual: "dotnet format",
  },
];

/** The tool that a command runs, and how many words start it. */
export function checkToolOf(argv: readonly string[]): { tool: CheckTool; length: number } | undefined {
  const skipped = startLength(argv, /^python[\d.]* -m/);
  for (const tool of CHECK_TOOLS) {
    const length = startLength(argv.slice(skipped), tool.start ?? new RegExp(`^${tool.name ?? ""}`));
    if (length > 0) return { tool, length: skipped + length };
  }
  return undefined;
}
