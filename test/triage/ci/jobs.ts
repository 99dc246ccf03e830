// CI jobs whose logs are made by really running their command.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { memoize } from "../../../src/support/memo.ts";
import { type Files, tempFolder, writeFiles } from "../../support/files.ts";

export const NODE_TEST = "node --test --test-reporter=spec";

/** Runs `cart.spec.js` with Vitest. */
export const VITEST = {
  command: "node $VITEST_CLI run --globals cart.spec",
  env: { VITEST_CLI: path.resolve("node_modules/vitest/vitest.mjs") },
  extra: {
    "cart.spec.js": `import { total } from "./src/cart.js";\n\ntest("takes a tenth off", () => {\n  expect(total(100)).toBe(90);\n});\n`,
  },
};

export const CART = `export const RATE = 0.1;
export const LABEL = "Total due";
export function total(price) {
  return price - price * RATE;
}
`;
export const CART_TEST = `import assert from "node:assert/strict";
import { test } from "node:test";
import { LABEL, total } from "../src/cart.js";

test("applies the discount", () => {
  assert.ok(!process.env.UNLUCKY, "the price list was stale");
  assert.equal(total(100), 90);
});

test("labels the total", () => {
  assert.equal(LABEL, "Total due");
});
`;
export const SHOP: Files = {
  "package.json": `{ "type": "module" }\n`,
  "src/cart.js": CART,
  "src/mail.js": `export const greeting = () => "Hello";\n`,
  "test/cart.test.js": CART_TEST,
};

export const BREAKS_CART = { "src/cart.js": CART.replace("price - price", "price + price") };
export const BREAKS_CART_OTHERWISE = { "src/cart.js": CART.replace("price * RATE", "price * RATE * 2") };
export const UNRELATED = { "src/mail.js": `export const greeting = () => "Good day";\n` };
/** Makes the first test fail whatever the code does. */
export const UNLUCKY = { env: { UNLUCKY: "1" } };

const run = memoize((json: string) => {
  const { files, command, env } = JSON.parse(json);
  const folder = fs.realpathSync(tempFolder());
  writeFiles(folder, Object.fromEntries(Object.entries(files).filter(([, content]) => content !== null)));
  const { status, stdout } = spawnSync("sh", ["-c", `${command} 2>&1`], {
    cwd: folder,
    encoding: "utf8",
    env: { PATH: process.env.PATH, CI: "true", ...env },
  });
  return { status, output: stdout.replaceAll(folder, "/home/runner/work/shop/shop") };
});

/** A step's output as the runner stores it. */
export function stepLog(command: string, output: string, status: number | null = 1): string {
  const start = [`##[group]Run ${command}`, command, "shell: /usr/bin/bash -e {0}", "##[endgroup]"];
  const end = status === 0 ? [] : [`##[error]Process completed with exit code ${status}.`];
  const lines = [...start, ...output.trimEnd().split("\n"), ...end, "Cleaning up orphan processes"];
  return `\ufeff${lines.map((line) => `2026-01-05T10:00:00.0000000Z ${line}\n`).join("")}`;
}

/** The job that CI would run on the shop with these changes. */
export function job(changes: Files = {}, { name = "test", command = NODE_TEST, env = {}, extra = {} } = {}) {
  const { status, output } = run(JSON.stringify({ files: { ...SHOP, ...extra, ...changes }, command, env }));
  return { name, conclusion: status === 0 ? "success" : "failure", log: stepLog(command, output, status) };
}
