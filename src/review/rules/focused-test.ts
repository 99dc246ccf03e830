import type { Focus, Test } from "../../code/model.ts";
import { suitesOf } from "../../code/suites.ts";
import type { Rule } from "../rule.ts";
import { codeOf } from "../wording.ts";

export const focusedTest: Rule = {
  id: "focused-test",
  severity: "critical",

  onFile({ file, isTouched, earlier }) {
    const focuses = new Set<Focus>();
    for (const test of file.tests) {
      const before = earlier(test);
      const isAsBefore = before && !isTouched(test) && focusesOf(before).length >= focusesOf(test).length;
      if (!isAsBefore) for (const focus of focusesOf(test)) focuses.add(focus);
    }
    return [...focuses].map(({ at, remove }) => ({
      at,
      message: `${codeOf(file, at)} focuses the run, so the other tests are left out and the suite stays green without them. Remove the focus.`,
      edit: remove && { start: remove.start, end: remove.end, text: "" },
    }));
  },
};

function focusesOf(test: Test): Focus[] {
  return [test, ...suitesOf(test)].flatMap(({ focus }) => focus ?? []);
}
