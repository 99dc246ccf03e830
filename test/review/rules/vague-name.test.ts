import { describeRule, js, py } from "../harness.ts";

describeRule("vague-name", {
  notes: { "it works": js("f();", "", "it works"), test1: py("f()", "", "test1()") },
  quiet: {
    "a name with a case": js("f();", "", "works offline"),
    "a name in another script": js("f();", "", "合計する 1"),
  },
});
