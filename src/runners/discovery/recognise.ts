import type { Syntax } from "../adapter.ts";
import { ADAPTERS } from "../adapters.ts";
import { RUNNER_NAMES, type RunnerName } from "../types.ts";
import { UNKNOWN } from "./shell.ts";
import { startLength } from "./wrappers.ts";

/** Goals that a build tool takes beside `test`, and that delete, install or ship. */
const UNSAFE_GOAL =
  /^(\S*:)?(clean|install|deploy\w*|publish\w*|release\S*|upload\w*|site-deploy|jib\w*|coveralls\S*)$/i;
/** A bare word after an unknown flag is more likely its value, unless it looks like this. */
const PATH = /[/*]|^\.$|\.[a-z]+$|^(tests?|specs?|src|lib|e2e|__tests__)$/;

/** Takes a runner's command line apart: the runner, the options to keep, and the tests that it names. */
export function recognise(
  words: readonly string[],
): { name: RunnerName; argv: string[]; targets: string[] } | undefined {
  for (const name of RUNNER_NAMES) {
    const { syntax } = ADAPTERS[name];
    const length = syntax ? startLength(words, syntax.start) : 0;
    if (!syntax || length === 0) continue;
    const { options, targets } = split(words.slice(length), syntax);
    const isBuildTool = name === "maven" || name === "gradle";
    const kept = options.filter((word) => !(isBuildTool && UNSAFE_GOAL.test(word)));
    return { name, argv: [...(syntax.canonical ?? words.slice(0, length)), ...kept], targets };
  }
  return undefined;
}

function split(words: string[], { valued, dropped, takesPaths }: Syntax) {
  const options: string[] = [];
  const targets: string[] = [];
  for (let word = words.shift(); word !== undefined; word = words.shift()) {
    if (!word.startsWith("-") || word === "--") {
      if (!word.includes(UNKNOWN) && !(takesPaths && word === "--")) (takesPaths ? targets : options).push(word);
      continue;
    }
    const [flag = word] = word.split("=", 1);
    const next = words[0] ?? "-";
    const mayHaveValue = flag === word && !next.startsWith("-");
    const isLikelyValue = dropped?.test(flag)
      ? /^(\d+|true|false)$/.test(next)
      : takesPaths
        ? !PATH.test(next)
        : next.includes(UNKNOWN);
    const group = mayHaveValue && (valued?.test(flag) || isLikelyValue) ? [word, ...words.splice(0, 1)] : [word];
    if (!dropped?.test(flag) && !group.join().includes(UNKNOWN)) options.push(...group);
  }
  return { options, targets };
}
