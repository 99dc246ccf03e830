import { groupBy } from "../../support/collections.ts";
import type { Problem, Rule } from "../rule.ts";
import { nameOf } from "../wording.ts";

export const duplicateTest: Rule = {
  id: "duplicate-test",
  severity: "low",

  onFile({ file, earlier }) {
    const named = file.tests.filter(({ cases, canBeHidden }) => canBeHidden ?? !cases);
    const scopes = [...groupBy(named, ({ suite }) => suite).values()];
    const groups = scopes.flatMap((tests) => [...groupBy(tests, ({ name }) => name).values()]);

    return groups
      .filter((group) => group.length > 1)
      .flatMap(([first, ...later]): Problem[] => {
        if ([first, ...later].every((test) => earlier(test)?.name === test.name)) return [];
        const line = file.source.lineAt(first.title.start);
        return later.map((test) => ({
          test,
          at: test.title,
          severity: test.canBeHidden ? "high" : undefined,
          message: test.canBeHidden
            ? `${nameOf(test)} replaces the test of that name on line ${line}, which now never runs. Rename one of them.`
            : `${nameOf(test)} has the name of the test on line ${line}, so a failure will not say which one broke. Rename one of them.`,
        }));
      });
  },
};
