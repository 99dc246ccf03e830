import { randomBytes } from "node:crypto";
import { once } from "node:events";
import fs from "node:fs";
import http from "node:http";
import os from "node:os";
import path from "node:path";
import { ACTIONS_APP, appKeys, type Caller, type Permissions, READ_ALL, WRITE_ALL } from "./auth.ts";
import type { Fault } from "./faults.ts";
import type { Changes } from "./git.ts";
import { Reply } from "./reply.ts";
import { FakeRepository, type RepositoryOptions } from "./repository.ts";
import type { Routes } from "./rest.ts";
import { actions } from "./routes/actions.ts";
import { apps } from "./routes/apps.ts";
import { checks } from "./routes/checks.ts";
import { gitData } from "./routes/git-data.ts";
import { issues } from "./routes/issues.ts";
import { pulls } from "./routes/pulls.ts";
import { reactions } from "./routes/reactions.ts";
import { repos } from "./routes/repos.ts";
import { reviews } from "./routes/reviews.ts";
import { serve } from "./serve.ts";

export interface Call {
  /** The OpenAPI operation id, or "graphql", or "git". */
  operation: string;
  method: string;
  path: string;
  headers: http.IncomingHttpHeaders;
  body?: Record<string, unknown>;
  login?: string;
  status?: number;
  fault?: Fault;
}

type Interceptor = (call: Call) => Fault | undefined | Promise<Fault | undefined>;

/** GitHub on loopback: REST, GraphQL and git at `url`, and downloads on a second port. */
export class FakeGitHub {
  url: string;
  readonly app = { id: 4242, slug: "assay", name: "Assay" };
  readonly webhookSecret = randomBytes(16).toString("hex");
  readonly repositories = new Map<string, FakeRepository>();
  readonly installations = new Map<number, { id: number; permissions: Permissions }>();
  readonly tokens = new Map<string, Caller>();
  /** Webhook deliveries, oldest first. `onRedeliver` hears when the App asks for one again. */
  readonly deliveries = [];
  onRedeliver?: (delivery) => unknown;
  /** The one-time codes that manifest registration accepts. */
  readonly manifestCodes = new Set<string>();

  readonly calls: Call[] = [];
  readonly gitCalls: Call[] = [];
  /** Whatever broke GitHub's published schemas, on either side. A test must end with none. */
  readonly violations: string[] = [];
  /** Each sees every call before it is answered, and may delay it or name a fault. */
  readonly interceptors: Interceptor[] = [];
  /** A test may add to these, or replace one. */
  readonly routes: Routes = {
    ...repos,
    ...pulls,
    ...reviews,
    ...issues,
    ...reactions,
    ...checks,
    ...apps,
    ...actions,
    ...gitData,
  };
  /** Further fields of GraphQL's `Query` and `Mutation`: `(args, { github, caller }) => value`. */
  readonly resolvers = {};

  readonly folder = fs.mkdtempSync(path.join(os.tmpdir(), "fake-github-"));
  private readonly downloads = new Map<string, { content: Uint8Array | string; type: string }>();
  private readonly api = http.createServer((request, response) => serve(this, request, response));
  private readonly storage = http.createServer((request, response) => this.serveDownload(request, response));
  private storageUrl: string;
  private lastId = 1000;

  static async start(): Promise<FakeGitHub> {
    const github = new FakeGitHub();
    [github.url, github.storageUrl] = await Promise.all([github.api, github.storage].map(listen));
    return github;
  }

  close() {
    for (const server of [this.api, this.storage]) server.close().closeAllConnections();
    fs.rmSync(this.folder, { recursive: true, force: true, maxRetries: 3 });
  }

  get privateKey(): string {
    return appKeys().privateKey;
  }

  nextId(): number {
    return ++this.lastId;
  }

  /** A repository whose default branch holds `files`, with the App installed. */
  createRepository(files: Changes = {}, options: RepositoryOptions = {}): FakeRepository {
    const repo = new FakeRepository(this, options);
    repo.commit(repo.defaultBranch, files, { message: "start" });
    return repo;
  }

  issueToken(caller: Caller): string {
    const token = `${caller.app ? "ghs" : "ghp"}_${randomBytes(18).toString("hex")}`;
    this.tokens.set(token, caller);
    return token;
  }

  /** A workflow's `GITHUB_TOKEN`. */
  actionsToken(permissions = WRITE_ALL): string {
    return this.issueToken({ login: "github-actions[bot]", app: ACTIONS_APP, permissions });
  }

  /** The `GITHUB_TOKEN` of a fork's pull request. */
  forkToken(): string {
    return this.actionsToken(READ_ALL);
  }

  userToken(login = "maintainer", permissions = WRITE_ALL): string {
    return this.issueToken({ login, permissions });
  }

  installationToken(installationId = 1, narrowed: Partial<Caller> = {}): string {
    const { permissions } = this.installations.get(installationId);
    return this.issueToken({ login: `${this.app.slug}[bot]`, app: this.app, installationId, permissions, ...narrowed });
  }

  /** Makes the next calls of an operation fail. */
  fail(operation: string, fault: Fault, times = 1) {
    this.interceptors.push((call) => (call.operation === operation && times-- > 0 ? fault : undefined));
  }

  callsTo(operation: string): Call[] {
    return this.calls.filter((call) => call.operation === operation);
  }

  /** A redirect to the content on the second port, as for logs and artifacts. */
  redirectTo(content: Uint8Array | string, type: string): Reply {
    const key = `/${randomBytes(8).toString("hex")}`;
    this.downloads.set(key, { content, type });
    return new Reply(302, undefined, { location: this.storageUrl + key });
  }

  private serveDownload(request: http.IncomingMessage, response: http.ServerResponse) {
    if (request.headers.authorization) this.violations.push("A token was sent to the download host");
    const download = this.downloads.get(request.url);
    if (!download) return response.writeHead(404).end();
    const headers = { "content-type": download.type, "content-length": Buffer.byteLength(download.content) };
    response.writeHead(200, headers).end(download.content);
  }
}

async function listen(server: http.Server): Promise<string> {
  // Synchronous git calls can stall this process for longer than the default, which would drop idle connections.
  server.keepAliveTimeout = 120_000;
  await once(server.listen(0, "127.0.0.1"), "listening");
  return `http://127.0.0.1:${server.address().port}`;
}
