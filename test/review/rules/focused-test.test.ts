import { expect, it } from "vitest";
import { describeRule, findingsIn, js } from "../harness.ts";

const test = (call: string) => ({ "test/a.test.js": `${call}("totals", () => { expect(total()).toBe(1); }); // <--` });
const spec = (line: string) => ({
  "spec/a_spec.rb": `describe Cart do\n${line} do # <--\nexpect(total).to eq 1\nend\nend`,
});

describeRule("focused-test", {
  flags: {
    "test.only.each": test("test.only.each([1])"),
    "test.concurrent.only": test("test.concurrent.only"),
    fit: test("fit"),
    "a computed only": test('it["only"]'),
    "a suite, once": { "a.spec.ts": 'test.describe.only("cart", () => { // <--\ntest("a", run);\ntest("b", run); });' },
    "node:test's option": { "test/a.js": 'test("totals", { only: true }, run);' },
    "RSpec's fit": spec('fit "totals"'),
    "RSpec's symbol": spec('it "totals", :focus'),
    "a focus put on an old test": [
      { "test/a.test.js": test("it")["test/a.test.js"].replace("<--", "") },
      test("it.only"),
    ],
  },
  quiet: {
    "the project's own fit": { "a.test.js": 'import { fit } from "./curve";\nfit("linear", () => 1);' },
    "text and comments": js('// it.only("a", f)\nexpect(lint("it.only(1)")).toBe(1);'),
    "a focus that was there": [
      test("it.only"),
      { "test/a.test.js": `// Totals\n${test("it.only")["test/a.test.js"]}` },
    ],
  },
});

it.each([
  [test("it.only"), 'it("totals"'],
  [test("fit"), 'it("totals"'],
  [spec('it "totals", focus: true'), 'it "totals" do'],
])("suggests the line without the focus", async (project, start) => {
  const [{ suggestion }] = await findingsIn(project);
  expect(suggestion?.slice(0, start.length)).toBe(start);
});
