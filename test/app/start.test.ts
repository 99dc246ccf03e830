import fs from "node:fs";
import http from "node:http";
import path from "node:path";
import { describe, expect, it, onTestFinished } from "vitest";
import { parse } from "yaml";
import { createLog } from "../../src/app/log.ts";
import { readSettings } from "../../src/app/settings.ts";
import { lockFolder } from "../../src/app/store/folder-lock.ts";
import { appKeys } from "../fakes/github/auth.ts";
import { events, fakeGitHub } from "../fakes/github/index.ts";
import { assay } from "../support/cli.ts";
import { tempFolder, writeFiles } from "../support/files.ts";
import { appServer, hasPostgres, startApp, until } from "./support/index.ts";
import { startPostgres } from "./support/stores.ts";

const { privateKey } = appKeys();
const VALID = { APP_ID: "1", PRIVATE_KEY: privateKey, WEBHOOK_SECRET: "secret" };

describe("settings", () => {
  it.each([
    [{ WEBHOOK_SECRET: " " }, /^WEBHOOK_SECRET is not set/],
    [{ APP_ID: "" }, /^APP_ID is not set/],
    [{ APP_ID: "Iv1.abc" }, /^APP_ID is not a number/],
    [{ PRIVATE_KEY: "" }, /no private key/],
    [{ PRIVATE_KEY: privateKey.slice(0, 200) }, /^PRIVATE_KEY holds no RSA private key/],
    [{ PRIVATE_KEY: "", PRIVATE_KEY_PATH: "missing.pem" }, /^PRIVATE_KEY_PATH cannot be read/],
    [{ PORT: "http" }, /^PORT is not valid. Set it to a whole number from 0 to 65535/],
    [{ PORT: "70000" }, /^PORT is not valid. Set it to a whole number/],
    [{ GITHUB_API_URL: "ghe.example.com" }, /^GITHUB_API_URL is not valid/],
    [{ DATABASE_URL: "mysql://root:hunter2@db" }, /^DATABASE_URL is not valid(?!.*hunter2)/],
  ])("names the cause of bad input %#", (env, message) => {
    expect(() => readSettings({ ...VALID, ...env })).toThrow(message);
  });

  it("reads a key however a host has stored it", () => {
    const folder = tempFolder();
    writeFiles(folder, { "key.pem": Buffer.from(`\ufeff${privateKey.replaceAll("\n", "\r\n")}`, "utf16le") });
    const keyOf = (env) => readSettings({ ...VALID, ...env }).credentials.privateKey;
    for (const text of [btoa(privateKey), JSON.stringify(privateKey), privateKey.replaceAll("\n", " ")]) {
      expect(keyOf({ PRIVATE_KEY: text })).toBe(keyOf({}));
    }
    expect(keyOf({ PRIVATE_KEY: "", PRIVATE_KEY_PATH: path.join(folder, "key.pem") })).toBe(keyOf({}));
  });

  it("keeps the server's secrets from the process that reads repositories", () => {
    const env = { ...VALID, DATABASE_URL: "postgres://db", PGPASSWORD: "x", ANTHROPIC_API_KEY: "key" };
    expect(readSettings(env).workerEnv).toEqual({ APP_ID: "1", ANTHROPIC_API_KEY: "key" });
  });
});

it("logs JSON lines from the chosen level up, with tokens masked", () => {
  const lines = [];
  const log = createLog("info", (line) => lines.push(JSON.parse(line)));
  log("debug", "quiet");
  log("warn", "loud", { error: `Bad ghs_${"a".repeat(36)}` });
  expect(lines).toMatchObject([{ level: "warn", msg: "loud", error: "Bad ***" }]);
});

it("locks a folder, however long its path, until it is unlocked", async () => {
  const folder = path.join(tempFolder(), "long-".repeat(40));
  fs.mkdirSync(folder);
  const unlock = await lockFolder(folder);
  await expect(lockFolder(folder)).rejects.toThrow("Another process");
  await unlock();
  await (
    await lockFolder(folder)
  )();
  expect(fs.readdirSync(folder)).toEqual([]);
});

describe("assay serve exits with 2 and one line", () => {
  async function expectRefusal(env, message, installed = true) {
    const { code, stderr } = await assay(["serve"], {
      env: { ...VALID, PORT: "0", DATA_DIR: tempFolder(), ...env },
      installed,
    });
    expect([code, stderr]).toEqual([2, expect.stringMatching(/^assay: .*\n$/)]);
    expect(stderr).toMatch(message);
  }

  it("with no webhook secret", () => expectRefusal({ WEBHOOK_SECRET: "" }, "WEBHOOK_SECRET"));
  it("when its packages are not installed", () => expectRefusal({}, "npm ci", false));
  it("when the database does not answer", () =>
    expectRefusal({ DATABASE_URL: "postgres://a:hunter2@127.0.0.1:9/b" }, /^(?!.*hunter2).*DATABASE_URL/));

  it("when another process has its DATA_DIR, or its port", async () => {
    const first = await startApp(await fakeGitHub());
    await expectRefusal({ DATA_DIR: first.env.DATA_DIR }, /Another process.*DATA_DIR/);
    await expectRefusal({ APP_ID: "", PRIVATE_KEY: "", PORT: new URL(first.url).port }, /Cannot listen.*PORT/);
    expect((await fetch(`${first.url}/readyz`)).status).toBe(200);
  });
});

it("registers an App on loopback, and then serves it from an empty folder", { timeout: 300_000 }, async () => {
  const github = await fakeGitHub();
  const DATA_DIR = path.join(tempFolder(), "new");
  const server = appServer(github, { APP_ID: "", PRIVATE_KEY: "", WEBHOOK_SECRET: "", HOST: "localhost", DATA_DIR });
  onTestFinished(() => server.stop());
  const { url } = await server.start();
  const statusOf = (route, headers) =>
    new Promise((resolve) => http.get(url + route, { headers }, (response) => resolve(response.resume().statusCode)));
  const issue = github.createRepository().openIssue();
  const event = events.issueComment(issue, issue.comment("/qa help"));

  expect(new URL(url).hostname).toBe("127.0.0.1");
  expect(await server.send(event)).toBe(503);
  expect([await statusOf("/"), await statusOf("/readyz"), await statusOf("/setup/confirm?url=javascript:1")]).toEqual([
    200, 503, 400,
  ]);
  expect([
    await statusOf("/", { host: "assay.example.com" }),
    await statusOf("/", { "x-forwarded-for": "192.0.2.1" }),
  ]).toEqual([403, 403]);

  const page = await (
    await fetch(`${url}/setup/confirm?organization=acme&url=https://assay.example.com/"><b>/`)
  ).text();
  expect(page).not.toContain("<b>");
  const attribute = (name) =>
    new RegExp(`${name}="([^"]+)"`).exec(page)[1].replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code));
  const action = new URL(attribute("action"));
  const manifest = JSON.parse(attribute("value"));
  expect(action.origin + action.pathname).toBe(`${github.url}/organizations/acme/settings/apps/new`);
  expect(manifest).toMatchObject({
    public: false,
    default_permissions: parse(fs.readFileSync("app.yml", "utf8")).default_permissions,
    hook_attributes: { url: 'https://assay.example.com/"><b>/api/github/webhooks' },
  });

  github.manifestCodes.add("code");
  const comeBack = (code, state = action.searchParams.get("state")) =>
    fetch(`${manifest.redirect_url}?code=${code}&state=${state}`);
  expect([(await comeBack("code", "forged")).status, (await comeBack("expired")).status]).toEqual([403, 502]);
  github.onRedeliver = ({ sent, guid }) => server.send(sent, guid);
  expect(await (await comeBack("code")).text()).toContain("/apps/assay/installations/new");

  await until(() => issue.comments.length === 2);
  expect(fs.statSync(path.join(DATA_DIR, "credentials.json")).mode & 0o077).toBe(0);
  expect(readSettings({ DATA_DIR }).credentials).toMatchObject({
    appId: github.app.id,
    webhookSecret: github.webhookSecret,
  });
});

it.skipIf(!hasPostgres())("acknowledges nothing while PostgreSQL is away, and recovers when it is back", async () => {
  const cluster = await startPostgres();
  onTestFinished(() => cluster.remove());
  const github = await fakeGitHub();
  const server = await startApp(github, { DATA_DIR: tempFolder(), DATABASE_URL: await cluster.createDatabase() });
  const issue = github.createRepository().openIssue();
  const statuses = () =>
    Promise.all(["healthz", "readyz", "metrics"].map(async (route) => (await fetch(`${server.url}/${route}`)).status));

  await cluster.stop();
  github.onRedeliver = ({ sent, guid }) => server.send(sent, guid);
  expect(await server.send(events.issueComment(issue, issue.comment("/qa help")))).toBe(503);
  expect(await statuses()).toEqual([200, 503, 200]);
  await cluster.start();
  await until(() => issue.comments.length === 2);
  expect(await statuses()).toEqual([200, 200, 200]);
});
