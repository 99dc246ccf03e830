import { Config } from "../../../src/config/schema.ts";
import { Repository } from "../../../src/repo/repository.ts";
import { estimateReview, reviewWithModel } from "../../../src/review/model/review.ts";
import { folderCache } from "../../../src/support/cache.ts";
import { type Call, type Script, startAnthropic } from "../../fakes/anthropic/server.ts";
import { type Files, tempFolder } from "../../support/files.ts";
import { createChange } from "../../support/repo.ts";

export const CART = `export function total(items, discount = 0) {
  if (discount > 100) throw new RangeError("discount");
  const sum = items.reduce((all, item) => all + item.price, 0);
  return sum - (sum * discount) / 100;
}
`;

export const CART_TEST = `import { total } from "../src/cart.js";
test("applies the discount", () => {
  expect(total([{ price: 100 }])).toBe(100);
});
`;

/** A claim that passes every check against `CART`, with the fields of both the test review and the swarm. */
export const claim = (fields = {}) => ({
  kind: "missing-case",
  severity: "medium",
  path: "src/cart.js",
  line: 2,
  quote: 'if (discount > 100) throw new RangeError("discount");',
  message: "No test passes a discount over 100.",
  fix: "Add one.",
  input: "`total([], 101)`",
  expected: "a `RangeError`",
  standard: "",
  test: "Given a discount of 101, when totalled, then it throws.",
  ...fields,
});

export const isRefuter = (call: Call) => call.fields.includes("verdict");
export const ruling = (verdict) => ({ json: { evidence: "Read it.", verdict } });

/** Every reviewer makes these claims, and the second call rules as `verdictOn` says. */
export const claiming =
  (findings, verdictOn: (call: Call) => string = () => "confirmed"): Script =>
  (call) =>
    isRefuter(call) ? ruling(verdictOn(call)) : { json: { findings } };

export async function setUp(
  script: Script,
  { before = {} as Files, after = { "src/cart.js": CART, "test/cart.test.js": CART_TEST } as Files, config = {} } = {},
) {
  const api = await startAnthropic(script);
  const repo = createChange(before, after);
  const cache = folderCache(tempFolder());

  const run =
    (engine) =>
    async ({ swarm = undefined, ruleFindings = [], ...overrides } = {}) => {
      const change = await new Repository(repo.root).workingChange("main");
      const scope = { head: change.head, change, paths: change.files.map(({ path }) => path) };
      return engine(
        { scope, ruleFindings, swarm },
        {
          env: api.env,
          config: Config.parse(config),
          signal: new AbortController().signal,
          trusted: async () => change.base,
          progress: () => {},
          cache,
          ...overrides,
        },
      );
    };
  return { api, repo, review: run(reviewWithModel), estimate: run(estimateReview) };
}

/** The paths that a call was asked to review. */
export function filesIn({ prompt }: Call): string[] {
  const [, files = ""] = prompt.split("# Files to review");
  return [...files.matchAll(/<material-\w+ label="(.*)">/g)].map(([, path]) => path);
}
