import { captures } from "../../code/imports/lexical.ts";
import { oneLine } from "../../support/text.ts";
import type { GateFile } from "./files.ts";
import { addressOf, isItemKey, isWithin, type Setting } from "./formats/setting.ts";

/** A command that runs tests or checks their coverage. */
export interface TestRun {
  setting: Setting;
  command: string;
  runner: string;
  /** The job, script or target that it belongs to. */
  owner: string;
  /** What follows it on its line. */
  rest: string;
}

const COMMAND_KEY =
  /(^|\.)(scripts|tasks)\.|(^|\.)(run|script|commands?|cmds?|bash|sh|bat|pwsh|powershell|testscript|uses|args)$/;
const TEST_TASK = String.raw`(?:[\w-]*[:_-])?(?:tests?|specs?|e2e|unit|coverage|cov)(?![\w:-]*(?:lint|types?|tsc|format|build|setup|install|deps|upload|report|clean|html|watch|update|docs|size|seed|db))(?:[:_-][\w:-]+)?`;
const RUNNERS = [
  /vitest|jest|mocha|ava|tap|jasmine|karma start|(?:playwright|ng|bun|deno|react-scripts|hatch|dotnet|rails|manage\.py|django-admin) test\S*|cypress run|(?:node|tsx) (?:\S+ )*?--test/,
  /py\.?test|unittest|nose2|(?:tox|nox)(?!.* -[es] ?\S*(?:lint|docs|typ|mypy|style|format|flake|pre-commit))|coverage report|diff-cover|(?:nyc|c8) check-coverage/,
  /(?:go|\$[({]GO\w*[)}]) test|gotestsum|ginkgo|go-test-coverage|cargo (?:\+\S+ )?(?:test|nextest run|tarpaulin|llvm-cov(?! clean))|rspec|cucumber|rake$/,
  /mvnw? (?:\S+ )*?(?:test|verify|install|package|jacoco:check)|gradlew? (?:\S+ )*?[\w:]*(?:[tT]est(?!Report|Classes|Java)\w*|check|build|koverVerify)/,
  RegExp(
    String.raw`(?:npm|pnpm|yarn|bun|turbo|nx|lerna|make|\$\(MAKE\)|just|task|rake|(?:hatch|pdm) run|poe) (?:\S+ )*?${TEST_TASK}|npm t`,
  ),
  /(?:run[-_]?)?tests?\.sh|(?:scripts?|bin)\/test|cypress-io\/github-action\S*/,
];
const RUNNER = RegExp(String.raw`(?<![^\s/"'(@])(?:${RUNNERS.map(({ source }) => source).join("|")})(?![^\s"')])`);
const OWN_SCRIPT = /^(\.\/|(node|tsx|python3?|ruby|bash|sh|make|npm run|yarn|pnpm|docker)\b)\S*/;
const TESTS_NAME = /^(run )?(the )?((unit|integration|e2e|all)[ -])?tests?( suite|:(unit|integration|e2e|ci))?$/i;
const NOT_A_RUN =
  /^[@-]*(echo|printf|rm|cp|mv|mkdir|cd|cat|ls|git|grep|which|command|chmod|export|sed|find|test|\[+|pkill|curl)\s|\b(pip3?|pipx|npm|pnpm|yarn|gem|go|cargo|uv|tool|poetry|conda|apt-get) (install|add|i|get|ls|show|uninstall)\b|--(version|help|collect-only|no-run|list\w*)\b|\b(eslint|prettier|ruff|mypy|flake8|black|pylint|rubocop|tsc|vitest bench)\s/;
const SEGMENT = /((?:"[^"]*"|'[^']*'|\$\([^()]*\)|\$\{\{.*?\}\}|[<>]&|&>|[^;&|])+)/g;

export const isCommand = (setting: Setting) => COMMAND_KEY.test(addressOf(setting));

export function testRuns({ settings }: GateFile): TestRun[] {
  return settings.filter(isCommand).flatMap((setting) => {
    const known = runsIn(setting, RUNNER);
    return known.length === 0 && isCalledTests(setting, settings) ? runsIn(setting, OWN_SCRIPT) : known;
  });
}

/** Whether the line is all there is to a script or a step whose name says that it runs the tests. */
function isCalledTests(command: Setting, settings: Setting[]): boolean {
  const { keys } = command;
  const siblings = settings.filter((other) => other.keys.length === keys.length && isWithin(other, keys.slice(0, -1)));
  const name =
    keys[0] === "scripts" ? keys[1] : (siblings.find((other) => other.keys.at(-1) === "name")?.value ?? keys[0]);
  return TESTS_NAME.test(name ?? "") && siblings.filter((other) => other.keys.at(-1) === keys.at(-1)).length === 1;
}

function runsIn(setting: Setting, runners: RegExp): TestRun[] {
  const line = oneLine(setting.value);
  let end = 0;
  return captures(line, SEGMENT).flatMap((segment) => {
    end = line.indexOf(segment, end) + segment.length;
    const command = segment.trim().replace(/^[@(-]+ ?/, "");
    const runner = NOT_A_RUN.test(command) ? undefined : runners.exec(command)?.[0].split(" ")[0];
    return runner ? [{ setting, command, runner, owner: ownerOf(setting), rest: line.slice(end) }] : [];
  });
}

function ownerOf({ keys }: Setting): string {
  const itemAt = keys.findIndex(isItemKey);
  return keys.slice(0, itemAt < 0 ? undefined : itemAt).join(".");
}
