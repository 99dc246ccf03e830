import type { TestResult } from "../../../runners/types.ts";
import { type Link, parseLocator, printLocator } from "../locator.ts";

/** How a Playwright test failed, as far as its error tells. */
export interface Symptom {
  /** `blocked` is an element that is there and cannot be used; `unmet` an assertion that found the wrong value. */
  kind: "missing" | "ambiguous" | "blocked" | "unmet" | "unreachable" | "other";
  /** Empty where there is no locator, or it cannot be read. */
  links: Link[];
  /** Such as `click` or `toHaveText`. */
  verb: string;
  isAssertion: boolean;
  /** The repository's files in the trace, innermost first. */
  frames: { path: string; line: number }[];
}

/** Only calls that find elements are ever made on a page. */
const FINDS = /^(getBy[A-Z]\w+|locator|filter|first|last|nth|contentFrame|frameLocator)$/;

export async function symptomOf({ details = "" }: TestResult, root: string): Promise<Symptom> {
  const [heading = ""] = details.split("\n", 1);
  const matcher = /\bexpect(?:\.\w+)?\(.*\)\.(?:not\.)?(to\w+)|- Expect "(?:soft |not )*(to\w+)"/.exec(
    withoutCode(details),
  );
  const strict = /strict mode violation: (.+) resolved to \d+ elements/.exec(details)?.[1];
  const awaited = /^\s*- waiting for ((?:getBy\w+|locator|frameLocator)\(.*\))(?: to be \w+)?$/m.exec(details)?.[1];
  const printed = strict ?? awaited;
  const links = (printed === undefined ? undefined : await parseLocator(printed)) ?? [];
  const wasFound = /locator resolved to (?!0 elements)/.test(details);

  function kind(): Symptom["kind"] {
    if (/net::ERR_(?!ABORTED|HTTP_RESPONSE|TOO_MANY)|browserType\.launch|ECONNREFUSED/.test(heading))
      return "unreachable";
    if (strict) return "ambiguous";
    if (awaited && !wasFound) return "missing";
    return matcher ? "unmet" : awaited ? "blocked" : "other";
  }
  return {
    kind: kind(),
    links: links.every(({ method }) => FINDS.test(method)) ? links : [],
    verb: matcher?.[1] ?? matcher?.[2] ?? /\b(?:locator|page|frame)\.(\w+):/.exec(heading)?.[1] ?? "",
    isAssertion: matcher !== null,
    frames: details.split("\n").flatMap((line) => {
      const [, path, number] =
        /^(.+):(\d+):\d+\)?$/.exec(/^\s+at /.test(line) ? (line.split(`${root}/`)[1] ?? "") : "") ?? [];
      return path === undefined || path.includes("node_modules/") ? [] : [{ path, line: Number(number) }];
    }),
  };
}

/** Whether its locator fails to find exactly one element. */
export const isLost = ({ kind }: Symptom) => kind === "missing" || kind === "ambiguous";

export const lostLinks = (symptom: Symptom) => (isLost(symptom) ? symptom.links : []);

export function isSame(a: Symptom, b: Symptom): boolean {
  const key = ({ kind, links, frames }: Symptom) => JSON.stringify([kind, printLocator(links), frames[0]]);
  return key(a) === key(b);
}

/** An error may quote the lines around the failing one, and those may hold assertions. */
function withoutCode(details: string): string {
  return details.replace(/^>?\s*\d+ \|.*$/gm, "");
}
