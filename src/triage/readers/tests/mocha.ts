import { framesIn } from "../../detail/frames.ts";
import { above, type Reader, sections, testName } from "../reader.ts";
import { shellWords } from "../rerun.ts";

const FAILING = /^\s*\d+ failing(?: \(.{1,12}\))?$/;
const HEADING = /^\s{0,4}\d+\)(?: (?<title>.+)|$)/;
const END = /^\s*\((?:Results|Screenshots)\)|^\s+\d+ passing|^-{5,}\||^npm (?:ERR|error)|^={10}/;
const CYPRESS_SPEC = /^\s+Running: +(?<spec>\S+)/;
const MAX_DEPTH = 12;

/** Mocha, and Cypress and WebdriverIO, which report through it. */
export const mocha: Reader = {
  cue: /\d failing\b/,
  read(lines) {
    const specAt = above(lines, CYPRESS_SPEC);
    return sections(lines, FAILING, END)
      .flatMap(({ body }) => sections(body, HEADING))
      .map(({ head, body, fields: { title = "" } }) => {
        // Each suite's title has a line of its own, and the test's ends in a colon.
        const depth =
          title.endsWith(":") || !head.text.startsWith(" ")
            ? 0
            : body.slice(0, MAX_DEPTH).findIndex(({ text }) => text.endsWith(":")) + 1;
        const titles = body.slice(0, depth);
        const details = body.slice(depth);
        const parts = [title, ...titles.map(({ text }) => text.trim())]
          .map((part) => part.replace(/:$/, ""))
          .filter(Boolean);
        const { spec } = specAt(head);
        const file = framesIn(details.map(({ text }) => text)).at(-1)?.path;
        return {
          kind: "test",
          tool: spec ? "cypress" : "mocha",
          test: testName(parts),
          testFile: spec,
          lines: [head, ...titles, ...details],
          key: [head, ...titles.filter(({ text }) => text)],
          headingLength: depth + 1,
          rerun: spec
            ? shellWords("npx", "cypress", "run", "--spec", `**/${spec}`)
            : shellWords("npx", "mocha", file, "--fgrep", parts.join(" ")),
        };
      });
  },
};
