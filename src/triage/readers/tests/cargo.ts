import { groupBy } from "../../../support/collections.ts";
import type { Line } from "../../log/output.ts";
import { firstText, linesOf, matching, type Reader, sections, type Sighting } from "../reader.ts";
import { shellWords } from "../rerun.ts";

const LISTED = /^test (?<name>.+?)(?: - should panic)? \.\.\. FAILED$/;
const DETAILS = /^---- (?<name>.+) stdout ----$/;
const PANIC = /^\s*thread '(?<name>[^']+)' (?:\(\d+\) )?(?:panicked at (?:'(?<said>.*)', )?|has overflowed)/;
const NEXTEST =
  /^\s*(?:TRY \d+ )?(?<outcome>FAIL|SIG[A-Z]+|ABORT|TIMEOUT|FLAKY(?: \d+\/\d+)?) \[[ >\d.]+s\] (?:\([ \d/─]+\) )?\S+ (?<name>\S+)$/;
const NEXTEST_END = /^\s*(?:(?:TRY \d+ )?(?:PASS|SLOW|SKIP|START|LEAK) \[|Summary \[|Cancell?ing )|^─{8}/;
const CHATTER =
  /^\s*(?:running \d|failures:|test result|note: (?:run with|Some details)|stack backtrace|Compiling|Finished|std(?:out|err) ─)|\.\.\. ok$|\b(?:TRACE|DEBUG|INFO)\b/;

export const cargo: Reader = {
  cue: /\.\.\. FAILED$|^---- .* stdout|(?:FAIL|SIG[A-Z]+|ABORT|TIMEOUT|FLAKY \S+) \[|has overflowed its stack/m,
  read(lines) {
    const nextest = sections(lines, NEXTEST, NEXTEST_END);
    if (nextest.length > 0) {
      return [...groupBy(nextest, ({ fields }) => fields.name)].map(([name = "", tries]) => ({
        ...sighting(name, linesOf(tries.find(({ body }) => body.length > 1) ?? tries[0])),
        tool: "cargo nextest",
        rerun: shellWords("cargo", "nextest", "run", name),
        passedOnRetry: tries.some(({ fields }) => fields.outcome?.startsWith("FLAKY")),
      }));
    }
    const listed = new Map(sections(lines, LISTED, /^/).map(({ head, fields }) => [fields.name, head]));
    const details = new Map(sections(lines, DETAILS, /^failures:$/).map((section) => [section.fields.name, section]));
    // Under --nocapture a panic is printed where it happens.
    const panics = new Map(
      sections(lines, PANIC, /^(?:test |note: |$)/).map((section) => [section.fields.name, section]),
    );
    const overflowed = [...panics].filter(([, { head }]) => head.text.includes("overflowed")).map(([name]) => name);
    return [...new Set([...listed.keys(), ...details.keys(), ...overflowed])].map((name = "") => {
      const [head, block] = [listed.get(name), details.get(name) ?? panics.get(name)];
      return sighting(name, [...(head ? [head] : []), ...(block ? linesOf(block) : [])]);
    });
  },
};

function sighting(test: string, printed: Line[]): Sighting {
  const lines = printed.filter(({ text }) => !CHATTER.test(text));
  const [panic] = sections(lines, PANIC);
  const said = panic?.body.filter(({ text }) => text).slice(0, 3) ?? [];
  const error = matching(lines, /^\s*(?:Error|error(?:\[\w+\])?): /)[0];
  const [, file, line] = /^(\S+\.rs) - .*\(line (\d+)\)/.exec(test) ?? [];
  return {
    kind: "test",
    tool: "cargo test",
    test,
    ...(file && { path: file, line: Number(line) }),
    message: panic?.fields.said ?? firstText(said) ?? error?.text,
    lines,
    key: panic && [panic.head, ...said.slice(0, 1)],
    rerun: file ? shellWords("cargo", "test", "--doc") : shellWords("cargo", "test", test, "--", "--exact"),
  };
}
