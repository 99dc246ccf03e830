import { describe, expect, it } from "vitest";
import { runTests } from "../../src/runners/run-tests.ts";
import { failuresOf } from "../../src/run/failures.ts";
import { discovered, installedRepo, PROJECTS, SYSTEM_FIRST } from "./projects.ts";

const withStatus = (run, status) => run.tests.filter((test) => test.status === status);

describe.each(Object.entries(PROJECTS))("%s", (runner, { files, file, line, works }) => {
  it.skipIf(!works)("counts exactly, selects by file and name, and tells a file that does not load", async () => {
    const repo = installedRepo(files);
    const [command] = (await discovered(repo)).projects[0].tests;
    expect(command.runner).toBe(runner);

    const all = await runTests(command, repo, { env: SYSTEM_FIRST, seed: 7 });
    expect(all.outcome, all.output).toBe("failed");
    expect(["passed", "failed", "skipped"].map((status) => withStatus(all, status).length)).toEqual([2, 1, 1]);
    expect(withStatus(all, "failed")[0]).toMatchObject({ name: expect.stringContaining("subtracts"), file });
    expect(withStatus(all, "failed")[0].message).toMatch(/2|3 - 1/);
    expect(failuresOf(command, all, repo.root)).toMatchObject([{ kind: "test", tool: runner, path: file, line }]);

    const { id } = all.tests.find((test) => test.name.includes("adds"));
    const one = await runTests(command, repo, { env: SYSTEM_FIRST, files: [file], names: [id] });
    expect(one.outcome, one.output).toBe("passed");
    expect(withStatus(one, "passed").map((test) => test.id)).toEqual([id]);

    const bailed = await runTests(command, repo, { env: SYSTEM_FIRST, files: [file], bail: true });
    expect(bailed.outcome, bailed.output).toBe("failed");
    expect(bailed.tests.filter((test) => /other/i.test(test.name))).toEqual([]);

    repo.write({ [file]: `${files[file]}\n)(` });
    const broken = await runTests(command, repo, { env: SYSTEM_FIRST, files: [file] });
    expect(broken.outcome, broken.output).toBe("broken");
    expect(failuresOf(command, broken, repo.root)[0].kind).toBe("compile");
    expect(repo.git("status", "--porcelain")).toBe(`M ${file}`);
  });
});
