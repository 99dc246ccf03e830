import { either } from "../patterns.ts";
import type { Kind } from "../types.ts";
import { BROKEN_SOURCE, BUILD_STOPPED, CHECK, COVERAGE, RELEASE, TYPE_ERROR } from "./signs/builds.ts";
import { EXHAUSTION, OUTAGE, SERVICE_DOWN, WAITED } from "./signs/machine.ts";
import { AUDIT, INSTALL, MISSING_PROGRAM, MODULE_MISMATCH, OLD_TOOLCHAIN } from "./signs/packages.ts";
import { ACCESS, MISSING_FILE, REFUSAL, SOMETHING_UNSET, TOOL_SETTINGS, WORKFLOW } from "./signs/settings.ts";
import type { Sign } from "./signs/sign.ts";

/** The deeper cause comes first: a full disk breaks a download, and a broken download an install. */
export const SIGNS: Sign[] = [
  ...[EXHAUSTION, OUTAGE, ACCESS, WORKFLOW, ...RELEASE, COVERAGE, ...CHECK],
  ...[MODULE_MISMATCH, BROKEN_SOURCE, ...INSTALL, OLD_TOOLCHAIN, TOOL_SETTINGS, BUILD_STOPPED],
  ...[AUDIT, MISSING_PROGRAM, REFUSAL, SERVICE_DOWN, TYPE_ERROR, WAITED, MISSING_FILE, SOMETHING_UNSET],
];

const anyOf = (...patterns: RegExp[]) => new RegExp(either(...patterns), "i");

/** What the name of a command, a task or a step says of the kind. */
export const COMMAND_KINDS: [Kind, RegExp][] = [
  [
    "format",
    anyOf(
      /(?<!--|-output-)\b(?:prettier|black|isort|fmt|format(?:ting)?|spotless\w*|php-cs-fixer|pint)\b(?!=|-(?!check))/,
      /\b(?:gofmt|gofumpt|goimports|rustfmt|shfmt|scalafmt\w*|swiftformat|ktfmt\w*|stylua|dprint|yapf|autopep8|csharpier|treefmt)\b/,
    ),
  ],
  [
    "typecheck",
    /\b(?:tsc|tsgo|mypy|(?:based)?pyright|pyrefly|type[- :]?check(?:s|ing)?|check[-:]types|(?:svelte|astro|deno|flow|ty)[- ]check|phpstan|psalm|dialyzer|srb tc)\b/i,
  ],
  [
    "lint",
    anyOf(
      /lint|\b(?:ruff|flake8|clippy|rubocop|shellcheck|phpcs|biome|vet|staticcheck|knip|detekt|credo|analy[sz]e|checkstyle|pre-commit)\b/,
      /\b(?:pycodestyle|pydocstyle|vulture|standardrb|luacheck|cppcheck|clang-tidy|spotbugs\w*|pmd|phpmd|ScriptAnalyzer|hassfest|static analysis)\b/,
      /\b(?:typos|cspell|codespell|spell(?:ing|[- ]?check)|vale|lychee|link[- ]?check(?:er)?|htmlproofer|spectral)\b/,
      /\b(?:bandit|semgrep|gosec|brakeman|gitleaks|trufflehog|detect-secrets|checkov|tfsec|zizmor|slither)\b/,
    ),
  ],
  [
    "dependency",
    anyOf(
      /\b(?:npm|pnpm|yarn|bun|pip3?|pipenv|bundle|composer|poetry|pdm|conda|gem|pod|apt(?:-get)?|brew|choco|vcpkg|conan|cargo|go|playwright) (?:ci|install|audit|deny)\b/,
      /\b(?:uv (?:sync|lock)|go mod|(?:dotnet|nuget) restore|pub get|deps\.get|apk add|(?:install|restore) (?:\w+ )?(?:dependencies|deps|packages))\b/,
      /\b(?:pip-audit|audit-ci|bundler?-audit|trivy|govulncheck|grype|snyk|osv-scanner|safety (?:check|scan)|dependency[- ](?:review|check))\b/,
    ),
  ],
  ["compile", /\bcompile\b/i],
  [
    "test",
    anyOf(
      /\b(?<![-/.])tests?(?![ ]-[a-z] |[/.-])\b|\b(?:run|unit|smoke|integration)[-_]tests?\b/,
      /\b(?:pytest|vitest|jest|mocha|rspec|phpunit|e2e|tox|ctest|nextest|cypress|cucumber|behave|newman|maestro|tarpaulin|llvm-cov)\b/,
    ),
  ],
];
