import { setTimeout as sleep } from "node:timers/promises";
import { type AppServer, until } from "../../test/app/support/server.ts";
import type { FakeGitHub } from "../../test/fakes/github/github.ts";
import { drain } from "./drain.ts";
import { historyOf } from "./history.ts";
import { COMMANDS_PER_PULL, DELIVERIES_PER_PULL, FINDINGS_PER_PULL, seeded, traffic } from "./traffic.ts";

const FAULTS = [
  "error-before",
  "error-after",
  "drop-before",
  "drop-after",
  "cut-short",
  "rate-limit",
  "secondary-rate-limit",
];
const RATE = 50;

/** Sends a busy day's deliveries to running servers while GitHub misbehaves and they are killed, then audits GitHub. */
export async function soak(
  github: FakeGitHub,
  servers: AppServer[],
  { pulls: pullCount, kills, seed = 1, faultRate = 0.05, onProgress = () => {} },
) {
  const random = seeded(seed);
  const pick = (items) => items[Math.floor(random() * items.length)];
  const { pulls, deliveries } = traffic(github, pullCount, random);
  github.interceptors.push(() => (random() < faultRate ? pick(FAULTS) : undefined));
  github.onRedeliver = ({ sent, guid }) => pick(servers).send(sent, guid, { redelivery: true });

  const total = pullCount * DELIVERIES_PER_PULL;
  const killPoints = Array.from({ length: kills }, (_, index) => Math.floor(((index + 1) * total) / (kills + 1)));
  const answers = [];
  let killed = 0;
  for (const { event, guid } of deliveries) {
    answers.push(pick(servers).send(event, guid));
    await sleep(1000 / RATE);
    if (!killPoints.includes(answers.length)) continue;
    onProgress(`${answers.length} of ${total} sent`);
    const victim = servers[killed++ % servers.length];
    await untilWorking(victim);
    // The next deliveries are on the wire as it dies, and one more finds it gone.
    const dying = [1, 2].flatMap(() => deliveries.next().value ?? []);
    answers.push(
      ...dying.map((delivery, index) => sleep(index * 200).then(() => victim.send(delivery.event, delivery.guid))),
    );
    await sleep(random() * 10);
    await victim.stop("SIGKILL");
    await Promise.all(answers);
    await victim.start();
  }
  const statuses = await Promise.all(answers);

  const isWrong = (pull) => audit(pull).length > 0;
  const stalls = await drain(servers[0], () => !pulls.some(isWrong), onProgress);
  const failed = pulls.filter(isWrong);

  return {
    sent: statuses.length,
    acknowledged: statuses.filter((status) => status === 202).length,
    redelivered: github.deliveries.filter(({ redelivery }) => redelivery).length,
    killed,
    calls: github.calls.length,
    faults: [...github.calls, ...github.gitCalls].filter(({ fault }) => fault).length,
    problems: [...failed.flatMap(audit), ...stalls, ...github.violations],
    histories: failed.map((pull) => historyOf(pull, github, servers)),
  };
}

/** So that the kill cuts work short, unless there is none. */
function untilWorking(server: AppServer) {
  const count = (state) => server.metric(`assay_queue_tasks{state="${state}"}`);
  return until(async () => (await count("running")) > 0 || (await count("waiting")) === 0);
}

/** Where a pull request differs from one whose every delivery was handled exactly once. */
function audit(pull): string[] {
  const ours = pull.comments.filter(({ user }) => user.type === "Bot");
  const commands = pull.comments.filter(({ body }) => body === "/qa help");
  const answersTo = ({ id }) => ours.filter(({ body }) => new RegExp(`<!--.*\\b${id}\\b.*-->`).test(body)).length;
  const checks = pull.repo.checkRuns.filter(
    (check) => check.head_sha === pull.headSha && check.external_id.endsWith(`:${pull.number}`),
  );
  const counts = [
    ["commands answered once", commands.filter((command) => answersTo(command) === 1).length, COMMANDS_PER_PULL],
    ["commands with eyes", commands.filter(({ reactions }) => reactions.length === 1).length, COMMANDS_PER_PULL],
    ["comments, with the summary", ours.length, COMMANDS_PER_PULL + 1],
    ["summaries of the last commit", ours.filter(({ body }) => body.includes(pull.headSha.slice(0, 7))).length, 1],
    ["inline comments", pull.reviewComments.length, FINDINGS_PER_PULL],
    ["files with an inline comment", new Set(pull.reviewComments.map(({ path }) => path)).size, FINDINGS_PER_PULL],
    ["check runs on the last commit", checks.length, 1],
    ["unfinished check runs there", checks.filter(({ status }) => status !== "completed").length, 0],
  ];
  return counts
    .filter(([, actual, expected]) => actual !== expected)
    .map(([what, actual, expected]) => `${pull.repo.fullName}#${pull.number}: ${actual} ${what}, not ${expected}`);
}
