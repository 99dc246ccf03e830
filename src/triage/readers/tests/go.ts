import { posix } from "node:path";
import * as z from "zod";
import type { Line } from "../../log/output.ts";
import { fieldsIn, indentOf, linesOf, matching, type Reader, sections, type Sighting, toNumber } from "../reader.ts";
import { literal, shellWords } from "../rerun.ts";

const RUNNING = /^=== (?:RUN|CONT|NAME|PAUSE) +(?<name>\S+)/;
const RESULT =
  /^\s*(?:--- |=== (?=\w+: \S+ ))(?<outcome>FAIL|PASS|SKIP): (?:(?<pkg>\S+) (?=[A-Z]))?(?<name>\S+) (?:\(re-run \d+\) )?\(/;
const PACKAGE_END = /^(?:ok|FAIL)\s+(?<pkg>\S+)\s+(?:[\d.]+s|\(cached\)|\[)/;
const PANIC = /^(?:panic: |fatal error: )/;
const LOGGED = /^\s+[\w.-]+\.go:\d+: ?(?<said>.*)/;
const COMPLAINS = /error|fail|expect|want|\bgot\b|mismatch|should|not |timed? ?out|race/i;

interface GoTest {
  name: string;
  pkg?: string;
  printed: Line[];
  failure?: Line;
  passedOnRetry?: boolean;
}

/** `go test`, plain, verbose or as JSON, and gotestsum. */
export const go: Reader = {
  cue: /--- FAIL: |=== FAIL: |^panic: test timed out/m,
  read(raw) {
    const lines = raw.map(fromJson);
    const failed = collect(lines).filter(({ failure }) => failure);
    const parents = new Set(failed.flatMap(({ name }) => ancestors(name)));
    const leaves = failed
      .filter(({ name }) => !parents.has(name))
      .filter(({ printed }) => !printed.some(({ text }) => /^\s*• \[FAILED/.test(text)));
    const byName = new Map(failed.map((test) => [test.name, test]));
    const saidByParent = ({ name }: GoTest) => ancestors(name).flatMap((parent) => byName.get(parent)?.printed ?? []);
    return [
      ...leaves.map((test) => sighting(test.printed.length > 0 ? test : { ...test, printed: saidByParent(test) })),
      ...sections(lines, /^panic: test timed out after/, PACKAGE_END).map((section) => timedOut(linesOf(section))),
    ];
  },
};

/** Ginkgo runs a whole suite as one Go test, and names its specs itself. */
export const ginkgo: Reader = {
  cue: /^\s*• \[(?:FAILED|PANICKED|TIMEDOUT)\]/m,
  read: (lines) =>
    sections(lines, /^\s*• \[(?:FAILED|PANICKED|TIMEDOUT)\]/, /^-{20}/).map(({ body }) => {
      const test = body[0]?.text.replace(/\[It\] /, "");
      const { message } = fieldsIn(body, /^\s+\[(?:FAILED|PANICKED|TIMEDOUT)\] (?<message>(?!in \[).+)/);
      const { path, line } = fieldsIn(body, /In \[\w+\] at: (?<path>\S+):(?<line>\d+)/);
      const rerun = test && shellWords("ginkgo", "-r", "--focus", literal(test));
      return {
        kind: "test",
        tool: "ginkgo",
        test,
        path,
        line: toNumber(line),
        message,
        lines: body,
        key: matching(body, /^\s+\[FAILED\]/),
        rerun,
      };
    }),
};

const Event = z.object({ Output: z.string() });

function fromJson(line: Line): Line {
  if (!line.text.startsWith('{"Time"')) return line;
  try {
    return { ...line, text: Event.parse(JSON.parse(line.text)).Output.trimEnd() };
  } catch {
    return { ...line, text: "" };
  }
}

const ancestors = (name: string) => [...name.matchAll(/\//g)].map(({ index }) => name.slice(0, index));

/** Gives each line to the test that printed it, which under `t.Parallel` need not be the last one started. */
function collect(lines: readonly Line[]): GoTest[] {
  const all: GoTest[] = [];
  let inPackage = new Map<string, GoTest>();
  let current: GoTest | undefined;
  let result: Line | undefined;
  for (const line of lines) {
    const fields = (RUNNING.exec(line.text) ?? RESULT.exec(line.text))?.groups;
    const pkg = PACKAGE_END.exec(line.text)?.groups?.pkg;
    if (fields?.name) {
      current = inPackage.get(fields.name) ?? { name: fields.name, pkg: fields.pkg, printed: [] };
      if (!inPackage.has(fields.name)) all.push(current);
      inPackage.set(fields.name, current);
      result = fields.outcome ? line : undefined;
      if (fields.outcome === "FAIL") current.failure = line;
    } else if (pkg) {
      for (const test of inPackage.values()) test.pkg ??= pkg;
      for (const test of all)
        if (test.failure && test.pkg === pkg && line.text.startsWith("ok")) test.passedOnRetry = true;
      inPackage = new Map();
      current = undefined;
    } else if (line.text && !/^(?:FAIL$|PASS$|exit status|coverage: |DONE \d)/.test(line.text)) {
      if (PANIC.test(line.text)) result = undefined;
      if (!result || indentOf(line) > 0 || result.text.startsWith("===")) current?.printed.push(line);
    }
  }
  return all;
}

function sighting({ name, pkg, printed, failure, passedOnRetry }: GoTest): Sighting {
  const logged = matching(printed, LOGGED);
  const complaint = logged.find(({ text }) => /: ?$/.test(text)) ?? logged.findLast(({ text }) => COMPLAINS.test(text));
  const reason =
    matching(printed, PANIC)[0] ?? (logged.length > 3 ? complaint : matching(logged, COMPLAINS)[0]) ?? logged.at(-1);
  const from = reason ? printed.slice(printed.indexOf(reason)) : printed;
  const [testify] = sections(from, /^\s+Error: +\t(?<error>.*)/, /^\s+\t?(?:Test|Messages): /);
  const stated = testify && `${testify.fields.error ?? ""} ${testify.body[0]?.text ?? ""}`;
  const { file, line } = fieldsIn(from.slice(0, 1), /^\s+(?<file>[\w.-]+\.go):(?<line>\d+)/);
  const earlier = printed.slice(0, printed.length - from.length).slice(-4);
  return {
    kind: "test",
    tool: "go test",
    test: name,
    ...(file && { path: file, line: Number(line) }),
    folder: pkg,
    message: stated ?? reason?.text.replace(LOGGED, "$<said>").replace(" [recovered]", ""),
    lines: [...(failure ? [failure] : []), ...earlier, ...from],
    key: reason && [reason],
    rerun: rerun(name, pkg),
    passedOnRetry,
  };
}

function timedOut(lines: Line[]): Sighting {
  const { name } = fieldsIn(lines, /^(?:\s+|\S+\.)(?<name>Test[\w/]+)(?: \(\d|\(|\.func)/);
  const { pkg } = fieldsIn(lines, /^(?<pkg>\S+)\.Test\w+[(.]/);
  const told = lines.filter(({ text }, at) => at === 0 || /running tests|\bTest[A-Z]|_test\.go/.test(text));
  const folder = pkg && posix.normalize(pkg).replace(/_test$/, "");
  return {
    kind: "timeout",
    tool: "go test",
    test: name,
    message: lines[0]?.text,
    lines: told,
    rerun: name && rerun(name, folder),
  };
}

function rerun(name: string, pkg: string | undefined): string {
  const pattern = name.split("/").map((part) => `^${literal(part)}$`);
  return shellWords("go", "test", pkg && /^[^/]+\.|^\w+$/.test(pkg) ? pkg : "./...", "-run", pattern.join("/"));
}
