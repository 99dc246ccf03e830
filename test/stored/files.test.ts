import fs from "node:fs";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { parse } from "yaml";
import * as z from "zod";
import { newOffenders } from "../../src/audit/static/baseline.ts";
import { readTrend } from "../../src/audit/trend.ts";
import { parseReport } from "../../src/bot/intake.ts";
import { parseRequest } from "../../src/bot/request.ts";
import { defaultConfig, parseConfig } from "../../src/config/load.ts";
import { Memory } from "../../src/model/memory.ts";
import { troubledPaths } from "../../src/prove/history.ts";
import { Repository } from "../../src/repo/repository.ts";
import { render } from "../../src/report/render.ts";
import { folderCache } from "../../src/support/cache.ts";
import { readJobLog } from "../../src/triage/ci/job-log.ts";
import { createRepo } from "../support/repo.ts";
import { stored, storedPath } from "./stored.ts";

const snapshotOf = (files) => new Repository(createRepo(files).root).workingTree();

it.each(fs.readdirSync(storedPath("reports")))("the report %s opens whole, and renders", async (name) => {
  const text = stored(`reports/${name}`);

  const report = parseReport(Buffer.from(text));

  expect(report).toMatchObject(JSON.parse(text));
  expect(await render(report, "markdown")).toContain(report.steps[0].name);
});

it("a config that sets every key opens whole", async () => {
  expect(await parseConfig(stored("qa.yml"))).toMatchObject(parse(stored("qa.yml")));
});

it("a workflow's request opens whole", () => {
  expect(parseRequest(stored("request.json"))).toMatchObject(JSON.parse(stored("request.json")));
});

it("a trend opens whole", () => {
  expect(readTrend(storedPath("trend.csv")).points).toEqual([
    {
      date: "2026-12-21T08:54:44.831Z",
      commit: "d24cae71a5a52653d63bce575a93ba77ca16d0f8",
      score: 75,
      dimensions: { "test quality": 76, security: 100, "static analysis": 36 },
    },
  ]);
});

it("a baseline still excuses its offender, and no other", async () => {
  const branches = Array.from({ length: 30 }, (_, n) => `  if (n === ${n}) return ${n};\n`).join("");
  const source = `export function grade(n) {\n${branches}}\n`;
  const head = await snapshotOf({
    "baseline.json": stored("baseline.json"),
    "src/long.js": source,
    "src/new.js": source,
  });

  const { findings } = await newOffenders("baseline.json", { head, trusted: head, paths: head.paths }, defaultConfig());

  expect(findings).toMatchObject([{ path: "src/new.js", rule: "complex-function" }]);
});

describe("the cache", () => {
  const cache = folderCache(storedPath("cache"));

  it("still holds an answer that was paid for", async () => {
    const memory = new Memory(cache, await snapshotOf({ "a.js": "export {};\n" }));
    const answer = await memory.recall(["claude-sonnet-5-5", "Review.", "a.js"], z.object({ findings: z.unknown() }));
    expect(answer).toEqual({ findings: ["none"] });
  });

  it("still holds what a job's log said", async () => {
    const github = { connection: {}, fullName: "acme/shop" };
    const read = await readJobLog({ github, cache }, { id: 7, name: "test" });
    expect(read).toMatchObject(JSON.parse(stored("cache/200e6fd22d8b92f6.json")));
  });

  it("still holds the files whose proof failed", async () => {
    vi.setSystemTime("2026-12-02");
    onTestFinished(() => void vi.useRealTimers());
    const troubled = await troubledPaths({ cache }, undefined, ["src/cart.js", "src/tax.js"]);
    expect([...troubled.keys()]).toEqual(["src/cart.js"]);
  });
});
