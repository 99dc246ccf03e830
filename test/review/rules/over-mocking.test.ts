import { describeRule, js } from "../harness.ts";

const mocking = (...modules: string[]) => ({
  ...js("expect(total()).toBe(1);", modules.map((name) => `vi.mock("${name}");`).join("\n")),
  "src/a.ts": "",
  "src/b.ts": "",
  "src/c.ts": "",
});

describeRule("over-mocking", {
  notes: { "three of the project's modules": mocking("../src/a", "../src/b", "../src/c") },
  quiet: { "two, and others' modules": mocking("../src/a", "../src/b", "axios", "node:fs") },
});
