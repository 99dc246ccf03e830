import { parseArguments } from "../../../src/commands/arguments.ts";
import { Report } from "../../../src/report/report.ts";
import { type Reply, startAnthropic } from "../../fakes/anthropic/server.ts";
import { hasTool } from "../../support/toolchains.ts";
import { contextOf } from "../support.ts";

export const hasSandbox = hasTool("bwrap", "--unshare-all", "--ro-bind", "/", "/", "true");

export const CART = `export function shipping(total) {
  if (total < 0) throw new RangeError("negative total");
  return total >= 50 ? 0 : 5;
}
`;

export const HEADER = `import assert from "node:assert/strict";
import { test } from "node:test";
import { shipping } from "../src/cart.js";
`;

export const testOf = (name, body) => `\ntest("${name}", () => {\n  ${body}\n});\n`;

export const SHOP = {
  "package.json": JSON.stringify({ type: "module", scripts: { test: "node --test" } }),
  "src/cart.js": CART,
  "test/cart.test.js": HEADER + testOf("charges for a small order", "assert.equal(shipping(10), 5);"),
};

export const create = (path, text) => ({ name: "edit_file", input: { path, old_text: "", new_text: text } });
export const replace = (path, old_text, new_text) => ({ name: "edit_file", input: { path, old_text, new_text } });

export const planned = (file, source = "src/cart.js", layer = "unit") => ({
  layer,
  source,
  file,
  kind: "boundary",
  style: "example",
  behaviour: "The limit is exact.",
});

/** One turn of the model: the tools that it calls, and then its answer. */
interface Turn {
  tools?: Reply["tools"];
  json: unknown;
  usage?: Reply["usage"];
}

/** A model with a list of turns for each question, named by a field of its answer. The last turn repeats, without tools. */
export function scriptedModel(turns: Record<string, Turn[]>) {
  const asked = {};
  return startAnthropic(({ fields, toolResults }) => {
    const field = fields.find((name) => name in turns);
    if (!field) throw new Error(`No turn answers with ${fields.join()}`);
    const index = (asked[field] ??= 0);
    const turn = turns[field][index];
    if (turn?.tools && toolResults.length === 0) return { tools: turn.tools };
    asked[field]++;
    const { json, usage } = turn ?? turns[field].at(-1);
    return { json, usage };
  });
}

export const plans = (cases, helpers = []) => [{ json: { cases, helpers } }];
export const writes = (...tools) => ({ tools, json: { bugs: [] } });

/** Runs a command in this process, as the command line would. */
export async function run(command, args, root, env) {
  return Report.parse(await command.run(parseArguments(command, args), await contextOf({ root }, env)));
}
