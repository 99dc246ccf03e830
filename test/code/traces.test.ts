import { describeRule, js, py } from "../review/harness.ts";

// A file is searched only if its text has a trace of the fault. Each spelling here is the only trace in its file.

const cases = (spellings: string[], project) => Object.fromEntries(spellings.map((code) => [code, project(code)]));

describeRule("fixed-sleep", {
  flags: cases(["sleep", "delay", "wait", "waitMs", "pause", "timeout", "page.waitForTimeout"], (name) =>
    js(`await ${name}(500);\nexpect(total()).toBe(1);`),
  ),
});

describeRule("nondeterministic", {
  flags: {
    ...cases(["Math.random()", "crypto.randomInt(9)", "_.sample(A)", "_.shuffle(A)", "faker.number.int()"], (draw) =>
      js(`expect(isCheap(${draw})).toBe(true);`),
    ),
    ...cases(["Date.now()", "performance.now()", "process.hrtime()", "moment()", "dayjs()", "DateTime.now()"], (now) =>
      js(`expect(order().createdAt).toBe(${now});`),
    ),
    ...cases(["http://example.com", "https://example.com"], (url) =>
      js(`expect((await fetch("${url}")).ok).toBe(true);`),
    ),
  },
});

describeRule("swallowed-error", {
  flags: cases(
    [
      "try { expect(total()).toBe(1); } finally { return; }",
      "await expect(total()).resolves.toBe(1).catch(() => {});",
      "await expect(total()).resolves.toBe(1).then(done, () => {});",
    ],
    js,
  ),
});

const MODULES = ["tax", "stock", "mail"];
const sources = (extension) => Object.fromEntries(MODULES.map((name) => [`${name}.${extension}`, ""]));

describeRule("over-mocking", {
  notes: {
    ...cases(["vi.mock", "vi.doMock", "jest.unstable_mockModule"], (call) => ({
      ...sources("ts"),
      ...js("expect(total()).toBe(1);", MODULES.map((name) => `${call}("../${name}");`).join("\n")),
    })),
    ...cases(["patch", "patcher.setattr"], (call) => ({
      ...sources("py"),
      ...py(`${MODULES.map((name) => `${call}("${name}.load", 1)`).join("\n")}\nassert total() == 1`),
    })),
  },
});
