import { describeRule, go, java, js, minitest, py, rspec } from "../harness.ts";

const two = (top: string, write: string, read: string) => ({
  "a.test.js": `${top}\nit("adds", () => {\n${write}\nexpect(f()).toBe(1); });\nit("reads", () => { ${read} });`,
});

describeRule("shared-state", {
  flags: {
    "an imported setting": py(
      "assert settings.DEBUG",
      "from shop import settings\ndef test_sets():\n    settings.DEBUG = True",
    ),
    "a variable that the product reads": {
      ...two('import { region } from "./region";', 'process.env.REGION = "eu";', 'expect(region()).toBe("eu");'),
      "region.js": "export function region() { return process.env.REGION; }",
    },
    "an id handed on": two("let id;", "id = create(); // <--", "expect(load(id)).toBe(1);"),
    "an object that is filled": two("const cart = new Cart();", "cart.add(1);", "expect(cart.total()).toBe(1);"),
    "the environment": two("", 'process.env.REGION = "eu";', 'expect(process.env.REGION).toBe("eu");'),
    "a global": py("assert load(ID) == 1", "ID = None\ndef test_adds():\n    global ID\n    ID = create()"),
    "a class attribute": {
      "test_a.py":
        "class TestA:\n    seen = []\n    def test_a(self):\n        self.seen.append(1)\n    def test_b(self):\n        assert self.seen == [1]\n",
    },
    "a package variable": go(
      "assert.Equal(t, 1, len(seen))",
      "var seen []int\nfunc TestAdds(t *testing.T) { seen = append(seen, 1) }",
    ),
    "a static field": java(
      "assertEquals(1, seen.size());",
      "static List<Integer> seen = new ArrayList<>();\n@Test void adds() { seen.add(1); }",
    ),
    "a Ruby global": rspec("expect($id).to eq 1", 'it "adds" do\n$id = create\nend'),
    ENV: minitest('assert_equal "eu", ENV["REGION"]', 'def test_sets\nENV["REGION"] = "eu"\nend'),
  },
  quiet: {
    "a write that must throw": two(
      "const shop = new Map();",
      'expect(() => { shop.set("a", 1); }).toThrow();',
      'expect(shop.get("a")).toBe(undefined);',
    ),

    "the globals of a page": js(
      "await page.evaluate(() => { shop.open = true; });",
      'declare const shop: Shop;\nit("a", async () => { expect(await page.evaluate(() => shop.open)).toBe(false); });',
    ),
    "a deferred helper": go(
      'assert.Equal(t, "", os.Getenv("A"))',
      'import "os"\nfunc TestSets(t *testing.T) { defer restoreEnv()()\nos.Setenv("A", "1") }',
    ),
    "a using declaration": two("const pool = open();", "await using pool = open();", "expect(pool.size).toBe(1);"),
    "a reset in a hook": two(
      "const seen = [];\nafterEach(() => { seen.length = 0; });",
      "seen.push(1);",
      "expect(seen).toEqual([]);",
    ),
    "a variable that each test sets": two("let cart;", "cart = make();", "cart = make(); expect(cart.total).toBe(0);"),
    "a test that tidies up": two(
      "",
      'process.env.A = "1"; f(); delete process.env.A;',
      "expect(process.env.A).toBe(undefined);",
    ),
    "a counter for ids": two("let next = 0;", "create(next++);", "expect(create(next++)).toBe(1);"),
    "different keys": two("const seen = {};", "seen.a = 1;", "expect(seen.b).toBe(undefined);"),
    "an instance field": java(
      "assertEquals(0, seen.size());",
      "List<Integer> seen = new ArrayList<>();\n@Test void adds() { seen.add(1); }",
    ),
    "t.Setenv": go('assert.Equal(t, "", os.Getenv("A"))', 'func TestSets(t *testing.T) { t.Setenv("A", "1") }'),
  },
});
