import { spawn } from "node:child_process";
import { createHmac, randomUUID } from "node:crypto";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { setTimeout as sleep } from "node:timers/promises";
import type { FakeGitHub } from "../../fakes/github/github.ts";

export function signedHeaders(secret: string, { name, guid, body }) {
  return {
    "content-type": "application/json",
    "x-github-event": name,
    "x-github-delivery": guid,
    "x-hub-signature-256": `sha256=${createHmac("sha256", secret).update(body).digest("hex")}`,
  };
}

/** Polls until the condition gives something. */
export async function until(condition, describe = () => String(condition), timeoutMs = 240_000) {
  for (const deadline = Date.now() + timeoutMs; Date.now() < deadline; await sleep(50)) {
    const value = await condition();
    if (value) return value;
  }
  throw new Error(`Gave up waiting for ${describe()}`);
}

/** `assay serve`, from a built bundle, against a fake GitHub. It can be stopped and started again. */
export class AppServer {
  url: string;
  /** Every line that it has logged, parsed. */
  readonly logs = [];
  stderr = "";
  readonly env: NodeJS.ProcessEnv;
  private child;
  private exited: Promise<number | null>;

  constructor(
    private readonly cli: string,
    readonly github: FakeGitHub,
    env: NodeJS.ProcessEnv,
    private readonly nodeFlags: string[] = [],
  ) {
    const credentials = {
      APP_ID: String(github.app.id),
      PRIVATE_KEY: github.privateKey,
      WEBHOOK_SECRET: github.webhookSecret,
    };
    const inherited = Object.entries(process.env).filter(([name]) =>
      /^(PATH|TMPDIR|GIT_CONFIG_\w+|ANTHROPIC_BASE_URL)$/.test(name),
    );
    this.env = {
      ...Object.fromEntries(inherited),
      ...credentials,
      GITHUB_API_URL: github.url,
      PORT: "0",
      LOG_LEVEL: "debug",
      ...env,
    };
  }

  /** Resolves once it listens. */
  async start(): Promise<this> {
    this.child = spawn(process.execPath, [...this.nodeFlags, this.cli, "serve"], {
      env: this.env,
      stdio: ["ignore", "pipe", "pipe"],
    });
    this.exited = once(this.child, "close").then(([code]) => code);
    this.child.stderr.on("data", (chunk) => (this.stderr += chunk));
    await new Promise((resolve, reject) => {
      createInterface(this.child.stdout).on("line", (line) => {
        const entry = JSON.parse(line);
        this.logs.push(entry);
        if (entry.url) resolve((this.url = entry.url));
      });
      this.exited.then((code) => reject(new Error(`The server ended with ${code}: ${this.stderr}`)));
    });
    return this;
  }

  get pid(): number {
    return this.child.pid;
  }

  /** Gives the exit code, once its worker has ended too. */
  stop(signal = "SIGKILL"): Promise<number | null> {
    this.child?.kill(signal);
    return this.exited;
  }

  /** Delivers an event as GitHub does, records the attempt there, and gives the status: 0 for no answer. */
  async send({ name, payload }, guid: string = randomUUID(), { redelivery = false } = {}): Promise<number> {
    const body = JSON.stringify(payload);
    const headers = signedHeaders(this.github.webhookSecret, { name, guid, body });
    const status = await fetch(`${this.url}/api/github/webhooks`, { method: "POST", headers, body }).then(
      (response) =>
        response.text().then(
          () => response.status,
          () => 0,
        ),
      () => 0,
    );
    const attempt = { id: this.github.nextId(), guid, event: name, delivered_at: new Date().toISOString(), redelivery };
    this.github.deliveries.push({ ...attempt, status_code: status, sent: { name, payload } });
    return status;
  }

  /** The sum of a metric's series that start so. */
  async metric(series: string): Promise<number> {
    const lines = (await (await fetch(`${this.url}/metrics`)).text()).split("\n");
    return lines
      .filter((line) => line.startsWith(series))
      .reduce((sum, line) => sum + Number(line.split(" ").at(-1)), 0);
  }

  /** Waits until no task is due or running; with `delayed`, until none is set for later either. */
  async idle({ delayed = false } = {}) {
    let linesSeen;
    let looks = 0;
    const isIdle = async () => {
      // Asking costs the server more than most tasks do, and it logs a line whenever one ends.
      if (linesSeen === this.logs.length && ++looks % 20 > 0) return false;
      linesSeen = this.logs.length;
      const text = await (await fetch(`${this.url}/metrics`)).text();
      const sizes = [...text.matchAll(/^assay_queue_tasks\{state="(\w+)"\} (.*)/gm)];
      return sizes.every(([, state, size]) => size === "0" || (state === "delayed" && !delayed));
    };
    await until(isIdle, () => `an empty queue: ${JSON.stringify(this.logs.slice(-10), null, 1)}`);
  }

  /** Sends an event and waits for the work that it asks for now. */
  async deliver(event, guid?: string) {
    const status = await this.send(event, guid);
    if (status !== 202) throw new Error(`The server answered ${status}`);
    await this.idle();
  }
}
