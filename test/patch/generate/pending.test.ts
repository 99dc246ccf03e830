import { expect, it } from "vitest";
import { readCode } from "../../../src/code/read.ts";
import { wholeTests } from "../../../src/patch/generate/new-tests.ts";
import { withPending } from "../../../src/patch/generate/spec/pending.ts";
import { runTests } from "../../../src/runners/run-tests.ts";
import { discovered, PROJECTS, SYSTEM_FIRST } from "../../runners/projects.ts";
import { createRepo } from "../../support/repo.ts";

it.for(["unittest", "go", "rspec", "minitest", "cargo"])(
  "%s skips a test that is marked as pending",
  async (name, { skip }) => {
    const { works, file: path, files } = PROJECTS[name];
    skip(!works);
    const file = await readCode(path, files[path]);
    const failing = wholeTests(file).filter(({ at }) => file.source.slice(at).includes("subtracts"));
    const repo = createRepo({ ...files, [path]: withPending(file, failing) });
    const [
      {
        tests: [command],
      },
    ] = (await discovered(repo)).projects;

    const { outcome, tests } = await runTests(command, { root: repo.root }, { files: [path], env: SYSTEM_FIRST });
    const statusOf = (pattern) => tests.find((test) => pattern.test(test.name))?.status;
    expect([outcome, statusOf(/adds/), statusOf(/subtracts|TestGroup/)]).toEqual(["passed", "passed", "skipped"]);
  },
);
