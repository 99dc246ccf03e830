import fs from "node:fs";
import path from "node:path";
import { afterEach, beforeAll, describe, expect, it } from "vitest";
import { events, FakeGitHub } from "../fakes/github/index.ts";
import { appServer, hold, stores, until } from "./support/index.ts";
import { SOURCE, weakTests } from "./support/changes.ts";
import { signedHeaders } from "./support/server.ts";
import { expireLeases } from "./support/stores.ts";

const BOT = "assay[bot]";
const START_UP = ["apps/get-authenticated", "apps/list-webhook-deliveries"];
const answersOn = (pull) => pull.comments.filter(({ user }) => user.login === BOT);
const ask = (pull, line = "/qa help") => events.issueComment(pull, pull.comment(line));

describe.each(stores())("the server on $name", ({ create }) => {
  let github, server;
  let installations = 0;

  beforeAll(async () => {
    github = await FakeGitHub.start();
    server = appServer(github, { ...(await create()), ASSAY_ATTEMPTS: "2", ASSAY_CONCURRENCY: "2" });
    await server.start();
    return () => server.stop().then(() => github.close());
  });

  afterEach(() => {
    github.interceptors.length = 0;
    expect(github.violations.splice(0)).toEqual([]);
  });

  /** A pull request in a private repository of an installation of its own. */
  function newPull(files = {}, changes = weakTests(1)) {
    const installationId = ++installations;
    return github
      .createRepository({ ...SOURCE, ...files }, { owner: `team-${installationId}`, installationId, private: true })
      .openPull(changes);
  }

  const endings = (pull) =>
    server.logs.filter((entry) => entry.result && entry.repository === pull.repo.fullName).map(({ result }) => result);
  const isAnswerOn = (pull) => (call) =>
    call.operation === "issues/create-comment" && call.path.includes(pull.repo.fullName);

  it("reviews ten files in at most 15 calls, and a repeated delivery in none", async () => {
    const pull = newPull({}, weakTests(10));
    // What the server asks for once, at its start, is no part of a review.
    await until(() => START_UP.every((name) => github.calls.some(({ operation }) => operation === name)));
    const before = github.calls.length;
    await server.deliver(events.pullRequest(pull), "opened");
    const calls = github.calls.length;
    expect(calls - before).toBeLessThanOrEqual(15);
    expect(pull.repo.checkRuns).toMatchObject([{ status: "completed", conclusion: "neutral" }]);
    expect([pull.reviews.length, pull.reviewComments.length, answersOn(pull).length]).toEqual([1, 10, 1]);

    await server.deliver(events.pullRequest(pull), "opened");
    expect(github.calls).toHaveLength(calls);
  });

  it("says on the check run what is wrong with the config", async () => {
    const pull = newPull({ ".github/qa.yml": "fail-onn: warn\n" });
    await server.deliver(events.pullRequest(pull));
    expect(pull.repo.checkRuns).toMatchObject([
      { status: "completed", output: { summary: expect.stringContaining("fail-onn") } },
    ]);
    expect(pull.comments).toEqual([]);
  });

  describe("refuses", () => {
    const post = (body, headers = {}, secret = github.webhookSecret) =>
      fetch(`${server.url}/api/github/webhooks`, {
        method: "POST",
        duplex: "half",
        body: headers.chunked ? new Blob([body]).stream() : body,
        headers: { ...signedHeaders(secret, { name: "pull_request", guid: "refused", body }), ...headers },
      });
    const huge = () => `{"a":"${"x".repeat(25 * 2 ** 20)}"}`;

    it.each([
      ["another secret's signature", 401, () => post("{}", {}, "development")],
      ["no signature", 401, () => post("{}", { "x-hub-signature-256": "" })],
      ["no event name", 400, () => post("{}", { "x-github-event": "" })],
      ["broken JSON", 400, () => post("{")],
      ["JSON that is no object", 400, () => post("null")],
      ["an empty body", 400, () => post("")],
      ["a body over 25 MB", 413, () => post(huge())],
      ["such a body of unstated length", 413, () => post(huge(), { chunked: "yes" })],
      ["another path", 404, () => fetch(`${server.url}/setup/confirm`)],
    ])("%s with %d", async (_, status, request) => {
      expect((await request()).status).toBe(status);
    });
  });

  it("accepts an event that asks for nothing", async () => {
    expect(await server.send({ name: "ping", payload: { zen: "Keep it simple." } })).toBe(202);
  });

  it("answers a delivery while its work is still held up, and lets no installation take every place", async () => {
    const [busy, other] = [newPull(), newPull()];
    const holds = [
      hold(github, isAnswerOn(busy)),
      hold(github, (call) => call.path.includes(`${busy.repo.fullName}/issues/2`)),
    ];
    expect(await server.send(ask(busy))).toBe(202);
    await holds[0].reached;
    await server.send(ask(busy.repo.openIssue()));
    await server.send(ask(other));
    await until(() => answersOn(other).length === 1);
    for (const { release } of holds) release();
    await server.idle();
    expect(answersOn(busy)).toHaveLength(1);
  });

  it("reviews only the newest of the pushes that piled up", async () => {
    const pull = newPull();
    const held = hold(github, isAnswerOn(pull));
    await server.send(ask(pull));
    await held.reached;
    const pushes = [2, 3, 4].map((count) => pull.push(weakTests(count)) && events.pullRequest(pull, "synchronize"));
    for (const event of pushes.reverse()) await server.send(event);
    expect(await server.metric('assay_queue_tasks{state="waiting"}')).toBe(1);
    held.release();
    await server.idle();
    expect(pull.repo.checkRuns.map(({ head_sha }) => head_sha)).toEqual([pull.headSha]);
  });

  it("shows on the check run a task that fails for good, and takes its delivery again", async () => {
    const pull = newPull();
    github.fail("pulls/get", { status: 422, message: "Something is wrong" }, Infinity);
    await server.send(events.pullRequest(pull), "doomed");
    await until(() => endings(pull).length === 2);
    expect(endings(pull)).toEqual(["retried", "failed"]);
    expect(pull.repo.checkRuns).toMatchObject([
      { status: "completed", output: { summary: expect.stringContaining("Something is wrong") } },
    ]);

    github.interceptors.length = 0;
    await server.deliver(events.pullRequest(pull), "doomed");
    expect(pull.reviewComments).toHaveLength(1);
  });

  it("goes on trying while GitHub cannot even be told of the failure", async () => {
    const pull = newPull();
    github.fail("apps/create-installation-access-token", "error-before", 3);
    await server.send(events.pullRequest(pull));
    await until(() => endings(pull).length === 3);
    expect(endings(pull)).toEqual(["retried", "retried", "done"]);
  });

  it("replaces a token that GitHub has revoked", async () => {
    const pull = newPull();
    await server.deliver(ask(pull));
    for (const [token, { installationId }] of github.tokens)
      if (installationId === installations) github.tokens.delete(token);
    await server.deliver(ask(pull));
    expect(answersOn(pull)).toHaveLength(2);
    expect(endings(pull)).not.toContain("retried");
  });

  it("sits out a long rate limit in the queue, while other installations go on", async () => {
    const [limited, other] = [newPull(), newPull()];
    github.fail("pulls/get", { status: 429, headers: { "retry-after": "3600" } });
    await server.send(events.pullRequest(limited));
    await until(() => endings(limited).includes("postponed"));
    await server.send(ask(limited));
    await server.send(ask(other));
    await until(() => answersOn(other).length === 1);
    expect(endings(limited)).toEqual(["postponed"]);
    await server.deliver(events.installation(limited.repo.installationId));
  });

  it.each([
    ["it is uninstalled", (pull) => events.installation(pull.repo.installationId)],
    ["the repository is taken from it", (pull) => events.repositoriesRemoved(pull.repo)],
  ])("deletes its copy of a repository when %s", async (_, removal) => {
    const pull = newPull();
    const folder = path.join(server.env.DATA_DIR, "git", String(pull.repo.installationId));
    await server.deliver(events.pullRequest(pull));
    expect(fs.existsSync(folder)).toBe(true);
    await server.deliver(removal(pull));
    await until(() => !fs.existsSync(folder));
  });

  it("drops the work of an installation that GitHub no longer knows", async () => {
    const pull = newPull();
    github.installations.delete(pull.repo.installationId);
    await server.deliver(events.pullRequest(pull));
    await until(() => endings(pull).includes("dropped"));
  });

  it("outlives its worker process", async () => {
    const pull = newPull();
    const held = hold(github, isAnswerOn(pull));
    await server.send(ask(pull));
    await held.reached;
    process.kill(server.logs.findLast(({ msg }) => msg === "Worker started").pid, "SIGKILL");
    await until(() => endings(pull).includes("retried"));
    await server.idle({ delayed: true });
    expect(answersOn(pull)).toHaveLength(1);
  });

  it("finishes after SIGKILL what it had acknowledged, doubles nothing, and asks for what it missed", async () => {
    const [pull, missed] = [newPull(), newPull()];
    const held = hold(github, isAnswerOn(pull));
    await server.send(ask(pull));
    await held.reached;
    await server.stop("SIGKILL");
    held.release();
    if (server.env.DATABASE_URL) await expireLeases(server.env.DATABASE_URL);
    expect(await server.send(ask(missed), "missed")).toBe(0);
    github.deliveries.push(...Array.from({ length: 150 }, () => ({ ...github.deliveries[0], id: github.nextId() })));
    // No search from the first page would ever reach the second.
    let pages = 0;
    github.interceptors.push(({ operation }) =>
      operation === "apps/list-webhook-deliveries" && pages++ % 2 ? "error-before" : undefined,
    );

    const redelivered = [];
    github.onRedeliver = ({ sent, guid }) => redelivered.push(guid) && server.send(sent, guid);
    await server.start();
    await until(() => answersOn(missed).length > 0);
    await server.idle({ delayed: true });
    expect([answersOn(pull).length, answersOn(missed).length, redelivered]).toEqual([1, 1, ["missed"]]);
  });

  it("stops cleanly on SIGTERM, and hands back what would not end", async () => {
    const pull = newPull();
    const held = hold(github, isAnswerOn(pull));
    await server.send(ask(pull));
    await held.reached;
    expect(await server.stop("SIGTERM")).toBe(0);
    expect(endings(pull)).toContain("postponed");
    await server.start();
    await server.idle();
    expect(answersOn(pull)).toHaveLength(1);
  });

  it("reports its health and its counts, and logs delivery ids but no secret", async () => {
    const pull = newPull();
    await server.deliver(ask(pull), "traced");
    for (const route of ["healthz", "readyz"]) expect((await fetch(`${server.url}/${route}`)).status).toBe(200);
    for (const series of [
      "deliveries_total",
      "acknowledgement_seconds_count",
      "task_seconds_count",
      "github_calls_total",
    ]) {
      expect(await server.metric(`assay_${series}`)).toBeGreaterThan(0);
    }
    await until(() => server.logs.some(({ delivery, result }) => delivery === "traced" && result === "done"));
    const logged = JSON.stringify(server.logs);
    for (const secret of [
      ...github.tokens.keys(),
      github.webhookSecret,
      github.privateKey.split("\n")[1],
      "not-for-logs",
    ]) {
      expect(logged).not.toContain(secret);
    }
    expect(server.stderr).toBe("");
  });
});
