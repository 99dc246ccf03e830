// Usage: npm run bench -- patterns [FOLDER...]. Looks for text on which a regular expression in the source is slow.
import fc from "fast-check";
import fs from "node:fs";
import path from "node:path";
import vm from "node:vm";
import ts from "typescript";

const TRIES = Number(process.env.FUZZ_RUNS ?? 60);
/** The longest line that a log reader sees. Quadratic work on it takes a millisecond, and cubic work a second. */
const LENGTH = 1000;
const SLOW_MS = 25;
const GIVE_UP_MS = 2000;

function patternsIn(file: string): { place: string; pattern: RegExp }[] {
  const source = ts.createSourceFile(file, fs.readFileSync(file, "utf8"), ts.ScriptTarget.Latest);
  const found = [];
  (function visit(node: ts.Node) {
    if (ts.isRegularExpressionLiteral(node)) {
      const { line } = source.getLineAndCharacterOfPosition(node.getStart(source));
      found.push({ place: `${file}:${line + 1}`, pattern: vm.runInThisContext(node.text) });
    }
    ts.forEachChild(node, visit);
  })(source);
  return found;
}

/** The log readers put many of their patterns together as they load. */
async function composedPatterns() {
  const found = [];
  const original = RegExp;
  globalThis.RegExp = new Proxy(original, {
    construct(_, args) {
      const pattern = new original(...args);
      const place = new Error().stack.match(/src\/[\w/.-]+:\d+/g)?.at(-1);
      if (place) found.push({ place, pattern });
      return pattern;
    },
  });
  await import("../../src/triage/read-log.ts");
  globalThis.RegExp = original;
  return found;
}

/** Texts that match, or nearly: the generator knows no lookaround, boundary or lazy repeat, so those are dropped. */
function examplesOf({ source }: RegExp): string[] {
  const simpler = source
    .replace(/\(\?<?[=!]/g, "(?:")
    .replace(/\(\?<\w+>/g, "(")
    .replace(/\\[bB1-9]|(?<=[*+?}])\?/g, "")
    .replace(/\\p\{\w+\}/g, "a");
  const literal = source
    .replace(/\\s/g, " ")
    .replace(/\\[wS]/g, "a")
    .replace(/\\d/g, "1")
    .replace(/[\\^$()?*+]/g, "");
  try {
    return [literal, ...fc.sample(fc.stringMatching(new RegExp(simpler), { size: "xsmall" }), { numRuns: 6, seed: 1 })];
  } catch {
    return [literal];
  }
}

/** The start of an example, then one stretch of it again and again, then something that spoils the match. */
function attacksOn(pattern: RegExp): string[] {
  const attack = fc
    .tuple(
      fc.constantFrom(...examplesOf(pattern)),
      fc.noBias(fc.nat()),
      fc.oneof(fc.constantFrom(1, 1, 2, 3, 5, 8, 20), fc.constantFrom(" ", " ", "a", "1", "a ", "a/", "a.", "a:")),
      fc.constantFrom("\0", "\n!"),
    )
    .map(([example, at, stretch, end]) => {
      const start = at % (example.length + 1);
      const unit = typeof stretch === "string" ? stretch : example.substr(start, stretch) || " ";
      return example.slice(0, start) + unit.repeat(LENGTH / unit.length) + end;
    });
  return fc.sample(attack, { numRuns: TRIES, seed: Number(process.env.FUZZ_SEED ?? 1) });
}

const context = vm.createContext();
const search = new vm.Script("text.search(pattern)");

function cpuMs(pattern: RegExp, text: string): number {
  const start = process.cpuUsage();
  try {
    search.runInContext(Object.assign(context, { pattern, text }), { timeout: GIVE_UP_MS });
  } catch (error) {
    if (error.code !== "ERR_SCRIPT_EXECUTION_TIMEOUT") throw error;
  }
  return process.cpuUsage(start).user / 1000;
}

const folders = process.argv.length > 2 ? process.argv.slice(2) : ["src"];
const files = fs.readdirSync("src", { recursive: true }).filter((name) => name.endsWith(".ts"));
const patterns = [...files.flatMap((name) => patternsIn(path.join("src", name))), ...(await composedPatterns())].filter(
  ({ place, pattern }) => folders.some((folder) => place.startsWith(folder)) && /[*+}]/.test(pattern.source),
);

let slow = 0;
for (const { place, pattern } of patterns) {
  // The second measurement rules out a pause of the garbage collector.
  const text = attacksOn(pattern).find((each) => cpuMs(pattern, each) > SLOW_MS && cpuMs(pattern, each) > SLOW_MS);
  if (text === undefined) continue;
  slow++;
  console.log(`${place} ${String(pattern).slice(0, 200)}\n  is slow on ${JSON.stringify(text.slice(0, 60))}…`);
}
console.log(`${slow} of ${patterns.length} patterns take over ${SLOW_MS} ms on ${LENGTH} characters.`);
process.exitCode = Number(slow > 0);
