import { quote } from "../../support/text.ts";
import { type GateChange, type Lowering, without } from "./comparison.ts";
import type { GateFile } from "./files.ts";
import { addressOf, type Setting } from "./formats/setting.ts";

const NO_TESTS = "the tests no longer run";
const NO_FAILURE = "a failing test no longer fails the build";
const NO_COVERAGE = "low coverage no longer fails the build";

/** Each pattern is tried on `address=value`. */
const SWITCHES: [RegExp, string][] = [
  [/(properties|(surefire|failsafe)\w*\..*configuration)\.(skiptests|skipits|maven\.test\.skip)=true$/, NO_TESTS],
  [
    /(surefire|failsafe)\w*\.configuration\.skip(exec)?=true$|^(tasks\.?)?(named|withtype)?test\.(is)?enabled=false$/,
    NO_TESTS,
  ],
  [/(testfailureignore|maven\.test\.failure\.ignore|test\w*\.ignorefailures)=true$/, NO_FAILURE],
  [
    /(jacoco.*\.haltonfailure|(is)?failonviolation|checkcoverage|coverageverification\.(is)?enabled)=false$/,
    NO_COVERAGE,
  ],
  [/(jacoco\w*\.(.*configuration\.)?skip|coverage\.status\..*\.informational)=true$/, NO_COVERAGE],
  [/^coverage\.status(\.(project|patch)(\.default(\.enabled)?)?)?=(off|false|no)$/, NO_COVERAGE],
];

/** Settings that turn a whole gate off. A new file had no gate to lower, and a profile applies only on request. */
export function switchedOff({ edits }: GateChange): Lowering[] {
  const key = (setting: Setting) => `${addressOf(setting)}=${setting.value.toLowerCase()}`;
  const hadGate = (before: GateFile, { keys }: Setting) =>
    keys[0] !== "coverage" ||
    before.settings.some((old) => old.keys[1] === "status" && (old.keys[2] === keys[2] || !keys[2]));

  return edits.flatMap(({ before, after }) => {
    const effectOf = (setting: Setting) => SWITCHES.find(([pattern]) => pattern.test(key(setting)))?.[1];
    const off = (file: GateFile) =>
      file.settings.filter((setting) => effectOf(setting) && !setting.keys.includes("profile"));
    if (before.settings.length === 0) return [];
    return without(off(after), off(before), (setting) => effectOf(setting) ?? "")
      .filter((setting) => hadGate(before, setting))
      .map((setting) => {
        const old = before.settings.find((candidate) => addressOf(candidate) === addressOf(setting));
        return {
          before: old && { file: before, line: old.line },
          after: { file: after, line: setting.line },
          subject: key(setting),
          message: `With ${quote(setting.keys.at(-1) ?? "")} set to ${quote(setting.value)}, ${effectOf(setting) ?? ""}. Turn it back, and fix what fails.`,
        };
      });
  });
}
