import { findDashboard } from "../../github/dashboard/issue.ts";
import type { Finding } from "../../report/finding.ts";
import { describeError } from "../../support/errors.ts";
import { type Sample, unpackHistory } from "../dashboard/history.ts";
import type { Workspace } from "../workspace.ts";
import { isDemoted, reasonsOf, weightsOf } from "./weights.ts";

/** What the team's answers mean for a review. */
export interface Lessons {
  isDemoted: (finding: Finding) => boolean;
  /** Why findings were dismissed, each as `rule: reason`. */
  dismissals: string[];
}

const samplesByWorkspace = new WeakMap<Workspace, Promise<Sample[]>>();

/** It calls GitHub only where there is a dashboard, and once for a workspace. */
export async function lessonsOf(workspace: Workspace): Promise<Lessons> {
  const { config } = workspace;
  const reading = samplesByWorkspace.get(workspace) ?? readSamples(workspace);
  samplesByWorkspace.set(workspace, reading);
  const samples = await reading;
  const weights = weightsOf(samples, config);
  return {
    isDemoted: (finding) => isDemoted(finding, weights),
    dismissals: reasonsOf(samples, config).map(({ rule, reason }) => `${rule}: ${reason}`),
  };
}

async function readSamples({ session, config: { dashboard, learning } }: Workspace): Promise<Sample[]> {
  if (!dashboard.enabled || !learning.enabled) return [];
  try {
    return unpackHistory((await findDashboard({ ...session, title: dashboard.title }))?.copies).samples;
  } catch (error) {
    // A review with the starting weights is better than none.
    session.log(`Could not read what was learned (${describeError(error)})`);
    return [];
  }
}
