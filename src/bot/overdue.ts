import { findDispatchedRun } from "../github/workflows.ts";
import { abandon, whyOverdue } from "./collect.ts";
import { DispatchRecord } from "./request.ts";
import type { Session } from "./session.ts";
import { pullSubject } from "./subject.ts";

/**
 * Says so if a run that an earlier job started for a pull request will bring no result. The App polls for that. The
 * Action is not there to, so the queued check run holds the request and a later job looks at it. It is a marker, so it
 * can only end a wait: no report is taken on its word.
 */
export async function noteOverdueRuns(session: Session, number: number): Promise<void> {
  const { target, head } = await pullSubject(session, number);
  for (const record of (await target.checks.awaited()).map(parseRecord)) {
    if (record?.request.number !== number || record.request.head !== head) continue;
    const run = await findDispatchedRun(session.github, { ...record, id: record.request.id });
    const reason =
      run?.status === "completed"
        ? "The workflow run ended without publishing a result. See its log, and ask again."
        : whyOverdue(record, run);
    // The run may have published since the check runs were read.
    target.checks.refresh();
    if (reason && (await target.checks.state(record.request.command)) === "pending") {
      await abandon(session, record.request, reason, run);
    }
  }
}

function parseRecord(json: string): DispatchRecord | undefined {
  try {
    return DispatchRecord.parse(JSON.parse(json));
  } catch {
    return undefined;
  }
}
