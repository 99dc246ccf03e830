import fs from "node:fs";
import path from "node:path";
import { loadConfig } from "../../src/config/load.ts";
import { Repository } from "../../src/repo/repository.ts";
import { initialise } from "../../src/setup/init/init.ts";

export const ACTION = "acme/assay@v1";
export const NODE = {
  "package.json": JSON.stringify({ scripts: { test: "node --test" } }),
  "package-lock.json": "{}",
  "src/billing/tax.js": "exports.tax = (n) => n / 5;\n",
  "src/billing/tax.test.js": `const { test } = require("node:test");\ntest("taxes", () => {});\n`,
};

export async function init(root: string, options = {}) {
  const repository = new Repository(root);
  const config = await loadConfig(await repository.workingTree());
  return initialise(repository, config, {
    action: ACTION,
    app: false,
    dashboard: false,
    monitor: false,
    dryRun: false,
    ...options,
  });
}

export const read = (root: string, file: string) => fs.readFileSync(path.join(root, file), "utf8");
