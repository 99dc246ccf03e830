import { oneLine, quote } from "../../support/text.ts";
import { isCommand, type TestRun, testRuns } from "./commands.ts";
import { type Edit, type GateChange, type Lowering, placeOf, without } from "./comparison.ts";
import { type GateFile, isCiFile } from "./files.ts";
import { addressOf, isWithin, type Setting } from "./formats/setting.ts";

/** What keeps a run from failing the build. */
interface Excuse {
  text: string;
  line: number;
  skips?: boolean;
}

interface JudgedRun extends TestRun {
  excuse: Excuse | undefined;
}

const SUCCEEDS = String.raw`(?:(?:/bin/)?true|:|exit 0|(?:echo|printf)\b(?:"[^"]*"|'[^']*'|[^;&|])*)`;
const OR_SUCCEED = RegExp(
  String.raw`^(?:(?:&&|\|) [^;|(]*)*(\|\| ?${SUCCEEDS}) ?(?:$|[;)](?! ?(?:exit [^0]|false))|&&(?! ?(?:exit [^0]|false)))`,
);
const THEN_SUCCEED = /^(; ?(?:true|exit 0))$/;
const SKIP_FLAG = /-D(?:skipTests|maven\.test\.skip)(?:=true)?(?!\S)|(?:-x|--exclude-task) :?test(?!\S)/;
const IGNORE_FLAG =
  /-D(?:maven\.test\.failure\.ignore|testFailureIgnore)(?:=true)?(?!\S)|--fail-never|--failure-exit-code[= ]0|--ignore-run-fail|--no-cov(?!\S)/;
const RELEASE = /release|deploy|publish|docker|codeql|docs/i;
/** Keys of a step or a job, in the several CI systems. */
const TOLERATES =
  /^(continueonerror|allowfailure|softfail|ignoreerrors?|ignoreoutcome)=(true|yes|\$\{\{ ?true ?\}\})$|^failure=ignore$/;
const DISABLES = /^(if|condition|enabled)=(\$\{\{ ?)?false( ?\}\})?$|^when=manual$/;

/** Test commands whose failure failed the build and no longer does, and those that are no longer run. */
export async function ignoredFailures(gates: GateChange): Promise<Lowering[]> {
  const dropped = await Promise.all(gates.edits.map((edit) => droppedRuns(edit, gates)));
  return [...gates.edits.flatMap(excusedRuns), ...dropped.flat()];
}

function excusedRuns({ before, after }: Edit): Lowering[] {
  const [old, now] = [judgedRuns(before), judgedRuns(after)];
  const key = ({ owner, command }: TestRun) => `${owner} ${command}`;
  const binding = (runs: JudgedRun[]) => runs.filter(({ excuse }) => !excuse);
  const excused = (runs: JudgedRun[]) => runs.filter(({ excuse }) => excuse);
  const lost = without(binding(old), binding(now), key);
  const replacements = without(binding(now), binding(old), key);

  return without(excused(now), excused(old), key).flatMap(({ command, runner, owner, excuse }) => {
    const was =
      lost.find((run) => run.command === command) ??
      lost.find((run) => run.runner === runner && run.owner === owner) ??
      lost.find((run) => run.owner === owner && replacements.length === 0);
    // A step may skip tests that another step runs, and a first try may fail before a retry.
    const isReplaced = replacements.some(
      (run) => run.runner === runner && (excuse?.skips ?? run.command.includes(command)),
    );
    const isBuildOnly =
      SKIP_FLAG.test(command) &&
      (RELEASE.test(`${after.path} ${owner}`) || binding(now).some((run) => run.runner === runner));
    if (!was || !excuse || isReplaced || isBuildOnly) return [];
    const effect = excuse.skips
      ? `the tests of ${quote(command, 60)} no longer run`
      : `a failure of ${quote(command, 60)} no longer fails the build`;
    const message = `With ${quote(excuse.text)}, ${effect}. Remove it, and fix the failing tests or skip each one with a reason.`;
    const place = placeOf(after, excuse.line, excuse.text);
    const isOnCommand = excuse.line === now.find((run) => run.excuse === excuse)?.setting.line;
    return [
      {
        before: isOnCommand ? { file: before, line: was.setting.line } : undefined,
        after: place,
        subject: `${owner} ${command}`,
        message,
      },
    ];
  });
}

/** Anything new in the change might run the tests by another name, so this reports only a bare removal. */
async function droppedRuns({ before, after }: Edit, { edits, headFiles }: GateChange): Promise<Lowering[]> {
  const isEntry = ({ owner }: TestRun) => isCiFile(before.path) || /^(scripts\.test|test\.run)$/.test(owner);
  const run = judgedRuns(before).find((old) => !old.excuse && isEntry(old));
  if (!run || testRuns(after).some(isEntry)) return [];
  const commands = (file: GateFile) => file.settings.filter(isCommand);
  const added = edits.flatMap((edit) => without(commands(edit.after), commands(edit.before), ({ value }) => value));
  if (added.some(({ value }) => !RegExp(`^@?${SUCCEEDS}( ?(&&|;) ?exit 0)?$`).test(value))) return [];

  const stub = added.find((setting) => after.settings.includes(setting));
  if (isCiFile(before.path)) {
    if ((await headFiles()).some((file) => isCiFile(file.path) && testRuns(file).length > 0)) return [];
  } else if (stub?.keys.join(".") !== run.owner) return [];
  const message = `${quote(run.command, 60)} is no longer run, so the build passes without its tests. Put it back.`;
  return [
    {
      before: { file: before, line: run.setting.line },
      after: stub && { file: after, line: stub.line },
      subject: run.command,
      message,
    },
  ];
}

function judgedRuns(file: GateFile): JudgedRun[] {
  return testRuns(file).map((run) => ({
    ...run,
    excuse: onItsLine(run) ?? inItsScript(file, run) ?? byItsJob(file, run),
  }));
}

function onItsLine({ command, rest, setting: { value, line } }: TestRun): Excuse | undefined {
  const skip = SKIP_FLAG.exec(command)?.[0];
  if (skip) return { text: skip, line, skips: true };
  // make and tox ignore the status of a command that starts with a dash.
  const text =
    (OR_SUCCEED.exec(rest) ?? THEN_SUCCEED.exec(rest))?.[1] ??
    IGNORE_FLAG.exec(command)?.[0] ??
    /^@?-(?!-)/.exec(value)?.[0];
  return text ? { text: text.trim(), line } : undefined;
}

/** After `set +e` a script fails only by its last command, or by looking at the status itself. */
function inItsScript({ settings }: GateFile, { setting, rest }: TestRun): Excuse | undefined {
  const script = settings.filter(({ keys }) => keys.join() === setting.keys.join());
  const at = script.indexOf(setting);
  const mode = script.slice(0, at + 1).findLast(({ value }) => /^set [+-]\w*e/.test(value));
  const later = script.slice(at + 1).map(({ value }) => value);
  if (/\$\?|PIPESTATUS|\|\||\bthen\b/.test([rest, ...later.slice(0, 1)].join()) || later.length === 0) return undefined;
  if (mode) return mode.value.startsWith("set +") ? { text: "set +e", line: mode.line } : undefined;
  const isPlainShell = setting.keys[0] === "" && later.at(-1) === "exit 0";
  return isPlainShell ? { text: "exit 0", line: script.at(-1)?.line ?? setting.line } : undefined;
}

function byItsJob({ settings, lines }: GateFile, run: TestRun): Excuse | undefined {
  const pair = (setting: Setting) =>
    `${addressOf({ ...setting, keys: setting.keys.slice(-1) })}=${setting.value.toLowerCase()}`;
  const around = settings.filter(({ keys }) => isWithin(run.setting, keys.slice(0, -1)));
  const setting = around.find((candidate) => TOLERATES.test(pair(candidate)) || DISABLES.test(pair(candidate)));
  if (setting) {
    const id = around.find(({ keys }) => keys.at(-1) === "id")?.value;
    const failsLater =
      lines.some((text) => text.includes(`steps.${id ?? ""}.outcome`)) &&
      lines.some((text) => /exit 1|setFailed/.test(text));
    return failsLater
      ? undefined
      : {
          text: `${setting.keys.at(-1) ?? ""}: ${setting.value}`,
          line: setting.line,
          skips: DISABLES.test(pair(setting)) || undefined,
        };
  }
  const caught = run.setting.keys.some((key) => /^catchError buildResult SUCCESS|^warnError/.test(key));
  const line = lines.slice(0, run.setting.line).findLastIndex((text) => /(catch|warn)Error/.test(text)) + 1;
  return caught ? { text: oneLine(lines[line - 1] ?? "").replace(/ ?\{.*/, ""), line } : undefined;
}
