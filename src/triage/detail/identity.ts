import { oneLine } from "../../support/text.ts";
import { WORKSPACE } from "../paths.ts";

/** What differs between two runs of one failure. Other numbers stay: 90 for 100 is not the same failure as 80. */
const VOLATILE: [RegExp, string][] = [
  [/\\+/g, "/"],
  [/file:\/\//g, ""],
  [new RegExp(WORKSPACE, "g"), ""],
  [/(?:\/private)?(?:\/tmp|\/var\/folders|\w:\/Users\/[^/]{1,40}\/AppData\/Local\/Temp)\/[^\s'"]*/g, "TEMP"],
  [/\d{4}-\d\d-\d\d[T ]\d\d:\d\d:\d\d[\d.,]*Z?|\b\d\d:\d\d:\d\d[\d.]*/g, "TIME"],
  [
    /\b[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}\b|\b0x[\da-f]{6,}|\b(?=\d{0,63}[a-f])[\da-f]{12,64}\b|\b1\d{9,12}\b/gi,
    "ID",
  ],
  [/\b[\dA-F]{4}(?::[\dA-F]{4,8}){4}\b|(?<=\w@)[\da-f]{6,8}\b/g, "ID"],
  [/(\b(?:after|in|took|within) |\()\d[\d.]{0,12} ?(?:ms|s|secs?|seconds)\b/g, "$1DURATION"],
  [/(localhost|\d\.\d{1,3}|::1\]?):\d{5}\b/g, "$1:PORT"],
  [/\b(?!127\.)\d{1,3}(?:\.\d{1,3}){3}\b/g, "ADDRESS"],
  [/(\.[a-z]{1,6})(?::\d+(?::\d+)?|\(\d+,\d+\))/g, "$1"],
  [/\b(pid|goroutine|process|line)[ =:]+\d+/gi, "$1"],
];

/** Text as it would read in any run of the same failure, on any runner. */
export function steady(text: string): string {
  return oneLine(VOLATILE.reduce((result, [pattern, stand]) => result.replace(pattern, stand), text));
}
