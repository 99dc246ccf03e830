// What a step was for, which gives the kind of a failure whose words do not.
import type { Line } from "../log/output.ts";
import { either } from "../patterns.ts";
import type { Kind } from "../types.ts";
import { COMMAND_KINDS } from "./signs.ts";

const LAST_LINES = 30;
/** A line in which a task runner names the task that failed. */
const NAMES_TASK = either(
  /^Script .* returned|script \S+ (?:failed|exited)|[Rr]ecipe .* failed|\*\*\* \[|Failed to run task|^\s*Failed: +\S+#/,
  /Execution failed for task|Failed to execute goal/,
);
/** How package managers and `set -x` show the command that they run. */
const SHOWS_COMMAND = /^[>$+] (?!\S+@\S* )[a-z]/;
/** Script lines that run no tool of their own. Their words are prose, paths and values. */
const RUNS_NOTHING =
  /^\s*(?:$|#|(?:echo|printf|Write-\w+|cd|export|set|source|mkdir|chmod|cp|mv|rm|ls|cat|exit|git|fi|else|done)\b|if \[|\w+=(?!"?\$\()\S*$|\w+="[^$]*"$)/;
const PREPARES = /\b(?:install|restore|pub get|sync|ci)\b/;
/** Rules about the pull request, rather than about its code. */
const POLICY =
  /\b(?:PR|pull[- ]request)[-_ ](?:title|body|description|label)|semantic-pull|branch[- ]nam|\b(?:changelog|changeset|DCO|CLA)\b/i;
const SIGNS_IN =
  /\blog-?in\b|\/auth@|configure-\w+-credentials|app-token|ssh-agent|import-(?:gpg|codesign)|(?:check|validate|verify) (?:\w+ )?(?:secrets|credentials|env)/i;
const BUILDS = either(
  /\b(?:npm|pnpm|yarn|bun|turbo|nx|vite|next|nuxt|astro|ng|gatsby|tauri|cargo|go|dotnet|swift|zig|flutter|bazel|west|mkdocs|jekyll|mdbook)(?: run)? build\b|\b(?:run|wails|expo|hardhat|forge|docusaurus) build\b/,
  /\b(?:webpack|rollup|esbuild|tsup|xcodebuild|msbuild|ninja|hugo|sphinx-build|latexmk|cmake --build|cargo (?:check|doc)|pio run)\b/,
);

const kindNamedBy = (text = "") => COMMAND_KINDS.find(([, pattern]) => pattern.test(text))?.[0];

const commandsOf = (script: string) =>
  script
    .replaceAll("\\\n", " ")
    .split(/\n|&&/)
    .filter((line) => !RUNS_NOTHING.test(line));

/** The kind of check that a step ran. A task that is named as failed says more than the script, and that than its title. */
export function checkRunBy(script: string, title: string, lines: readonly Line[]): Kind | undefined {
  const task = lines
    .slice(-LAST_LINES)
    .find(({ text }) => NAMES_TASK.test(text))
    ?.text.replace(/ on project .*/, "");
  const commands = commandsOf(script);
  const isOwnTitle = !script.startsWith(title) && !/build|^Run \S+\/\S+@/i.test(title);
  return (
    kindNamedBy(task?.replace(/(?<=[a-z])(?=[A-Z])|[:#]/g, " ")) ??
    kindNamedBy(lines.findLast(({ text }) => SHOWS_COMMAND.test(text))?.text) ??
    (POLICY.test(isOwnTitle ? `${title}\n${script}` : script) && !commands.some(kindNamedBy) ? "other" : undefined) ??
    kindOfScript(commands) ??
    (isOwnTitle ? kindNamedBy(title) : undefined)
  );
}

/** A script often installs its tool first. Past that, it has a kind only if its commands agree on one. */
function kindOfScript(commands: string[]): Kind | undefined {
  const kinds = commands.flatMap((command, at) => {
    const kind = kindNamedBy(command);
    return kind === "dependency" && at < commands.length - 1 && PREPARES.test(command) ? [] : (kind ?? []);
  });
  return new Set(kinds).size === 1 ? kinds[0] : undefined;
}

/** The likeliest kind for a step that runs no check. */
export function workDoneBy(script: string, title: string): Kind | undefined {
  const last = commandsOf(script).at(-1) ?? "";
  if (SIGNS_IN.test(`${title}\n${last}`)) return "configuration";
  return BUILDS.test(last) ? "compile" : undefined;
}
