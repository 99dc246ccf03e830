import { spawn } from "node:child_process";
import { hasCode, UsageError } from "../support/errors.ts";

export class GitError extends Error {
  override name = "GitError";
}

export interface GitOptions {
  input?: string | Uint8Array;
  env?: NodeJS.ProcessEnv;
  signal?: AbortSignal;
}

/** Paths are never patterns, nothing prompts, and reading takes no lock that the user's own git could trip over. */
const PREDICTABLE = { GIT_LITERAL_PATHSPECS: "1", GIT_TERMINAL_PROMPT: "0", GIT_OPTIONAL_LOCKS: "0", LC_ALL: "C" };

/** Runs git in one folder, without a shell. */
export class Git {
  constructor(readonly folder: string) {}

  bytes(args: readonly string[], { input, env, signal }: GitOptions = {}): Promise<Buffer> {
    return new Promise((resolve, reject) => {
      const child = spawn("git", ["-C", this.folder, ...args], {
        env: { ...process.env, ...PREDICTABLE, ...env },
        signal,
      });
      const stdout: Buffer[] = [];
      const stderr: Buffer[] = [];
      child.stdout.on("data", (chunk: Buffer) => stdout.push(chunk));
      child.stderr.on("data", (chunk: Buffer) => stderr.push(chunk));
      child.on("error", (error) => {
        reject(hasCode(error, "ENOENT") ? new UsageError("git is not on the PATH", "Install git") : error);
      });
      child.on("close", (code) => {
        if (code === 0) resolve(Buffer.concat(stdout));
        else reject(new GitError(Buffer.concat(stderr).toString().trim() || `git exited with ${String(code)}`));
      });
      // A git that stops reading early explains itself through its exit code.
      child.stdin.on("error", () => undefined).end(input);
    });
  }

  /** The output without its last line end. */
  async text(args: readonly string[], options?: GitOptions): Promise<string> {
    return (await this.bytes(args, options)).toString().replace(/\n$/, "");
  }

  /** Like `text`, for a question that git answers with "no" by failing. */
  async ask(args: readonly string[], options?: GitOptions): Promise<string | undefined> {
    try {
      return await this.text(args, options);
    } catch (error) {
      if (error instanceof GitError) return undefined;
      throw error;
    }
  }

  /** The records of a command that was given `-z`. */
  async records(args: readonly string[], options?: GitOptions): Promise<string[]> {
    return (await this.bytes(args, options)).toString().split("\0").slice(0, -1);
  }
}
