import { describe, expect, it } from "vitest";
import { limitBreaches } from "../../src/code/patch-limits.ts";
import { patchContext } from "../../src/commands/patching.ts";
import { parseConfig } from "../../src/config/load.ts";
import { patchDiff } from "../../src/patch/commits.ts";
import { Halt } from "../../src/patch/job.ts";
import { runPipeline } from "../../src/patch/pipeline.ts";
import { Repository } from "../../src/repo/repository.ts";
import { tempFolder } from "../support/files.ts";
import { createRepo } from "../support/repo.ts";
import { contextOf, stagesOf } from "./support.ts";

const writing = (name: string, file = `${name}.md`) => ({
  name,
  run: async ({ worktree }) => {
    worktree.write(file, `${name}\n`);
    return { subject: `Write the ${name}`, evidence: `Evidence of the ${name}.` };
  },
});

async function run(repo, job = {}, options = {}) {
  const usual = {
    command: "implement",
    stages: [writing("spec"), writing("plan")],
    prove: () => ({ shown: [], objections: [] }),
  };
  return runPipeline({ ...usual, ...job }, { noSandbox: true, ...options }, await patchContext(await contextOf(repo)));
}

describe("the pipeline", () => {
  it("stops after a stage, and resumes in another clone from the branch and a person's edits", async () => {
    const repo = createRepo({ "README.md": "" });
    const first = await run(repo, {}, { stopAfter: "spec" });
    expect([stagesOf(first), first.draft.unfinished]).toEqual([["spec"], "--stop-after spec"]);
    repo.git("checkout", "--quiet", first.patch.branch);
    const commit = repo.commit({ "spec.md": "Better\n" }, "Sharpen the spec");

    const root = tempFolder();
    repo.git("clone", "--quiet", "--branch=main", repo.root, root);
    const { patch, draft } = await run({ root }, { onTopOf: { commit, resume: true } });
    expect([patch.base, draft.unfinished]).toEqual([commit, undefined]);
    expect(repo.git("-C", root, "log", "--format=%s", `main..${patch.branch}`)).toBe(
      "qa(plan): Write the plan\nSharpen the spec\nqa(spec): Write the spec",
    );
  });

  it("keeps the finished stages when one halts, and drops that one's edits", async () => {
    const halting = {
      name: "plan",
      run: (workshop) =>
        writing("plan")
          .run(workshop)
          .then(() => Promise.reject(new Halt("Which currency?"))),
    };
    const report = await run(createRepo(), { stages: [writing("spec"), halting, writing("code")] });
    expect(report.patch.commits).toEqual([
      {
        subject: "qa(spec): Write the spec",
        body: "Evidence of the spec.",
        files: [{ path: "spec.md", mode: "100644", base64: btoa("spec\n") }],
      },
    ]);
    expect(report.steps.map(({ status }) => status)).toEqual(["ran", "failed", "skipped", "ran"]);
    expect(report.verdict).toBe("incomplete");
  });

  it("updates its own branch, but never one that holds someone's commit or is checked out", async () => {
    const repo = createRepo();
    const branchOf = async () => (await run(repo, { topic: "Cart!" })).patch.branch;
    expect([await branchOf(), await branchOf()]).toEqual(["qa/implement-cart", "qa/implement-cart"]);
    repo.git("checkout", "--quiet", "qa/implement-cart");
    const theirs = repo.commit({ "spec.md": null });
    expect(await branchOf()).toBe("qa/implement-cart-2");
    repo.git("checkout", "--quiet", "main");
    expect(await branchOf()).not.toBe("qa/implement-cart");
    expect(repo.git("rev-parse", "qa/implement-cart")).toBe(theirs);
  });

  it("makes no branch when the proof objects, or when a stage crashes", async () => {
    const repo = createRepo();
    const report = await run(repo, { prove: () => ({ shown: [], objections: ["No."] }) });
    expect([report.patch, report.refusals]).toEqual([undefined, ["No."]]);
    await expect(
      run(repo, { stages: [writing("spec"), { name: "plan", run: () => Promise.reject(new Error("Crash")) }] }),
    ).rejects.toThrow("Crash");
    expect(repo.git("branch", "--list", "qa/*")).toBe("");
  });

  it("carries a path with quotes and spaces to the branch and to a diff", async () => {
    const repo = createRepo();
    const { patch } = await run(repo, { stages: [writing("spec", 'a "b" é.md')] });
    expect(repo.git("show", `${patch.branch}:a "b" é.md`)).toBe("spec");
    expect(await patchDiff(new Repository(repo.root), patch)).toMatch(/new file mode 100644[^]*\+spec$/);
  });

  it("refuses a command that the config turns off", () =>
    expect(run(createRepo({ ".github/qa.yml": "patch:\n  implement: off\n" }))).rejects.toThrow(
      /turns `implement` off/,
    ));
});

describe("the limits that publishing checks again", () => {
  const breaches = async (command: string, ...paths: string[]) => {
    const files = paths.map((path) => ({ path, mode: "100644", base64: "" }));
    return limitBreaches(
      command,
      [{ subject: "", body: "", files }],
      await parseConfig("patch: { max-files: 2, protected: [db] }"),
    );
  };

  it.each([
    "../a.js",
    "/a.js",
    "a/../../b.js",
    "a\\b.js",
    ".git/config",
    "a/.GIT/hooks/b",
    ".GitHub/Workflows/ci.yml",
    ".github/actions/a/action.yml",
    ".github/qa.yaml",
    ".gitlab-ci.yml",
    "db/schema.sql",
  ])("refuses %s", async (path) =>
    expect(await breaches("fix", path)).toEqual([expect.stringMatching(/may not change/)]),
  );

  it("keeps generate to tests, and any command to the size limit", async () => {
    expect(await breaches("fix", "src/a.js", "docs/workflows/a.md")).toEqual([]);
    expect(await breaches("generate", "src/a.js", "test/a.test.js")).toEqual(["`generate` may not change `src/a.js`."]);
    expect(await breaches("fix", "a", "b", "c")).toEqual([expect.stringMatching(/max-files/)]);
  });
});
