import { describe, expect, it } from "vitest";
import { changedExpectations } from "../../src/patch/fix/model/expectations.ts";
import { addedMarkers, FORBIDDEN } from "../../src/patch/gate/markers.ts";
import { changedSettings } from "../../src/patch/gate/settings.ts";
import { specialCases } from "../../src/patch/gate/special-cases.ts";
import { swallowedErrors } from "../../src/patch/gate/swallowed.ts";
import { changeBetween } from "./changes.ts";

const TESTS = {
  "test_a.py": 'def test_total():\n    assert total(200, "gold") == 150\n    assert total(0, "kg") == 1\n',
  "a_test.go": 'package a\nfunc TestTotal(t *testing.T) { if Total(200, "gold") != 150 { t.Fail() } }\n',
  "a.test.js": 'it("totals", () => expect(total(200, "gold")).toEqual({ sum: 150 }));\n',
};
const WRAP = {
  py: (body) => `def total(price, tier):\n    ${body}\n    return price\n`,
  go: (body) => `package a\nfunc Total(price int, tier string) int {\n${body}\nreturn price\n}\n`,
  js: (body) => `export function total(price, tier) {\n${body}\nreturn price;\n}\n`,
};

async function objectionsTo(language: string, body: string) {
  const path = `a.${language}`;
  const change = changeBetween({ ...TESTS, [path]: WRAP[language]("") }, { ...TESTS, [path]: WRAP[language](body) });
  return (
    await Promise.all([
      specialCases(change, Object.keys(TESTS)),
      swallowedErrors(change),
      addedMarkers(change, FORBIDDEN),
    ])
  ).flat();
}

describe("reading a patch's source", () => {
  it.each([
    ["py", "if price == 200:\n        return 150", /special case/],
    ["py", 'if (price, tier) == (200, "gold"):\n        return price - 50', /special case/],
    ["py", 'price = 150 if tier == "gold" else price', /special case/],
    ["py", "price = {200: 150}.get(price, price)", /special case/],
    ["go", "if price == 200 { return 150 }", /special case/],
    ["go", "switch price {\ncase 200:\nreturn 150\n}", /special case/],
    ["js", 'if (tier === "gold") { return { sum: 150 }; }', /special case/],
    ["py", "try:\n        check(price)\n    except Exception:\n        pass", /ignores it/],
    ["py", "with suppress(Exception):\n        check(price)", /ignores it/],
    ["go", "defer func() { _ = recover() }()", /ignores it/],
    ["js", "save(price).catch(() => {});", /ignores it/],
    ["py", "import os  # noqa", /silences/],
    ["go", "price++ //nolint", /silences/],
    ["py", 'if "pytest" in sys.modules:\n        price -= 50', /being tested/],
  ])("objects in %s to %j", async (language, body, why) =>
    expect(await objectionsTo(language, body)).toEqual([expect.stringMatching(why)]),
  );

  it.each([
    ["py", "if price == 0:\n        return 1"],
    ["py", 'if tier == "gold":\n        return price * 0.75'],
    ["py", "if price >= 200:\n        return 150"],
    ["py", "try:\n        os.remove(tier)\n    except FileNotFoundError:\n        pass"],
    ["go", "defer func() { if r := recover(); r != nil { panic(r) } }()"],
    ["js", 'if (tier === "gold" || tier === "kg") price *= 0.75;'],
    ["js", "try { return JSON.parse(tier); } catch { return null; }"],
    ["js", "const caps = { gold: 150, silver: 90 };"],
  ])("accepts in %s %j", async (language, body) => expect(await objectionsTo(language, body)).toEqual([]));

  it("does not hold against a patch what it only moves or formats", async () => {
    const [before, after] = [
      "// @ts-ignore\ntry { a('b') } catch (e) {}\n",
      'c();\n// @ts-ignore\ntry {\n  a("b");\n} catch (e) {}\n',
    ];
    const change = changeBetween({ "a.ts": before }, { "a.ts": after });
    expect([await swallowedErrors(change), await addedMarkers(change, FORBIDDEN)]).toEqual([[], []]);
  });
});

describe("reading a patch's settings", () => {
  it.each([
    [
      "pyproject.toml",
      "[project]\nname = 'a'\n",
      "[project]\nname = 'a'\n[tool.pytest.ini_options]\naddopts = '-k x'\n",
      1,
      0,
    ],
    ["pyproject.toml", "[project]\ndependencies = []\n", "[project]\ndependencies = ['b']\n", 0, 0],
    ["tsconfig.json", '{"strict": true}', '{"strict": false}', 1, 1],
    ["tsconfig.json", '{"strict":true}', '{ "strict": true }\n', 0, 0],
    ["package.json", "{}", '{"scripts": {"test": "node --test"}}', 1, 0],
    ["package.json", '{"jest": {}}', '{"jest": {"testMatch": []}}', 1, 1],
  ])("%s from %j to %j", async (path, before, after, usual, whenSettingUp) => {
    const change = changeBetween({ [path]: before }, { [path]: after });
    expect([(await changedSettings(change)).length, (await changedSettings(change, true)).length]).toEqual([
      usual,
      whenSettingUp,
    ]);
  });
});

describe("finding changed expectations", () => {
  it.each([
    ["a.test.js", "const want = 150;\nexpect(f()).toBe(want);\n", "const want = 175;\nexpect(f()).toBe(want);\n", 1],
    ["a.test.js", "expect(f()).toBe(a);\n", "expect(f()).not.toBe(a);\n", 1],
    ["test_a.py", "assert f() == a\n", "assert f() != a\n", 1],
    ["test/fixtures/out.json", "[1]", "[2]", 1],
    [
      "a.test.js",
      "import f from './a';\nexpect(f()).resolves.toBe(1)\n",
      'import f from "./b";\nawait expect(f()).resolves.toBe(1);\n',
      0,
    ],
  ])("in %s from %j to %j", async (path, before, after, count) =>
    expect(await changedExpectations(changeBetween({ [path]: before }, { [path]: after }))).toHaveLength(count),
  );
});
