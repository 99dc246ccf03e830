import { folderOf } from "../../code/imports/locations.ts";
import { languageOf } from "../../code/languages.ts";
import { isTestFile } from "../../code/paths.ts";
import type { Change } from "../../repo/change.ts";
import { groupBy } from "../../support/collections.ts";
import { quote } from "../../support/text.ts";
import { type GateChange, type Lowering, type Place, placeOf, without } from "./comparison.ts";
import { type GateFile, isGateFile } from "./files.ts";
import { addressOf, type Setting } from "./formats/setting.ts";

interface Threshold extends Place {
  name: string;
  id: string;
  shown: string;
  /** Higher is stricter. Not a number if it is computed. */
  strictness: number;
  /** Whether it limits what may be missed, so that it is no stricter for being there. */
  isAllowance: boolean;
  metric: string | undefined;
  /** The start of the path that it applies to, if it has its own. */
  target: string | undefined;
}

const METRIC = "(lines?|branch(es)?|functions?|statements?)";
/** Each is tried on `FILE:address`. */
const MINIMUM = [
  /(coveragethresholds?|coverage\.thresholds?|coveragereporter\.check|thresholds)\.(.*\.)?(lines?|branches|functions?|statements?)$/,
  RegExp(`(\\bcoverage\\.|\\b(nyc|c8)\\.|(nyc|c8)[\\w.]*:)${METRIC}$`),
  /(cov|report|tarpaulin).*failunder\w*$|:(env\.)?failunder$/,
  /codecov.*:coverage\.status\..*target$/,
  /testcoverage.*:.*threshold(\.(file|package|total))?$/,
  /octocov.*:coverage\.acceptable$/,
  /(jacoco|kover|violationrules).*\.(minimum|minvalue|minbound)$/,
  /minimumcoverage(byfile)?(\.\w+)?$/,
  /[:.](?=[^:]*cov)(\w*cov\w*\.(\w+\.)?)?\w*(min|minimum|threshold|required|floor)(cov(erage)?|percent(age)?|pct|ratio|lines?|branch(es)?|\w*coverage\w*)?$/,
  /cov[\w.-]*:(min|minimum|threshold|required)$|:cov(erage)?(target|limit|goal)$/,
];
const ALLOWANCE =
  /codecov.*:coverage\.status\..*threshold$|(jacoco|violationrules).*\.maximum$|maximumcoveragedrop(\.\w+)?$/;
const FLAG =
  /(--(?:cov-)?fail-under[\w-]*|--(?:test-coverage-)?(?:lines|branches|functions|statements)|--coverage\.(?:thresholds\.)?(?:lines|branches|functions|statements)|--?(?:min-cov\w*|threshold-(?:total|file|package))|-D[\w.]*(?:coverage|jacoco)[\w.]*)[= ]+["']?([\d.]+|\$\S+)/g;
const COMPARISON = /(?:<=?|>=|-lt|-le|-ge) *["']?([1-9]\d(?:\.\d+)?|100)\b/;

/** Coverage thresholds that dropped or went away. One that only moved to another file or key is followed there. */
export async function loweredThresholds({ change, edits, headFiles }: GateChange): Promise<Lowering[]> {
  const key = ({ id, shown }: Threshold) => `${id}=${shown}`;
  const sides = edits.map(({ before, after }) => {
    const [old, now] = [thresholdsIn(before), thresholdsIn(after)];
    return { lost: without(old, now, key), gained: without(now, old, key) };
  });

  const lowerings: Lowering[] = [];
  const unpaired: Threshold[] = [];
  for (const { lost, gained } of sides) {
    for (const old of lost) {
      const index = gained.findIndex(({ id }) => id === old.id);
      if (index >= 0) lowerings.push(...compare(old, gained.splice(index, 1)));
      else if (!old.isAllowance && old.strictness > 0) unpaired.push(old);
    }
  }
  const gone: Threshold[] = [];
  for (const old of unpaired) {
    const home = old.target ?? folderOf(old.file.path);
    if (!change.head.paths.some((path) => path.startsWith(home))) continue;
    const canReplace = (other: Threshold) =>
      !other.isAllowance && (other.metric ?? old.metric) === (old.metric ?? other.metric);
    const moved = sides.flatMap(({ gained }) => gained).filter(canReplace);
    if (moved.length > 0) lowerings.push(...compare(old, moved));
    else if (!(await headFiles()).flatMap(thresholdsIn).some((other) => canReplace(other) && covers(other, old))) {
      if (!(await movedIntoCode(old, change))) gone.push(old);
    }
  }
  return [...lowerings, ...[...groupBy(gone, ({ file }) => file).values()].map(removal)];
}

/** A config may import its thresholds, and a script may be rewritten in another language. */
async function movedIntoCode({ shown }: Threshold, { files, head }: Change): Promise<boolean> {
  const code = files.filter(({ path }) => languageOf(path) && !isGateFile(path) && !isTestFile(path));
  const texts = await Promise.all(code.map(({ path }) => head.text(path)));
  return texts.some((text = "") => /coverage|fail.under/i.test(text) && text.includes(shown));
}

function removal([first, ...others]: [Threshold, ...Threshold[]]): Lowering {
  const what = `${quote(first.name)} of ${first.shown} is gone${others.length > 0 ? `, with ${others.length} more` : ""}`;
  const message = `The coverage threshold ${what}, so coverage can fall without failing the build. Put it back.`;
  return { before: first, subject: first.id, message };
}

/** Whether another threshold that stays makes this one redundant. */
function covers(other: Threshold, old: Threshold): boolean {
  const isAbove = old.file.path.startsWith(folderOf(other.file.path)) || old.file.path.startsWith(".");
  return isAbove && !other.target && other.strictness >= old.strictness;
}

function compare(old: Threshold, successors: Threshold[]): Lowering[] {
  const [now] = successors;
  if (!now || !successors.every(({ strictness }) => strictness < old.strictness)) return [];
  const moves = `${old.isAllowance ? "allowance" : "threshold"} ${quote(now.name)} ${old.isAllowance ? "grows" : "drops"}`;
  const message = `The coverage ${moves} from ${old.shown} to ${now.shown}, so less tested code now passes. Keep it at ${old.shown} and add the missing tests.`;
  return [{ before: old, after: now, subject: old.id, message }];
}

function thresholdsIn(file: GateFile): Threshold[] {
  return file.settings.flatMap((setting) => [
    ...declared(file, setting),
    ...inCommand(file, setting),
    ...full(file, setting),
  ]);
}

/** Vitest and c8 have a switch that asks for 100%. */
function full(file: GateFile, setting: Setting): Threshold[] {
  const isOn = /(^|thresholds\.|coverage\.|c8\.)100=true$|(--|thresholds\.)100(?!\S)/.test(
    `${addressOf(setting)}=${setting.value}`,
  );
  return isOn ? [threshold({ file, line: setting.line }, "100", "100", "100")] : [];
}

function declared(file: GateFile, setting: Setting): Threshold[] {
  const { keys, value, line } = setting;
  const address = `${file.path.toLowerCase()}:${addressOf(setting)}`;
  const isAllowance = ALLOWANCE.test(address);
  const isPlainName = /^(min|minimum|threshold)$/i.test(keys.join()) && file.lines.some((text) => /cover/i.test(text));
  if (!isAllowance && !isPlainName && !MINIMUM.some((pattern) => pattern.test(address))) return [];
  if (/^(auto|false|off)$/.test(value)) return [];
  const target = keys.find((key) => /^\.?[\w*/.-]*\//.test(key))?.replace(/^\.\/|\*.*/g, "");
  const name =
    /^(minimum|maximum|target|threshold)$/.test(keys.at(-1) ?? "") && keys.length > 1
      ? keys.slice(-2).join(".")
      : (keys.at(-1) ?? "");
  const found = threshold({ file, line }, name, addressOf(setting), value);
  const strictness = isAllowance ? -Number.parseFloat(value) : found.strictness;
  return [
    { ...found, isAllowance, strictness, target: target && [folderOf(file.path), target].filter(Boolean).join("/") },
  ];
}

function inCommand(file: GateFile, { keys, value, line }: Setting): Threshold[] {
  const isAboutCoverage = (text: string) => /cov|\b(nyc|c8|tarpaulin)\b/i.test(text);
  const flags = [...(isAboutCoverage(value) ? value.matchAll(FLAG) : [])].map(([all, flag = "", number = ""]) =>
    threshold(placeOf(file, line, all), flag, flag, number),
  );
  const [comparison, limit] = COMPARISON.exec(value) ?? [];
  const isCheck = /\b(if|awk|bc|test)\b|\[|\(\(/.test(value) && !/^(name|if)$/.test(keys.at(-1) ?? "");
  if (!comparison || !limit || !isCheck || !file.lines.slice(Math.max(0, line - 3), line + 1).some(isAboutCoverage))
    return flags;
  return [...flags, threshold(placeOf(file, line, comparison), comparison.replace(limit, "N"), "comparison", limit)];
}

function threshold(place: Place, name: string, id: string, shown: string): Threshold {
  const number = Number(/^(?:current *)?[>= ]*(-?[\d.]+)%?$/.exec(shown)?.[1]);
  const isRatio = number > 0 && number <= 1 && !shown.endsWith("%");
  const metric = /line|branch|function|statement/.exec(name.toLowerCase())?.[0];
  return {
    ...place,
    name,
    id,
    shown,
    strictness: isRatio ? number * 100 : number,
    isAllowance: false,
    metric,
    target: undefined,
  };
}
