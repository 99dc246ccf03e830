import { STACK_LINE, STATES_ERROR } from "../detail/excerpt.ts";
import { atStart, either } from "../patterns.ts";

/** What task runners say whenever the program inside them fails. */
const RELAYS_FAILURE = atStart(
  /npm (?:ERR!|error) (?:A complete log|Lifecycle script|code (?:\d|ELIFE)|command (?:failed|sh)|errno \d|Failed at)/,
  /\s*\[?(?:ELIFECYCLE|ERR_PNPM_RECURSIVE_RUN_FIRST|ERROR +run failed)/,
  /Exit status \d|error Command failed with exit|error: script ".*" exited|The process '.*' failed with exit code/,
  /g?make(?:\[\d+\])?: \*\*\* \[|ninja: build stopped|FAILURE: Build |BUILD FAILED/,
);

/** That, and the advice which follows it. */
export const BOILERPLATE = either(
  RELAYS_FAILURE,
  atStart(
    /npm (?:ERR!|error)(?: 404)?$/,
    /npm (?:ERR!|error) +(?:path |workspace |location |This is probably|For a full report|Fix the upstream|this command with|to accept an|node_modules\/|\/)/,
    /info Visit https|Node\.js v[\d.]+$|g?make(?:\[\d+\])?: Leaving/,
    /\[ERROR\](?:$| (?:-> \[Help|To see the full|Re-run Maven|For more information|\[Help|After correcting))/,
    /\[INFO\] (?:-|Total time|Finished at|BUILD)/,
    /> (?:Run with|Get more help)|\* (?:Try|Get more help)|\d+ actionable tasks|\[Incubating\]|Deprecated Gradle features/,
    /You can use '--warning-mode|For more on this, please|Read more about|\[notice\] (?:A new release|To update)/,
  ),
);

/** Lines that only show work going on. */
export const PROGRESS = atStart(
  /npm (?:warn|WARN|notice)|go: downloading |Get:\d|Hit:\d|Progress[: ]|Requirement already satisfied/,
  /\s*(?:Compiling|Download(?:ing|ed)|Collecting|Using cached|Unpacking|Preparing to unpack|Selecting previously) /,
  /> Task \S+(?: [A-EG-Z][A-Z-]+| FROM-CACHE)?$|#\d+ (?:sha256:|DONE|CACHED|CANCELED|extracting|transferring)/,
  /\s*[\da-f]{12}:? [A-Z]/,
);

export const HARMLESS =
  /^\W{0,6}(?:npm )?(?:warn(?:ing)?|notice|deprecat\w+|debug|hint|note)\b|Warning: |\bretrying\b|will retry|falling back|\(ignored\)|non-fatal|^\s*⚠|\[warn(?:ing)?\]|^\s*(?:[✓✔✅+]|ok |PASS|\(pass\)|Compiling |Downloading |Collecting |echo |\d+ \|)|^#\d+ \[/i;
const COUNTS_NONE = /\b(?:0|no) (?:errors?|fail)|\b(?:errors?|fail\w*)"?[:=] ?0\b/i;

const ALARMS =
  /\b(?:error|fatal|panic|failed|failure|exception)\b\]?[:!]|^\W{0,4}(?:error|fatal|fail|failed|E:)(?:\s|$)|[❌✗✘✖⨯]|[a-z]Error: /i;
const SHOUTS = /\b(?:CVE|GHSA)-\w|\bERR!|\bERR_[A-Z]|\b(?:FAIL|FAILED|FAILURE|ERROR)\b/;
const COMPLAINS =
  /(?<![\w/.-])(?:errors?|fail(?:s|ed|ure)?|cannot|can't|couldn't|could not|unable to|not found|no such|invalid|missing|denied|refused|unexpected|must|exceeds?|mismatch|conflict\w*|insufficient|not (?:allowed|supported|exist|ready)|does not|aborted|segmentation fault)(?![\w/-])/i;

/** How strongly a line speaks of a failure, from 0 to 4. */
export function alarm({ text: whole, isError }: { text: string; isError?: boolean }): number {
  if (BOILERPLATE.test(whole)) return 0;
  if (isError) return 4;
  // npm starts every line of its report so.
  const text = whole.replace(/^npm (?:ERR!|error) /, "");
  if (HARMLESS.test(text) || COUNTS_NONE.test(text) || STACK_LINE.test(text)) return 0;
  if (STATES_ERROR.test(text) || /^\s*(?:ERROR|FATAL):/.test(text)) return 3;
  return ALARMS.test(text) || SHOUTS.test(text) ? 2 : Number(COMPLAINS.test(text));
}

/** Whether a line shows that something failed, in a log that has no runner to say so. */
export const showsFailure = (line: { text: string }) => alarm(line) >= 2 || RELAYS_FAILURE.test(line.text);
