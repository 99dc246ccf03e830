import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import { text } from "node:stream/consumers";
import { afterEach, describe, expect, it, vi } from "vitest";
import { commandHelp } from "../../src/cli/help.ts";
import { ENTRIES } from "../../src/cli/main.ts";
import { withProgress } from "../../src/cli/progress.ts";
import { wantsColour } from "../../src/report/terminal.ts";
import { bundled } from "../support/cli.ts";

it.each(ENTRIES)("the help of $name has an example of it", (entry) => {
  expect(commandHelp(entry, true).split("Examples:")[1]).toContain(`assay ${entry.name}`);
});

it.each([
  [true, {}, true],
  [true, { NO_COLOR: "1" }, false],
  [true, { NO_COLOR: "" }, true],
  [true, { TERM: "dumb" }, false],
  [false, {}, false],
  [false, { FORCE_COLOR: "1" }, true],
])("where isTTY is %s, with %j, colour is %s", (isTTY, env, expected) => {
  expect(wantsColour({ isTTY }, env)).toBe(expected);
});

describe("progress", () => {
  afterEach(() => void vi.useRealTimers().unstubAllEnvs());

  async function linesShown(isTTY: boolean, work) {
    vi.useFakeTimers().stubEnv("TERM", "xterm");
    let written = "";
    const write = (more) => Boolean((written += more));
    await withProgress({ isTTY, columns: 21, write }, "assay run", async (progress) => work(progress));
    vi.advanceTimersByTime(5000);
    return written.split("\r\x1b[2K").slice(1);
  }

  it("counts the time of silent work, and leaves nothing behind", async () => {
    const lines = await linesShown(true, (progress) => {
      vi.advanceTimersByTime(1000);
      progress("Testing");
      vi.advanceTimersByTime(1000);
    });
    expect(lines).toEqual(["0:01 assay run", "0:01 Testing", "0:02 Testing", ""]);
  });

  it("stays on one line, whatever the message", async () => {
    const lines = await linesShown(true, (progress) => ["a\nb\x1b[H", "試".repeat(15)].map((one) => progress(one)));
    expect(lines).toEqual(["a b\\u001b[H", `${"試".repeat(9)}…`, ""]);
  });

  it("is kept out of a pipe", async () => {
    expect(await linesShown(false, (progress) => progress("Testing"))).toEqual([]);
  });
});

it.each([
  ["stdout", "stderr", "--help", 0],
  ["stderr", "stdout", "nonsense", 2],
])("keeps its exit code, and is silent, when the reader of %s has gone", async (closed, open, word, code) => {
  const child = spawn(process.execPath, [bundled("cli.js"), word]);
  child[closed].destroy();
  expect(await Promise.all([text(child[open]), once(child, "exit")])).toEqual(["", [code, null]]);
});

it.skipIf(!fs.existsSync("/dev/full"))("says in one line that the disk is full", () => {
  const stdio = ["ignore", fs.openSync("/dev/full", "w"), "pipe"];
  const { status, stderr } = spawnSync(process.execPath, [bundled("cli.js"), "--help"], { stdio, encoding: "utf8" });
  expect([status, stderr]).toEqual([2, expect.stringMatching(/^assay: Cannot write the output \(ENOSPC.*\n$/)]);
});
