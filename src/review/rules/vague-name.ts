import type { Rule } from "../rule.ts";
import { nameOf, wordsOf } from "../wording.ts";

const SAYS_NOTHING =
  /^(test ?)?(it )?(should )?(works?( (correctly|fine|as expected))?|test|case|foo|bar|stuff|something|ok|pass(es)?|it|temp|todo|)( ?\d+)?$/;

export const vagueName: Rule = {
  id: "vague-name",
  severity: "low",

  onFile({ file, earlier }) {
    return file.tests
      .filter(
        (test) =>
          earlier(test)?.name !== test.name &&
          !test.cases &&
          /\w/.test(test.name) &&
          SAYS_NOTHING.test(wordsOf(test.name)),
      )
      .map((test) => ({
        test,
        at: test.title,
        message: `${nameOf(test)} will not say what broke when it fails. Name the case and the expected result.`,
      }));
  },
};
