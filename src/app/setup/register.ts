import { randomBytes } from "node:crypto";
import fs from "node:fs/promises";
import { ProbotOctokit } from "probot";
import { parse } from "yaml";
import * as z from "zod";
import { assetPath, IS_BUNDLED } from "../../support/assets.ts";
import { describeError } from "../../support/errors.ts";
import { type Credentials, credentialsFile, saveCredentials } from "../credentials.ts";
import { type Answer, listen, type Routes, WEBHOOK_PATH } from "../http.ts";
import type { Log } from "../log.ts";
import type { Settings } from "../settings.ts";
import { confirmPage, donePage, Manifest, startPage } from "./pages.ts";

const LOOPBACK_HOST = /^(localhost|127\.0\.0\.1|\[::1\])(:\d+)?$/;

const Choices = z.object({
  url: z.url({ protocol: /^https?$/, error: "Give the server's whole address, such as https://assay.example.com." }),
  organization: z
    .string()
    .trim()
    .regex(/^[\w-]{0,100}$/, "Give the organization's login, as in its address.")
    .default(""),
});
const Registered = z.object({
  id: z.int(),
  pem: z.string(),
  webhook_secret: z.string().min(1),
  html_url: z.url({ protocol: /^https?$/ }),
});

/** Guides the owner through GitHub's manifest registration. Gives the new App's credentials, unless stopped first. */
export async function register(
  settings: Settings,
  log: Log,
  stopped: Promise<unknown>,
): Promise<Credentials | undefined> {
  const manifest = Manifest.parse(parse(await fs.readFile(assetPath(IS_BUNDLED ? "app.yml" : "../app.yml"), "utf8")));
  const state = randomBytes(16).toString("hex");
  let finish: (credentials: Credentials) => void;
  const finished = new Promise<Credentials>((resolve) => (finish = resolve));

  function confirm(query: URLSearchParams, origin: string): Answer {
    const { data: choices, error } = Choices.safeParse(Object.fromEntries(query));
    if (!choices) return startPage(manifest, error.issues[0]?.message);
    const url = choices.url.replace(WEBHOOK_PATH, "").replace(/\/+$/, "");
    const account = choices.organization && `/organizations/${choices.organization}`;
    return confirmPage(`${webUrl(settings.apiUrl)}${account}/settings/apps/new?state=${state}`, {
      ...manifest,
      url,
      hook_attributes: { url: url + WEBHOOK_PATH },
      redirect_url: `${origin}/setup/done`,
    });
  }

  async function done(query: URLSearchParams): Promise<Answer> {
    if (query.get("state") !== state)
      return { status: 403, body: "This registration was not started here. Start again at /." };
    const app = await exchange(settings.apiUrl, query.get("code") ?? "").catch(describeError);
    if (typeof app === "string")
      return { status: 502, body: `GitHub gave no credentials (${app}). Reload, or start again at /.` };
    const credentials = { appId: app.id, privateKey: app.pem, webhookSecret: app.webhook_secret };
    saveCredentials(settings.dataFolder, credentials);
    finish(credentials);
    return donePage(`${app.html_url}/installations/new`, credentialsFile(settings.dataFolder));
  }

  const unregistered = () => ({ status: 503, body: "No GitHub App is registered yet." });
  const routes: Routes = {
    "GET /": localOnly(() => startPage(manifest)),
    "GET /setup/confirm": localOnly(confirm),
    "GET /setup/done": localOnly(done),
    "GET /healthz": () => ({ status: 200, body: "ok" }),
    "GET /readyz": unregistered,
    [`POST ${WEBHOOK_PATH}`]: unregistered,
  };
  const listener = await listen(routes, { host: "127.0.0.1", port: settings.port }, log);
  log("warn", `No credentials are set. Open ${listener.url} to register a GitHub App`, { url: listener.url });
  return Promise.race([finished, stopped.then(() => undefined)]).finally(listener.close);
}

/** A proxy that is already in place, or a page that points its own name at loopback, must not reach these pages. */
function localOnly(answer: (query: URLSearchParams, origin: string) => Answer | Promise<Answer>): Routes[string] {
  return ({ headers }, url) => {
    const { host = "" } = headers;
    const isProxied = Object.keys(headers).some((name) => /^(forwarded|via|x-forwarded-.*|x-real-ip)$/.test(name));
    if (isProxied || !LOOPBACK_HOST.test(host))
      return { status: 403, body: "Open this page on the server's own machine." };
    return answer(url.searchParams, `http://${host}`);
  };
}

async function exchange(baseUrl: string, code: string) {
  const octokit = new ProbotOctokit({ baseUrl, authStrategy: undefined, throttle: { enabled: false } });
  return Registered.parse((await octokit.rest.apps.createFromManifest({ code })).data);
}

/** github.com and ghe.com serve the API from a host of its own; Enterprise Server from a path. */
function webUrl(apiUrl: string): string {
  return apiUrl.endsWith("/api/v3") ? apiUrl.slice(0, -"/api/v3".length) : apiUrl.replace("://api.", "://");
}
