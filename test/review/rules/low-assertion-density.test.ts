import { describeRule, js } from "../harness.ts";

const steps = (count: number) => "step();\n".repeat(count);

describeRule("low-assertion-density", {
  notes: { "forty steps and one check": js(`${steps(40)}expect(total()).toBe(1);`) },
  quiet: {
    "a short test": js(`${steps(5)}expect(total()).toBe(1);`),
    "a long expected value": js(`expect(all()).toEqual([${"1,\n".repeat(60)}]);`),
  },
});
