import { expect, onTestFinished } from "vitest";
import { FakeGitHub } from "./github.ts";

export { READ_ALL, WRITE_ALL } from "./auth.ts";
export { FakeGitHub } from "./github.ts";
export { found, refuse, Reply } from "./reply.ts";
export type { Routes } from "./rest.ts";
export * as events from "./webhooks.ts";

/** A GitHub for this one test, which fails if a request or a reply breaks the published schemas. */
export async function fakeGitHub(): Promise<FakeGitHub> {
  const github = await FakeGitHub.start();
  onTestFinished(() => {
    github.close();
    expect(github.violations).toEqual([]);
  });
  return github;
}
