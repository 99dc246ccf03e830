import { execFileSync } from "node:child_process";
import { type Files, tempFolder, writeFiles } from "./files.ts";

const IDENTITY = ["-c", "user.name=test", "-c", "user.email=test@example.com"];

/** A real git repository whose `main` holds `files`. */
export function createRepo(files: Files = {}) {
  const root = tempFolder();
  const git = (...args: string[]) =>
    execFileSync("git", [...IDENTITY, ...args], { cwd: root, encoding: "utf8", stdio: "pipe" }).trim();
  const write = (changes: Files) => writeFiles(root, changes);
  const commit = (changes: Files = {}, message = "change") => {
    write(changes);
    git("add", "--all");
    git("commit", "--quiet", "--allow-empty", "--message", message);
    return git("rev-parse", "HEAD");
  };
  git("init", "--quiet", "--template=", "--initial-branch=main");
  commit(files, "start");
  return { root, git, write, commit };
}

/** A repository with `before` on `main` and `after` committed on the checked-out branch `change`. */
export function createChange(before: Files, after: Files) {
  const repo = createRepo(before);
  repo.git("checkout", "--quiet", "-b", "change");
  repo.commit(after);
  return repo;
}
