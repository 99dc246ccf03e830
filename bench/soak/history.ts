import type { AppServer } from "../../test/app/support/server.ts";
import type { FakeGitHub } from "../../test/fakes/github/github.ts";

/** All that explains how a pull request ended: its deliveries, its jobs and their log lines, and its check runs. */
export function historyOf(pull, github: FakeGitHub, servers: AppServer[]): string {
  const { repo, number } = pull;
  const deliveries = github.deliveries.filter(
    ({ sent: { payload } }) =>
      payload.repository.full_name === repo.fullName && (payload.pull_request ?? payload.issue).number === number,
  );
  const guids = new Set(deliveries.map(({ guid }) => guid));
  const attempts = deliveries.map(({ delivered_at, guid, event, status_code, sent: { payload } }) => {
    const what = payload.comment?.body ?? payload.pull_request.head.sha.slice(0, 7);
    return `${delivered_at} GitHub: ${guid} ${event} (${what}) got ${status_code}`;
  });
  const logged = servers.flatMap(({ logs }, index) =>
    logs
      .filter(({ delivery }) => guids.has(delivery))
      .map(({ time, ...entry }) => `${time} server ${index + 1}: ${JSON.stringify(entry)}`),
  );
  const checks = repo.checkRuns
    .filter(({ external_id }) => external_id.endsWith(`:${number}`))
    .map(({ head_sha, status, output }) => `Check run on ${head_sha.slice(0, 7)}, ${status}: ${output?.title ?? ""}`);
  const title = `${repo.fullName}#${number}, now at ${pull.headSha.slice(0, 7)}`;
  return [title, ...[...attempts, ...logged].sort(), ...checks].join("\n  ");
}
