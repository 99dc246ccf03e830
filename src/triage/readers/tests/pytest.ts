import { groupBy } from "../../../support/collections.ts";
import type { Line } from "../../log/output.ts";
import { normalizePath } from "../../paths.ts";
import { fieldsIn, linesOf, matching, type Reader, type Section, sections, type Sighting } from "../reader.ts";
import { shellWords } from "../rerun.ts";

const NODE = String.raw`(?<id>(?<file>[^\s:]+\.\w{1,7})(?:::[^\s[]+(?:\[.*?\])?)?)`;
const SUMMARY = new RegExp(String.raw`^(?:FAILED|ERROR|SUBFAIL\S*) ${NODE}(?: - (?<reason>.*))?$`);
const PROGRESS = new RegExp(String.raw`^${NODE} (?<outcome>FAILED|ERROR|RERUN)\b`);
const WORKER_PROGRESS = new RegExp(String.raw`^\[gw\d+\] \[ *\d+%\] (?<outcome>FAILED|ERROR|RERUN) ${NODE}$`);
const HEADING = /^_+ (?:ERROR (?:at \w+ of|(?<collecting>collecting)) )?(?<title>[^_\s].*?|_\S.*?) _+$/;
const END = /^={3,} |^-{3,} (?:coverage|generated|Generated)|^_+ coverage/;
const CAPTURED = /^-+ Captured /;

export const pytest: Reader = {
  cue: /^(?:FAILED|ERROR) \S+\.\w|^=+ (?:FAILURES|ERRORS) =|::.* (?:FAILED|ERROR|RERUN)|\] (?:FAILED|RERUN) |ImportError while loading conftest/m,
  read(lines) {
    const blocks = sections(lines, /^=+ (?:FAILURES|ERRORS) =/, END).flatMap(({ body }) => sections(body, HEADING));
    const byTitle = groupBy(blocks, ({ fields }) => fields.title);
    const progress = [PROGRESS, WORKER_PROGRESS].flatMap((pattern) => sections(lines, pattern, /^/));
    const summary = sections(lines, SUMMARY, /^/).filter(({ fields }) => /\.py$|::/.test(fields.id ?? ""));
    const listed = summary.length > 0 ? summary : progress.filter(({ fields }) => fields.outcome !== "RERUN");
    const failed = listed.map((entry) => sighting(entry, byTitle.get(titleOf(entry))?.shift()));
    const unlisted = [...byTitle.values()].flat().filter(({ fields }) => listed.length === 0 || fields.collecting);
    const failing = new Set(listed.map(({ fields }) => fields.id));
    const retried = progress.filter(({ fields }) => fields.outcome === "RERUN" && !failing.has(fields.id));
    return [
      ...sections(lines, /^ImportError while loading conftest '(?<title>.+)'/).map(unnamed),
      ...failed,
      ...unlisted.map(unnamed),
      ...retried.map((entry) => ({ ...sighting(entry), passedOnRetry: true })),
    ];
  },
};

/** How a test's details are headed: `Class.test[id]`, or the file for one that could not be collected. */
function titleOf({ fields: { id = "", file } }: Section): string | undefined {
  const [name = "", ...parameters] = id.slice(`${file ?? ""}::`.length).split("[");
  if (/\.(?:rst|txt|md)$/.test(file ?? "")) return `[doctest] ${name}`;
  return id === file ? file : [name.replaceAll("::", "."), ...parameters].join("[");
}

function sighting({ head, fields: { id = "", file = "", reason } }: Section, block?: Section): Sighting {
  const details = block ? essentials(block) : [];
  const error = errorOf(details);
  const test = normalizePath(file) + id.slice(file.length);
  return {
    kind: "test",
    tool: "pytest",
    test: id === file ? undefined : test,
    testFile: file,
    message: error?.text.replace(/^E\s+/, "") ?? reason ?? head.text,
    lines: [...details, head],
    key: error ? [error, head] : [head],
    rerun: shellWords("pytest", test),
  };
}

/** A block that no summary lists, as under `-rN`. */
function unnamed(block: Section): Sighting {
  const { title = "" } = block.fields;
  if (title.endsWith(".py"))
    return sighting({ ...block, fields: { id: title, file: title } }, { ...block, head: block.body[0] ?? block.head });
  const { file } = fieldsIn(block.body, /^(?<file>\S+\.py):\d+: /);
  const name = title.replace(/^(\w+)\.(?=\w)/, "$1::");
  const found = sighting({ ...block, fields: { id: `${file ?? ""}::${name}`, file } }, block);
  return {
    ...found,
    lines: found.lines.slice(0, -1),
    ...(!file && { test: name, testFile: undefined, rerun: undefined }),
  };
}

/** A block without the source that pytest lists around each frame, and with only the errors of what the test printed. */
function essentials(block: Section): Line[] {
  const captured = block.body.findIndex(({ text }) => CAPTURED.test(text));
  const trace = captured < 0 ? block.body : block.body.slice(0, captured);
  const printed = captured < 0 ? [] : matching(block.body.slice(captured), /^(?:ERROR|CRITICAL)\b|^\w+Error: /);
  if (!trace.some(({ text }) => text.startsWith("E "))) return linesOf(block);
  const isTold = (line: Line, at: number) =>
    /^(?:E |>|\S+:\d+:(?: |$)|ImportError while)/.test(line.text) ||
    /^[^\s/.]\S*:\d+: in /.test(trace[at - 1]?.text ?? "");
  return [block.head, ...trace.filter(isTold), ...printed.slice(0, 3)];
}

/** Of chained exceptions the last is the one that failed the test. */
function errorOf(details: Line[]): Line | undefined {
  const start = details.findLastIndex(({ text }, at) => /^E\s/.test(text) && !/^E\b/.test(details[at - 1]?.text ?? ""));
  if (start < 0) return details.findLast(({ text }) => /^[\w.]+(?:Error|Exception)\b/.test(text));
  const errors = matching(details.slice(start), /^E\s/);
  return /^E\s+File "/.test(errors[0]?.text ?? "") ? errors.at(-1) : errors[0];
}
