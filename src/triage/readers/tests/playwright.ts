import { normalizePath } from "../../paths.ts";
import { linesOf, type Reader, type Section, sections, type Sighting } from "../reader.ts";
import { shellWords } from "../rerun.ts";

const TITLE = String.raw`(?:\[(?<project>[^\]]{1,80})\] › )?(?<file>\S+):(?<line>\d+):\d+ › (?<name>[^─]+)`;
const HEADING = new RegExp(String.raw`^\s*\d+\) ${TITLE}`);
const IN_SUMMARY = new RegExp(String.raw`^\s+${TITLE}`);
const IN_LIST = new RegExp(String.raw`^\s+[✘x] +\d+ ${TITLE}`);
const END = /^\s+(?:Retry #\d|attachment #\d|\d+ (?:failed|flaky|passed|skipped)\b|[✓✘] +\d)|^\[\d+\/\d+\]/;

export const playwright: Reader = {
  cue: /:\d+:\d+ › /,
  read(lines) {
    const listedAs = (outcome: string) =>
      sections(lines, new RegExp(String.raw`^\s+\d+ ${outcome}$`), /^(?!\s.* › )/).flatMap(({ body }) =>
        sections(body, IN_SUMMARY),
      );
    const placeOf = ({ fields: { project = "", file = "", line = "" } }: Section) => `${project} ${file}:${line}`;
    const failed = listedAs("failed");
    const flaky = listedAs("flaky").filter((retried) => !failed.some((other) => nameOf(other) === nameOf(retried)));
    const flakyPlaces = new Set(flaky.map((section) => placeOf(section) + nameOf(section)));
    const detailed = sections(lines, HEADING, END).filter(
      (section) => !flakyPlaces.has(placeOf(section) + nameOf(section)),
    );
    const unfinished = failed.length + flaky.length + detailed.length === 0 ? sections(lines, IN_LIST, /^/) : [];
    return [
      ...[...detailed, ...failed, ...unfinished].map(sighting),
      ...flaky.map((section) => ({ ...sighting(section), passedOnRetry: true })),
    ];
  },
};

const nameOf = ({ fields: { name = "" } }: Section) =>
  name.trim().replace(/(?: \(retry #\d+\))?(?: \([\d.]+m?s?\))?$/, "");

function sighting(section: Section): Sighting {
  const { project, file = "", line = "" } = section.fields;
  return {
    kind: "test",
    tool: "playwright",
    test: nameOf(section),
    testFile: file,
    line: Number(line),
    lines: linesOf(section),
    rerun: shellWords("npx", "playwright", "test", `${normalizePath(file)}:${line}`, project && `--project=${project}`),
  };
}
