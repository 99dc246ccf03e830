import fs from "node:fs";
import { fromMarkdown } from "mdast-util-from-markdown";
import { parse as shellWords } from "shell-quote";
import { describe, expect, it } from "vitest";
import { splitWords } from "../src/bot/comment-command.ts";
import { ENTRIES as COMMENT_ENTRIES } from "../src/bot/help.ts";
import { CommonOptions } from "../src/cli/common-options.ts";
import { ENTRIES } from "../src/cli/main.ts";
import { findByName, flagsOf, parseArguments } from "../src/commands/arguments.ts";
import { parseConfig } from "../src/config/load.ts";
import { PAGES } from "./support/docs.ts";

const nodesOf = (node) => [node, ...(node.children ?? []).flatMap(nodesOf)];
const snippets = PAGES.flatMap((page) =>
  nodesOf(fromMarkdown(fs.readFileSync(page, "utf8")))
    .filter(({ type }) => type === "code" || type === "inlineCode")
    .map(({ type, lang, value }) => ({ page, language: type === "code" ? lang : "inline", text: value })),
);
const inLanguage = (language: string) => snippets.filter((snippet) => snippet.language === language);

const usageOf = (entry) =>
  "run" in entry ? { ...entry, options: entry.options.safeExtend(CommonOptions.shape) } : entry;

/** The words of each call of Assay in a shell script, up to a pipe, a redirection or a comment. */
function callsIn(script: string) {
  const calls = script.replaceAll("\\\n", " ").matchAll(/(?:^|\| |^(?:\w+=\S+ )+)(?:assay|node dist\/cli\.js) (.*)/gm);
  return [...calls].map(([, line]) => {
    const words = shellWords(line, (name) => name);
    const end = words.findIndex((word) => typeof word !== "string");
    return end < 0 ? words : words.slice(0, end);
  });
}

describe("the manual's examples", () => {
  it("are commands that the command line accepts", () => {
    const calls = inLanguage("sh").flatMap(({ page, text }) => callsIn(text).map((words) => ({ page, words })));

    expect(calls.length).toBeGreaterThan(ENTRIES.length);
    for (const { page, words } of calls) {
      const [name, ...rest] = words;
      expect(() => parseArguments(usageOf(findByName(ENTRIES, name)), rest), `${page}: ${words}`).not.toThrow();
    }
  });

  it("name only commands and flags that exist", () => {
    const mentions = inLanguage("inline").filter(({ text }) => /^(assay|\/qa) (?!help\b)[a-z]/.test(text));

    expect(mentions.length).toBeGreaterThan(ENTRIES.length);
    for (const { page, text } of mentions) {
      const [door, name, ...words] = splitWords(text);
      const entry = (door === "assay" ? ENTRIES : COMMENT_ENTRIES).find((candidate) => candidate.name === name);
      const flags = entry?.options ? flagsOf(usageOf(entry).options).map((flag) => `--${flag.name}`) : [];
      const unknown = words.filter((word) => word.startsWith("--") && word !== "--help" && !flags.includes(word));
      expect({ name: entry?.name, unknown }, `${page}: ${text}`).toEqual({ name, unknown: [] });
    }
  });

  it("are configs that load", async () => {
    const isWorkflow = (text: string) => /^[ -]*(uses|runs-on):/m.test(text);
    const configs = inLanguage("yaml").filter(({ text }) => !isWorkflow(text));

    expect(configs.length).toBeGreaterThan(5);
    for (const { page, text } of configs) await expect(parseConfig(text), page).resolves.toHaveProperty("rules");
  });
});
