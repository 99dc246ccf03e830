import { uniqueBy } from "../../support/collections.ts";
import { STATES_ERROR } from "../detail/excerpt.ts";
import type { Line } from "../log/output.ts";
import { either } from "../patterns.ts";
import { linesOf, sections, type Sighting } from "./reader.ts";

const MAX_LISTED_TESTS = 20;
const SHOWN_LINES = 4;
/** How runners with no reader of their own tend to list a failed test: marked before its name, or after it. */
const LISTS_TEST = either(
  /^\s*(?:(?:[✗✘✕×❌⨯] +)?(?:\[(?:FAIL(?:ED)?|Fail(?:ed)?)\]:?|FAIL(?:ED)?:|Fail\s+\|\||Test failed:)|[✗✘✕✖×❌⨯])\s+(?<test>\S.*?)(?: \([\d.]+ ?m?s\))?$/,
  /^\s*(?:\d+\/\d+ )?(?<named>\S.*?)(?: ?\.{3,} ?\[?|: | - | {2,}(?:\| )?)(?:FAIL(?:ED)?)\b/,
);

/** The tests that an unknown runner lists as failed. */
export function listedTests(lines: readonly Line[]): Sighting[] {
  const listed = sections(lines, LISTS_TEST, /^(?!\s)/).flatMap((section): Sighting[] => {
    const { test = section.fields.named ?? "" } = section.fields;
    const sumsUp = /\btests? (?:\w+ )?failed|^\d+ |coverage|^(?:test )?(?:result|status|overall)/i.test(test);
    return sumsUp ? [] : [{ kind: "test", test, lines: linesOf(section).slice(0, SHOWN_LINES) }];
  });
  return uniqueBy([...failedScenarios(lines), ...listed], ({ test }) => test).slice(0, MAX_LISTED_TESTS);
}

/** Gherkin runners mark a failed step by its colour alone, but print its error under the scenario. */
function failedScenarios(lines: readonly Line[]): Sighting[] {
  const heading = /^\s*Scenario(?: Outline)?: (?<test>\S.*?)(?: # \S+)?$/;
  return sections(lines, heading, /^\s*Feature: |^\d+ (?:features?|scenarios?)\b/).flatMap(
    ({ head, body, fields }): Sighting[] => {
      const error = body.find(
        ({ text }) => /^\s/.test(text) && (STATES_ERROR.test(text) || /Failed asserting|Error\)$/.test(text)),
      );
      return error ? [{ kind: "test", test: fields.test?.trim(), lines: [head, error] }] : [];
    },
  );
}
