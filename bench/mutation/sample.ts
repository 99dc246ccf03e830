import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";

/** Makes a repository in `folder` whose last commit adds the pricing module to the sample shop. */
export function createSample(folder: string): void {
  const git = (...args: string[]) =>
    execFileSync("git", ["-C", folder, "-c", "user.name=bench", "-c", "user.email=bench@example.com", ...args]);
  fs.cpSync(path.join(import.meta.dirname, "fixtures/shop"), folder, { recursive: true });
  fs.writeFileSync(path.join(folder, ".gitignore"), "node_modules\n");
  fs.symlinkSync(path.join(import.meta.dirname, "node_modules"), path.join(folder, "node_modules"), "junction");
  git("init", "--quiet");
  git("add", "--all", "--", ":!*pricing*");
  git("commit", "--quiet", "--message=Start");
  git("add", "--all");
  git("commit", "--quiet", "--message=Add pricing");
}
