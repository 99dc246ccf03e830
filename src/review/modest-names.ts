import { chainOf, lastName, stringOf } from "../code/ast/chain.ts";
import type { Check } from "../code/checks/check.ts";
import type { Test } from "../code/model.ts";
import { saysItOnlyRuns, wordsOf } from "./wording.ts";

// Sometimes existence or type is the behaviour. Only the test's name can tell.

const ABOUT_EXISTENCE =
  /^(should )?(sets?|records?)\b|\b(defined|defines?|exists?|export\w*|expos\w+|(is)?instance ?(of|check)|callable|infers?|instantia\w+|subclass\w*|inherit\w*|types?|not (null|none|nil)|non ?(null|nil))\b/;
const ABOUT_SURVIVAL =
  /\b((not|never|n'?t) (be )?(delet|remov|destroy|evict|expir|purg)\w*|still (ha(s|ve)|there)|survives?)\b/;
const PLAIN_TYPE =
  /^(any|object|string|str|number|numeric|int|integer|float|bool|boolean|array|list|dict|hash|map|set|tuple|function|promise)$/i;
/** A value that the code makes up, so that no test can know it. */
const MADE_UP = /\b(id|uuid|guid|token|challenge|nonce|secret|salt|timestamp|etag|(creat|updat|delet)ed at)$/;

export function isSpecificType(name: string): boolean {
  return name !== "" && !PLAIN_TYPE.test(name);
}

/** Whether the test claims no more than these checks of existence or type can show. */
export function asksNoMore({ name, suite }: Test, checks: Check[]): boolean {
  const words = wordsOf(name);
  if (ABOUT_EXISTENCE.test(words) || saysItOnlyRuns(name) || saysItOnlyRuns(suite.name)) return true;
  return (
    checks.every((check) => check.kind === "type" && typeOf(check) === "function") ||
    checks.some((check) => (check.kind === "type" ? isAboutItsType(words, check) : isAboutItsPresence(words, check)))
  );
}

function typeOf({ expected }: Check): string {
  return stringOf(expected) ?? lastName(expected);
}

function isAboutItsType(words: string, check: Check): boolean {
  const type = typeOf(check);
  return (
    (type !== "" && new RegExp(`\\b(returns?|gives?|is|be|as|to|into) (an? )?${wordsOf(type)}$`).test(words)) ||
    /\b(casts?|coerces?)\b/.test(words) ||
    (isSpecificType(type) && /\b(transforms?|revives?|wraps?)\b/.test(words))
  );
}

function isAboutItsPresence(words: string, { kind, subject }: Check): boolean {
  if (kind === "action" || !subject) return false;
  const madeUp = MADE_UP.exec(wordsOf(chainOf(subject).links.at(-1)?.name ?? ""))?.[0];
  return ABOUT_SURVIVAL.test(words) || (madeUp !== undefined && ` ${words}`.endsWith(` ${madeUp}`));
}
