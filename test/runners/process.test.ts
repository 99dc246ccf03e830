import { spawn } from "node:child_process";
import fs from "node:fs";
import http from "node:http";
import { describe, expect, it } from "vitest";
import { Repository } from "../../src/repo/repository.ts";
import { withWorktree } from "../../src/repo/worktree.ts";
import { testEnvironment } from "../../src/runners/environment.ts";
import { describeEnd, runProcess, startProcess } from "../../src/runners/process.ts";
import { runTests } from "../../src/runners/run-tests.ts";
import { tempFolder, writeFiles } from "../support/files.ts";
import { hasTool } from "../support/toolchains.ts";
import { installedRepo, PROJECTS, SYSTEM_FIRST } from "./projects.ts";

const shell = (script: string) => ({ folder: "", argv: ["sh", "-c", script] });
const PATIENT = { timeout: 60_000 };

function isAlive(pid: string) {
  return fs.existsSync(`/proc/${pid}`) && !/\) Z /.test(fs.readFileSync(`/proc/${pid}/stat`, "utf8"));
}

describe.skipIf(process.platform !== "linux")("a process", () => {
  it.skipIf(!hasTool("setsid", "true"))("takes its children and its daemons with it", async () => {
    const pids = [];
    const script = "sleep 600 & echo $!; (setsid sh -c 'echo $$; exec sleep 600' &); wait";
    const running = startProcess(shell(script), { root: tempFolder() }, { onLine: (line) => pids.push(line) });
    await expect.poll(() => pids.filter(isAlive), PATIENT).toHaveLength(2);
    expect((await running.stop()).end).toBe("stopped");
    await expect.poll(() => pids.filter(isAlive), PATIENT).toEqual([]);
  });

  it("ends when it exits, though a child holds its output open", async () => {
    const result = await runProcess(shell("sleep 600 & echo $!; exit 3"), { root: tempFolder() });
    expect(result).toMatchObject({ end: "exited", code: 3 });
    await expect.poll(() => isAlive(result.output.trim()), PATIENT).toBe(false);
  });

  it("is stopped at the time limit, whatever signals it ignores", async () => {
    const result = await runProcess(shell("trap '' TERM INT; sleep 600"), { root: tempFolder() }, { timeoutMs: 200 });
    expect(describeEnd(result, 200)).toBe("timed out after 0.2 s and was stopped");
  });

  it("is stopped when its output has no end, and little of that is kept", async () => {
    const result = await runProcess(shell("echo first; cat /dev/zero"), { root: tempFolder() });
    expect(describeEnd(result)).toContain("more than 256 MB");
    expect(result.output.length).toBeLessThan(2_000_000);
    expect(result.output.slice(0, 5)).toBe("first");
  });

  it("is reported when missing", async () => {
    expect((await runProcess({ folder: "", argv: ["no-such-runner"] }, { root: tempFolder() })).end).toBe("missing");
  });

  it("ends, and its worktree goes, when Assay is killed", async () => {
    const repo = installedRepo({});
    const script = `
      import { Repository } from "./src/repo/repository.ts";
      import { createWorktree } from "./src/repo/worktree.ts";
      import { runProcess } from "./src/runners/process.ts";
      const place = await createWorktree(new Repository(process.argv[1]));
      await runProcess({ folder: "", argv: ["sh", "-c", "echo $$ $PWD; sleep 600"] }, place, { onLine: (line) => console.log(line) });`;
    const assay = spawn(process.execPath, ["--import=tsx", "--input-type=module", "-e", script, repo.root]);
    const [pid, root] = (await new Promise((resolve) => assay.stdout.once("data", resolve)))
      .toString()
      .trim()
      .split(" ");
    expect([isAlive(pid), fs.existsSync(root)]).toEqual([true, true]);
    assay.kill("SIGKILL");
    await expect.poll(() => [isAlive(pid), fs.existsSync(root)], PATIENT).toEqual([false, false]);
  });
});

describe("the environment of tests", () => {
  const ours = {
    GITHUB_TOKEN: "a-token-of-some-length",
    "INPUT_GITHUB-TOKEN": "b",
    ANTHROPIC_API_KEY: "c",
    ACTIONS_RUNTIME_TOKEN: "d",
    PRIVATE_KEY: "e",
    GITHUB_ENV: "/file",
    COPY: "Bearer a-token-of-some-length",
    RENAMED: `ghp_${"x".repeat(36)}`,
  };
  const theirs = { JWT_SECRET: "f", DATABASE_URL: "postgres://app:pw@localhost/app" };

  it("has none of our secrets under any name, and keeps the project's own", () => {
    const env = testEnvironment({ ...ours, ...theirs });
    expect(Object.keys(ours).filter((name) => name in env)).toEqual([]);
    expect(env).toMatchObject({ ...theirs, CI: "true", GOPROXY: "off" });
  });

  it("has no credentials at all in a sandbox", () => {
    expect(Object.keys(testEnvironment(theirs, { strict: true })).filter((name) => name in theirs)).toEqual([]);
  });
});

describe.skipIf(!hasTool("bwrap", "--unshare-all", "--ro-bind", "/", "/", "true"))("the sandbox", () => {
  it("writes only to the worktree, and sees neither other files nor our process", async () => {
    const repo = installedRepo({ "a.txt": "a" });
    const elsewhere = tempFolder();
    writeFiles(elsewhere, { "note.txt": "private" });
    const attempts = {
      worktree: "echo b > a.txt",
      git: "echo b > .git/config",
      checkout: `cat ${repo.root}/a.txt`,
      elsewhere: `cat ${elsewhere}/note.txt`,
      process: `test -e /proc/${process.pid}`,
    };
    const script = Object.entries(attempts).map(([name, attempt]) => `(${attempt}) >/dev/null 2>&1 && echo ${name}`);
    const { output } = await withWorktree(new Repository(repo.root), {}, (place) =>
      runProcess(shell(script.join("\n")), place, { sandbox: {} }),
    );
    expect(output).toBe("worktree\n");
  });

  it("reaches a server only when the network is allowed", async () => {
    const server = http.createServer((_, response) => response.end());
    await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
    const call = { folder: "", argv: ["node", "-e", `fetch("http://127.0.0.1:${server.address().port}")`] };
    const place = { root: tempFolder() };
    const codes = [];
    for (const network of [false, true]) codes.push((await runProcess(call, place, { sandbox: { network } })).code);
    server.close();
    expect(codes).toEqual([1, 0]);
  });

  it.each([
    ["vitest", ["vitest", "run"]],
    ["pytest", ["pytest"]],
    ["cargo", ["cargo", "test"]],
    ["rspec", ["rspec"]],
  ])("runs %s", async (runner, argv) => {
    const command = { runner, argv, folder: "", targets: [], before: [], evidence: [] };
    const run = await withWorktree(new Repository(installedRepo(PROJECTS[runner].files).root), {}, (place) =>
      runTests(command, place, { sandbox: {}, env: SYSTEM_FIRST }),
    );
    expect(run.tests, run.output).toHaveLength(4);
  });
});
