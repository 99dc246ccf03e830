import { SaxesParser } from "saxes";
import { decodeText } from "../support/decode.ts";
import { describeError, UsageError } from "../support/errors.ts";

export const MAX_JUNIT_BYTES = 64 * 1024 * 1024;
/** Of one trace or one test's output. The rest is dropped. */
const MAX_TEXT = 64 * 1024;
const MAX_SUITE_DEPTH = 100;

export interface JUnitFault {
  /** An `error` is an exception outside an assertion, for the tools that tell the two apart. */
  element: "failure" | "error";
  type?: string;
  message: string;
  /** The element's text: as a rule, the trace. */
  details: string;
}

export interface JUnitCase {
  name: string;
  classname?: string;
  /** The names of the enclosing suites, outermost first. */
  suites: string[];
  /** As the report gives it, from the case or the nearest suite. */
  file?: string;
  /** The last file that any earlier suite of the report named. */
  reportFile?: string;
  line?: number;
  durationMs?: number;
  status: "passed" | "failed" | "skipped";
  faults: JUnitFault[];
  /** The other attempts that failed. A case that passed and has some is flaky. */
  retries: JUnitFault[];
  /** What it printed. Kept only for a case that failed at least once. */
  output: string;
}

type Attributes = Partial<Record<string, string>>;

/** Whether text opens as a JUnit report does. */
export function looksLikeJUnit(text: string): boolean {
  const start = text.slice(0, 4000).trimStart();
  return /^<(\?xml|!--|!DOCTYPE|testsuite)/.test(start) && /<testsuites?[\s/>]/.test(start);
}

/** The cases of a JUnit XML report, in order. Throws a `UsageError` for one that is too large, cut short or no report. */
export function parseJUnit(report: string | Uint8Array, name = "The JUnit report"): JUnitCase[] {
  if (report.length > MAX_JUNIT_BYTES) {
    throw new UsageError(`${name} is over ${MAX_JUNIT_BYTES / 2 ** 20} MB`, "Split it, or leave test output out of it");
  }
  const xml = typeof report === "string" ? report : (decodeText(report) ?? new TextDecoder().decode(report));
  const reader = new CaseReader();
  const parser = new SaxesParser();
  parser.on("opentag", (tag) => {
    reader.open(tag.name, tag.attributes);
    if (reader.depth > MAX_SUITE_DEPTH) {
      throw new UsageError(`${name} nests suites over ${MAX_SUITE_DEPTH} deep`, "Check the tool that wrote it");
    }
  });
  parser.on("closetag", (tag) => reader.close(tag.name));
  parser.on("text", (text) => reader.text(text));
  parser.on("cdata", (text) => reader.text(text));
  try {
    parser.write(withoutControls(xml).trimStart()).close();
  } catch (error) {
    if (error instanceof UsageError) throw error;
    const cause = describeError(error).replace(/\.$/, "");
    throw new UsageError(`${name} is not well-formed XML (${cause})`, "Check that the run that wrote it finished");
  }
  if (!reader.sawSuite) throw new UsageError(`${name} holds no <testsuite>`, "Name a JUnit XML report");
  return reader.cases;
}

/** XML forbids control characters, but many tools write colour codes into their reports all the same. */
function withoutControls(xml: string): string {
  return (
    xml
      // eslint-disable-next-line no-control-regex -- control characters are what it looks for
      .replace(/(?:\x1b|&#27;|&?#x1b;?)\[[\d;]{0,30}m|[\0-\x08\v\f\x0e-\x1f\ufffe\uffff]/gi, "")
      .replace(/&#(?:x0{0,4}(?:[0-8bcef]|1[\da-f])|0{0,4}(?:[0-8]|1[124-9]|2\d|3[01]));/gi, "")
  );
}

class CaseReader {
  readonly cases: JUnitCase[] = [];
  sawSuite = false;
  readonly #suites: Attributes[] = [];
  #lastFile?: string;
  #case?: JUnitCase;
  #fault?: JUnitFault;
  #inOutput = false;

  get depth(): number {
    return this.#suites.length;
  }

  open(tag: string, attributes: Attributes): void {
    if (tag === "testsuite" || tag === "testsuites") this.sawSuite = true;
    if (tag === "testsuite") this.#lastFile = attributes.file ?? this.#lastFile;
    if (tag === "testsuite") this.#suites.push(attributes);
    else if (tag === "testcase") this.cases.push((this.#case = this.#newCase(attributes)));
    else if (this.#case) this.#openInCase(this.#case, tag, attributes);
    else if (tag === "error" || tag === "failure") this.#openSuiteFault(tag, attributes);
  }

  close(tag: string): void {
    if (tag === "testsuite") this.#suites.pop();
    if (tag === "system-out" || tag === "system-err") this.#inOutput = false;
    if (this.#fault && FAULT.test(tag)) {
      this.#fault.details = this.#fault.details.replace(/^\s*\n/, "").trimEnd();
      this.#fault.message ||= this.#fault.details.trimStart().split("\n", 1)[0] ?? "";
      this.#fault = undefined;
    }
    if (tag === "testcase" && this.#case) {
      if (this.#case.faults.length + this.#case.retries.length === 0) this.#case.output = "";
      this.#case = undefined;
    }
  }

  text(text: string): void {
    if (this.#case && this.#inOutput) this.#case.output = appended(this.#case.output, text);
    else if (this.#fault) this.#fault.details = appended(this.#fault.details, text);
  }

  #newCase({ name = "", classname, file, line, time, status }: Attributes): JUnitCase {
    return {
      name,
      classname,
      suites: this.#suites.flatMap((suite) => suite.name ?? []).filter(Boolean),
      file: file ?? this.#suites.map((suite) => suite.file ?? suite.filepath).findLast(Boolean),
      reportFile: this.#lastFile,
      line: /^\d{1,9}$/.test(line ?? "") ? Number(line) : undefined,
      durationMs: milliseconds(time),
      status: /^(skipped|disabled|notrun)$/.test(status ?? "") ? "skipped" : "passed",
      faults: [],
      retries: [],
      output: "",
    };
  }

  #openInCase(testCase: JUnitCase, tag: string, { type, message = "" }: Attributes): void {
    if (tag === "skipped" && testCase.status === "passed") testCase.status = "skipped";
    if (tag === "system-out" || tag === "system-err") this.#inOutput = true;
    if (!FAULT.test(tag)) return;
    this.#fault = { element: /error$/i.test(tag) ? "error" : "failure", type, message, details: "" };
    const isRetry = /^(flaky|rerun)/.test(tag);
    (isRetry ? testCase.retries : testCase.faults).push(this.#fault);
    if (!isRetry) testCase.status = "failed";
  }

  /** A suite that fails to start has its fault outside any case. It is reported as a case of the suite's name. */
  #openSuiteFault(tag: string, attributes: Attributes): void {
    const testCase = this.#newCase({ name: this.#suites.at(-1)?.name });
    this.cases.push(testCase);
    this.#openInCase(testCase, tag, attributes);
  }
}

const FAULT = /^(failure|error|(flaky|rerun)(Failure|Error))$/;

function appended(text: string, more: string): string {
  return text + more.slice(0, MAX_TEXT - text.length);
}

/** Seconds come as `1.5`, as `1,234.5`, or in some locales as `1,5`. */
function milliseconds(time = ""): number | undefined {
  const seconds = Number.parseFloat(time.includes(".") ? time.replaceAll(",", "") : time.replace(",", "."));
  return seconds >= 0 && Number.isFinite(seconds) ? Math.round(seconds * 1000) : undefined;
}
