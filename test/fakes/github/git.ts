import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { memoize } from "../../../src/support/memo.ts";

const CONFIG = `[core]
  bare = true
  fsync = none
[gc]
  auto = 0
[receive]
  autogc = false
  hideRefs = refs/pull
[uploadpack]
  allowAnySHA1InWant = true
  allowFilter = true
[user]
  name = test
  email = test@example.com
`;

export const GIT_ENV = { PATH: process.env.PATH, GIT_CONFIG_GLOBAL: os.devNull, GIT_CONFIG_NOSYSTEM: "1" };
const STATUS = { A: "added", D: "removed", M: "modified", R: "renamed", T: "changed" };

/** File contents by path. Null deletes. */
export type Changes = Record<string, string | Uint8Array | { mode: string; content: string } | null>;

/** A bare repository. As on GitHub, a fork shares its parent's objects and has its own refs. */
export class BareRepository {
  constructor(
    readonly folder: string,
    defaultBranch: string,
    parent?: BareRepository,
  ) {
    fs.mkdirSync(path.join(folder, "refs"), { recursive: true });
    if (parent) fs.symlinkSync(path.join(parent.folder, "objects"), path.join(folder, "objects"), "junction");
    else fs.mkdirSync(path.join(folder, "objects"));
    fs.writeFileSync(path.join(folder, "HEAD"), `ref: refs/heads/${defaultBranch}\n`);
    fs.writeFileSync(path.join(folder, "config"), CONFIG);
  }

  bytes(args: string[], input?: string | Uint8Array, env = {}): Buffer {
    const options = { input, env: { ...GIT_ENV, GIT_DIR: this.folder, ...env }, maxBuffer: 2 ** 28 };
    return execFileSync("git", args, { ...options, stdio: "pipe" });
  }

  run(...args: string[]): string {
    return this.bytes(args).toString().trimEnd();
  }

  /** The output, or nothing when git refuses. */
  attempt(...args: string[]): string | undefined {
    try {
      return this.run(...args);
    } catch {
      return undefined;
    }
  }

  /** Refs are never packed here, so they are read and written as the files that they are. */
  readRef(ref: string): string | undefined {
    const file = path.join(this.folder, ref);
    return fs.existsSync(file) && fs.statSync(file).isFile() ? fs.readFileSync(file, "utf8").trim() : undefined;
  }

  writeRef(ref: string, sha: string) {
    fs.mkdirSync(path.dirname(path.join(this.folder, ref)), { recursive: true });
    fs.writeFileSync(path.join(this.folder, ref), `${sha}\n`);
  }

  private readonly commits = new Set<string>();

  /** The commit that a branch, tag or id names. */
  resolve(name: string): string | undefined {
    if (this.commits.has(name)) return name;
    const sha = this.readRef(`refs/heads/${name}`) ?? this.attempt("rev-parse", "--verify", "-q", `${name}^{commit}`);
    if (sha) this.commits.add(sha);
    return sha;
  }

  commit(branch: string, parent: string | undefined, changes: Changes, message: string, author: string): string {
    const data = (content) => [`data ${Buffer.byteLength(content)}\n`, content, "\n"];
    const script = [
      `commit refs/heads/${branch}\ncommitter ${author} <test@example.com> now\n`,
      ...data(message),
      parent ? `from ${parent}\n` : "",
      ...Object.entries(changes).flatMap(([file, change]) => {
        if (change === null) return `D ${JSON.stringify(file)}\n`;
        return [`M ${change.mode ?? "100644"} inline ${JSON.stringify(file)}\n`, ...data(change.content ?? change)];
      }),
    ];
    const input = Buffer.concat(script.map((part) => Buffer.from(part)));
    this.bytes(["fast-import", "--quiet", "--force", "--date-format=now"], input);
    return this.resolve(branch);
  }

  /** The files of `BASE...HEAD`, as the API lists them. */
  readonly changedFiles = memoize((range: string) => {
    const output = this.bytes(["diff", "--raw", "--patch", "-z", "--no-abbrev", "--find-renames", range]).toString();
    const [listing, patches = ""] = output.split(/\0\0(.*)/s);
    const sections = patches.split(/^diff --git /m).slice(1);
    const entries = listing.matchAll(/:\d+ \d+ \w+ (\w+) (?:R\d+\0([^\0]+)|(\w))\0([^\0]+)/g);
    return [...entries].map(([, sha, previous_filename, letter = "R", filename]) => {
      // Git prints a change of type as a removal and an addition.
      const patch = /^@@.*/ms.exec(sections.splice(0, letter === "T" ? 2 : 1).at(-1))?.[0].replace(/\n$/, "");
      const [additions, deletions] = [/^\+/gm, /^-/gm].map((sign) => patch?.match(sign)?.length ?? 0);
      const changes = additions + deletions;
      return { sha, filename, previous_filename, status: STATUS[letter], additions, deletions, changes, patch };
    });
  });

  /** Commits in the shape of the git data API. */
  log(...revisions: string[]) {
    const format = "--format=%H%x01%T%x01%P%x01%an%x01%ae%x01%aI%x01%cn%x01%ce%x01%cI%x01%B";
    const records = this.run("log", "-z", format, ...revisions).split("\0");
    return records.filter(Boolean).map((record) => {
      const [sha, tree, parents, ...rest] = record.split("\x01");
      const person = ([name, email, date]: string[]) => ({ name, email, date });
      return {
        sha,
        tree: { sha: tree },
        parents: (parents.match(/\w+/g) ?? []).map((parent) => ({ sha: parent })),
        author: person(rest),
        committer: person(rest.slice(3)),
        message: rest[6].trimEnd(),
      };
    });
  }

  listTree(tree: string, ...flags: string[]) {
    const entries = this.run("ls-tree", "-z", "--long", ...flags, tree).matchAll(/(\d+) (\w+) (\w+) +(\S+)\t([^\0]+)/g);
    return [...entries].map(([, mode, type, sha, size, file]) => ({
      mode,
      type,
      sha,
      path: file,
      size: size === "-" ? undefined : Number(size),
    }));
  }
}
