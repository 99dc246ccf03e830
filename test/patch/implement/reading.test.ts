import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { featuresDone, withStatuses } from "../../../src/audit/requirements/feature-status.ts";
import { readFeatures } from "../../../src/audit/requirements/features.ts";
import { readCode } from "../../../src/code/read.ts";
import { outrightSkip } from "../../../src/code/suites.ts";
import { withPending } from "../../../src/patch/generate/spec/pending.ts";
import { withTags } from "../../../src/patch/implement/criteria.ts";
import { readFixSpec } from "../../../src/patch/implement/fix-spec.ts";
import { readSpec, specText } from "../../../src/patch/implement/spec-text.ts";
import { criteriaOf } from "../../../src/patch/implement/written-tests.ts";
import { fixSpec } from "../../../src/review/model/swarm/documents.ts";

const sentence = fc
  .array(fc.constantFrom("cart", "total", "is", "free", "50", "über"), { minLength: 1 })
  .map((words) => `Given a ${words.join(" ")}.`);

describe("the fix spec", () => {
  it("is read back as the swarm wrote it, most urgent first", () => {
    const item = fc.record({ priority: fc.constantFrom("P0", "P1", "P2", "P3"), test: sentence });
    fc.assert(
      fc.property(fc.array(item), (items) => {
        const workItems = items.map((one, index) => ({
          ...one,
          fingerprint: `f${index}`,
          specialists: [],
          problem: "p",
          fix: "f",
        }));
        const findings = workItems.map(({ fingerprint }) => ({
          fingerprint,
          rule: "correctness",
          path: "a.js",
          line: 1,
        }));
        const read = readFixSpec(`Please fix:\n\n${fixSpec({ workItems, findings, steps: [] })}`);
        const sorted = items.toSorted((a, b) => a.priority.localeCompare(b.priority));
        expect(read.map(({ priority, fields }) => ({ priority, test: fields.get("Acceptance") }))).toEqual(sorted);
      }),
    );
  });

  it("is refused where a finding would be lost", () => {
    const head = "---\nassay: fix-spec\nversion: 1\n---\n";
    expect(() => readFixSpec(`${head}## F1: urgent`)).toThrow(/cannot be read/);
    expect(() => readFixSpec(`${head}## F1: P0 a\n## F1: P1 b`)).toThrow(/two findings/);
    expect(() => readFixSpec(head.replace("1", "2"))).toThrow(/Update Assay/);
    expect(readFixSpec("# Coupons")).toBeUndefined();
  });
});

describe("the spec", () => {
  it("is read back as it was written", () =>
    fc.assert(
      fc.asyncProperty(fc.array(sentence, { minLength: 1 }), fc.array(sentence), async (texts, questions) => {
        const criteria = texts.map((text, index) => ({ id: `AC-${index + 1}`, text }));
        const text = specText({ title: "T", criteria, questions, assumptions: ["AC-99: is not a criterion."] });
        expect(await readSpec(text)).toEqual({ title: "T", criteria, questions, text });
      }),
    ));

  it("numbers what a person adds without an id, or with one that is taken", async () => {
    const { criteria } = await readSpec(
      "## Acceptance criteria\n\n* It rounds.\n* AC-1: It adds.\n* AC-1: It subtracts.\n",
    );
    expect(criteria.map(({ id }) => id)).toEqual(["AC-2", "AC-1", "AC-3"]);
  });
});

describe("features.json", () => {
  const statusesOf = (text, status = "tested") =>
    withStatuses(
      text,
      readFeatures(text, "features.json")
        .slice(0, 1)
        .map((one) => ({ ...one, status })),
    );

  it.each([
    [
      '[{"id":"a","title":"x","status":"todo"},{"id":"b","title":"y","status":"todo"}]',
      '"status":"todo"',
      '"status":"tested"',
    ],
    [
      '{ "features": [\n\t{\n\t\t"id": 7,\n\t\t"criteria": [{ "text": "x" }], // why\n\t},\n] }',
      '"id": 7,',
      '"id": 7,\n\t\t"status": "tested",',
    ],
    ['[{"description": "x", "passes": false, "n": 1.50}]', "false", "true"],
    ['{"login": {"title": "x", "status": "done", "test_status": null}}', "null", '"tested"'],
  ])("changes only the status in %s", (text, from, to) => {
    expect(statusesOf(text)).toBe(text.replace(from, to));
  });

  it("tags each criterion so that a test can name it, and knows what is done", () => {
    const text = JSON.stringify([
      { id: "F-1", criteria: ["adds", "AC-7: rounds"] },
      { id: 2, title: "ships", status: "done" },
      { description: "taxes" },
    ]);
    const criteria = withTags(readFeatures(text, "features.json"));
    expect(criteria.map(({ tag }) => tag)).toEqual(["F-1-AC-1", "F-1-AC-7", "feature-2", "features-AC-2"]);
    expect(criteria.map(featuresDone(text))).toEqual([false, false, true, false]);
  });
});

it("finds an id in a test's name or above it, and not inside a longer one", async () => {
  const file = await readCode(
    "a.test.js",
    'test("F-1-AC-2: a", () => {});\n// AC-2\ntest("b", () => {});\ntest("AC-20", () => {});',
  );
  const criteria = [{ id: "AC-2" }, { id: "F-1-AC-2" }];
  const ids = file.tests.map((test) => criteriaOf({ name: test.name, test, file }, criteria).map(({ id }) => id));
  expect(ids).toEqual([["F-1-AC-2"], ["AC-2"], []]);
});

it.each([
  ["a.test.js", 'describe("s", () => {\n  it("a", () => {\n    f();\n  });\n  it("b", () => {\n    f();\n  });\n});\n'],
  ["test_a.py", "from shop import f\n\n\ndef test_a():\n    assert f()\n\n\ndef test_b():\n    assert f()\n"],
  [
    "test_b.py",
    "from unittest import TestCase\n\nclass T(TestCase):\n    def test_a(self):\n        f()\n\n    def test_b(self):\n        f()\n",
  ],
  [
    "a_test.go",
    'package a\n\nimport "testing"\n\nfunc TestA(tt *testing.T) {\n\tf()\n}\n\nfunc TestB(t *testing.T) {\n\tf()\n}\n',
  ],
  ["a_spec.rb", 'describe "s" do\n  it "a" do\n    f\n  end\n  it "b" do\n    f\n  end\nend\n'],
  [
    "ATest.java",
    "import org.junit.jupiter.api.Test;\nclass ATest {\n  @Test\n  void a() { f(); }\n  @Test\n  void b() { f(); }\n}\n",
  ],
  ["tests/a.rs", "#[test]\nfn a() { f(); }\n#[test]\nfn b() { f(); }\n"],
])("marks one test of %s as pending", async (path, text) => {
  const file = await readCode(path, text);
  const marked = await readCode(path, withPending(file, file.tests.slice(0, 1)));
  expect(marked.errorLine).toBeUndefined();
  expect(marked.tests.map((test) => outrightSkip(test) !== undefined)).toEqual([true, false]);
});
