import { posix } from "node:path";
import { isTestCode } from "../../code/paths.ts";
import { redact } from "../../support/redact.ts";
import { digest, oneLine, truncate } from "../../support/text.ts";
import type { Line } from "../log/output.ts";
import { normalizePath } from "../paths.ts";
import type { Sighting } from "../readers/reader.ts";
import type { Frame, Kind, LoggedFailure } from "../types.ts";
import { comparisonIn } from "./comparison.ts";
import { isPointedAt, STACK_LINE, STATES_ERROR } from "./excerpt.ts";
import { framesIn, SOURCE_LINE } from "./frames.ts";
import { steady } from "./identity.ts";

const MAX_MESSAGE_LENGTH = 400;
const MAX_FRAMES = 30;
const COMPARED_LINES = 120;

const MISSING_PACKAGE =
  /No module named|Cannot find (?:module|package) ['"](?![./~#]|@\/|src\/|[A-Z]:)|Failed to (?:resolve import|load url) "?(?![./~#"]|@\/)|cannot load such file -- \w|cannot open shared object|cannot import name .{1,200}site-packages/;
const BAD_SYNTAX = /\b(?:Syntax|Indentation|Parse)Error\b|Transform failed|Failed to parse source/;
/** The source is sound, and the runner is not set up to load it. */
const NOT_TRANSFORMED = /outside a module|Unexpected token '?export|JSON/;
const ASSERTS = /assert|expect|\bwant\b|should|not equal/i;

/** Works out all that a reader left unsaid, except the excerpt. */
export function describe(sighting: Sighting): Omit<LoggedFailure, "excerpt"> {
  const texts = sighting.lines.map(({ text }) => text);
  const message = truncate(oneLine(redact(sighting.message ?? messageIn(sighting))), MAX_MESSAGE_LENGTH);
  const frames = framesIn(texts).slice(0, MAX_FRAMES);
  const compared =
    sighting.kind === "test" && sighting.expected === undefined
      ? comparisonIn(texts.slice(0, COMPARED_LINES).map(redact))
      : sighting;
  const place = placeOf(sighting, frames);
  const testFile = sighting.testFile ?? (sighting.test && place && isTestCode(place.path) ? place.path : undefined);
  const failure = {
    kind: kindOf(sighting, message),
    tool: sighting.tool,
    test: hidden(sighting.test),
    testFile: hidden(testFile && normalizePath(testFile)),
    path: hidden(place?.path),
    line: place?.line,
    folder: sighting.folder && normalizePath(sighting.folder),
    message,
    expected: hidden(compared.expected),
    actual: hidden(compared.actual),
    rerun: hidden(sighting.rerun),
    frames,
    isConsequence: sighting.isConsequence,
  };
  return { ...failure, ...identify(failure, sighting) };
}

const hidden = (text: string | undefined) => text && redact(text);

function messageIn({ lines, headingLength = 1 }: Sighting): string {
  const body = lines
    .slice(headingLength)
    .map(({ text }) => text.trim())
    .filter((text) => /[\p{L}\d]/u.test(text) && !SOURCE_LINE.test(text) && !STACK_LINE.test(text))
    .filter((text) => !/^(?:Error Message|Message|Stack(?: Trace)?|stacktrace):$|^\S+:\d+$|^═+╡/.test(text));
  const stated = body.slice(0, 3).findIndex((text) => STATES_ERROR.test(text));
  const [first, second = ""] = body.slice(Math.max(stated, 0));
  if (first === undefined) return lines[0]?.text ?? "";
  if (first.endsWith(":") && /^[+-] (?:actual|expected)/i.test(second)) return first.slice(0, -1);
  return first.endsWith(":") || /^Expected:/.test(first) ? `${first} ${second}` : first;
}

/** For a test it is the test's own failing line, which is where its reader looks first. */
function placeOf({ path, line, testFile }: Sighting, frames: Frame[]): Frame | undefined {
  if (path) return { path: normalizePath(path), line };
  if (!testFile) return frames.find((frame) => isTestCode(frame.path)) ?? frames[0];
  const file = normalizePath(testFile);
  const inFile = frames.find((frame) => posix.basename(frame.path) === posix.basename(file) && frame.line !== line);
  return { path: file, line: inFile?.line ?? line };
}

/** A test file that cannot be loaded is not a failed test. */
function kindOf({ kind, test }: Sighting, message: string): Kind {
  if (kind !== "test" || test !== undefined) return kind;
  if (MISSING_PACKAGE.test(message)) return "dependency";
  if (/\bTS\d{4,5}\b/.test(message)) return "typecheck";
  return BAD_SYNTAX.test(message) && !NOT_TRANSFORMED.test(message) ? "compile" : kind;
}

function identify(failure: Omit<LoggedFailure, "excerpt" | "group" | "signature">, { lines, rule }: Sighting) {
  const { kind, tool = "", test = "", path = "", line = 0, message, expected = "", actual = "", frames } = failure;
  const what = [kind, ...[message, expected, actual].map(steady)];
  const file = posix.basename(path);
  const source = test ? steady(failingSource(lines)) : "";
  // Unrelated assertions often fail in the same words, so they are one cause only where they are one line.
  const isAssertion = test !== "" && (expected !== "" || ASSERTS.test(message) || message.length < 12);
  const origin = isAssertion ? `${file}:${frames[0]?.line ?? (line || test)}` : "";
  return {
    signature: digest(test, file, source, ...what),
    group: rule === undefined ? digest(origin, ...what) : digest(kind, tool, rule),
  };
}

function failingSource(lines: readonly Line[]): string {
  const marked = lines.find((line, at) => /^\s*(?:> |\d+ ?\|)/.test(line.text) && isPointedAt(line, lines[at + 1]));
  return marked?.text.replace(/^[\s>]*(?:\d+ ?\|)?/, "") ?? "";
}
