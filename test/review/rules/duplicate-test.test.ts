import { describeRule } from "../harness.ts";

const method = (name: string, mark = "") => `    def ${name}(self):${mark}\n        assert total() == 1\n`;
const twice = (call: string) => ({ "a.test.js": `${call}\n${call}` });

describeRule("duplicate-test", {
  flags: {
    "a method that hides another": { "test_a.py": `class TestA:\n${method("test_a")}${method("test_a", " # <--")}` },
  },
  notes: { "two that both run": twice('it("totals", run);') },
  quiet: {
    "one name in two suites": twice('describe(name(), () => { it("totals", run); });'),
    "parameterised names": twice('it.each(rows)("totals %s", run);'),
    "two branches": { "test_a.py": `if windows:\n${method("test_a")}else:\n${method("test_a")}` },
  },
});
