import * as z from "zod";
import type { GitHub } from "./client.ts";
import { marked, readMarker } from "./markers.ts";

/** What an issue of the monitor is about. Its marker holds this, so later releases must read it. */
const Watched = z.object({
  /** The name of the check. Empty for the monitor as a whole. */
  monitor: z.string(),
  id: z.string(),
  /** The digest of the page, operation or test. */
  subject: z.string(),
  since: z.iso.datetime(),
});
export type Watched = z.infer<typeof Watched>;
export type MonitorIssue = Watched & { number: number };

const Issue = z.object({ number: z.int(), body: z.string().nullish() });

export const isSameAlarm = (a: Watched, b: Watched) => a.monitor === b.monitor && a.id === b.id;

/** The open issues in which `creator` raised an alarm. */
export async function monitorIssues({ octokit, repo }: GitHub, creator: string): Promise<MonitorIssue[]> {
  const query = { ...repo, creator, state: "open", per_page: 100 } as const;
  return z
    .array(Issue)
    .parse(await octokit.paginate(octokit.issues.listForRepo, query))
    .flatMap(({ number, body }) => {
      const watched = Watched.safeParse(readMarker(body ?? "", "issue")).data;
      return watched ? { number, ...watched } : [];
    });
}

export async function openMonitorIssue(
  github: GitHub,
  creator: string,
  { title, markdown, watched }: { title: string; markdown: string; watched: Watched },
): Promise<void> {
  const body = marked("issue", watched, markdown);
  await github.createOnce<unknown>(
    () => github.octokit.issues.create({ ...github.repo, title, body }),
    async () => (await monitorIssues(github, creator)).find((issue) => isSameAlarm(issue, watched)),
  );
}
