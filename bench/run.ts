// Usage: npm run bench [-- NAME [ARGUMENTS]]. Each benchmark is a folder here with a run.ts; the default is review.
import { execFileSync, spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";

const [name = "review", ...args] = process.argv.slice(2);
const has = (benchmark: string, file: string) => fs.existsSync(path.join(import.meta.dirname, benchmark, file));
const folder = path.join(import.meta.dirname, name);

if (!has(name, "run.ts")) {
  const names = fs.readdirSync(import.meta.dirname).filter((entry) => has(entry, "run.ts"));
  console.error(`There is no benchmark ${name}. Use one of ${names.join(", ")}.`);
  process.exit(2);
}

// A benchmark installs its own peers, so that they are no part of `npm ci`.
if (has(name, "package.json") && !has(name, "node_modules")) {
  execFileSync("npm", ["install", "--no-package-lock"], { cwd: folder, stdio: "inherit" });
}

const { status } = spawnSync(process.execPath, [...process.execArgv, path.join(folder, "run.ts"), ...args], {
  stdio: "inherit",
});
process.exit(status ?? 1);
