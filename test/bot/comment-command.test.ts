import fc from "fast-check";
import { expect, it } from "vitest";
import { findCommandLine, splitWords } from "../../src/bot/comment-command.ts";
import { tasksFor } from "../../src/bot/events.ts";

it.each([
  ["/qa", ""],
  ["/QA  review ", "review"],
  ["Thanks!\r\n/qa run --repeat 3\r\n/qa help", "run --repeat 3"],
  ["> quoted\n\n/qa help", "help"],
  ["```\n/qa run\n```\n/qa help", "help"],
  ["Mind the `<!--` here\n/qa help", "help"],
  ["<!-- note -->\n/qa help", "help"],
])("finds the command in %j", (body, line) => {
  expect(findCommandLine(body)).toBe(line);
});

it.each([
  "Try /qa run",
  "/qarun",
  "/qa/path",
  "`/qa run`",
  "> /qa run",
  "    /qa run",
  "\t/qa run",
  "```sh\n/qa run\n```",
  "~~~\n```\n/qa run\n~~~",
  "````\n```\n/qa run\n```\n````",
  "- ```\n  /qa run\n  ```",
  "```\nnever closed\n/qa run",
  "<!--\n/qa run\n-->",
  "<pre>\n/qa run\n</pre>",
  "<!-- note --> <pre>\n/qa run\n</pre>",
  "<blockquote>\n/qa run\n</blockquote>",
])("finds none in %j", (body) => {
  expect(findCommandLine(body)).toBeUndefined();
});

it("finds none in any text once it is quoted or fenced", () => {
  const lines = fc.array(fc.oneof(fc.constantFrom("/qa run", "```", "~~~", "-->", ""), fc.string({ maxLength: 8 })));
  fc.assert(
    fc.property(lines, (text) => {
      expect(findCommandLine(text.map((line) => `> ${line}`).join("\n"))).toBeUndefined();
      expect(findCommandLine(["`".repeat(9), ...text, "`".repeat(9)].join("\n"))).toBeUndefined();
    }),
  );
});

it("splits words at spaces outside quotes, and expands nothing", () => {
  expect(splitWords("run \"a b.js\" `c d` --x='e f' “g h” $HOME *.js it's")).toEqual([
    "run",
    "a b.js",
    "c d",
    "--x=e f",
    "g h",
    "$HOME",
    "*.js",
    "it's",
  ]);
});

it("makes no task of a payload that it does not understand", () => {
  const repository = { name: "shop", owner: { login: "acme" } };
  const event = fc.constantFrom("pull_request", "issue_comment", "check_run", "workflow_run", "constructor");
  fc.assert(
    fc.property(event, fc.anything(), (name, value) => {
      expect(tasksFor(name, value, "1")).toEqual([]);
      expect(tasksFor(name, { repository, action: "created", comment: value, pull_request: value }, "1")).toEqual([]);
    }),
  );
});
