import { chainOf, lastName, stringOf } from "../code/ast/chain.ts";
import type { Check } from "../code/checks/check.ts";
import type { Test } from "../code/model.ts";
import { saysItOnlyRuns, wordsOf } from "./wording.ts";

// Sometimes existence or type is the behaviour. Only the test's name can tell.

const ABOUT_EXISTENCE =
  /\b(defined|defines?|exists?|exported|(is)?instance ?(of|check)|callable|infers?|instantia\w+|subclass\w*|inherit\w*|not (null|none|nil)|non ?(null|nil))\b/;
/** "sets the deadline", but not "sets the deadline from the plan", which promises a value. */
const ABOUT_PROVIDING = /(^(should )?(sets?|records?)|\b(exports?|expos\w+))\b(?!.* (as|from|to|by) )/;
const ABOUT_SURVIVAL =
  /\b((not|never|n'?t) (be )?(delet|remov|destroy|evict|expir|purg)\w*|still (ha(s|ve)|there)|survives?)\b/;
/** Given such input, coming back at all is the behaviour. */
const ABOUT_ENDING = /\b(recursive|cyclic(al)?|circular)\b/;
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
  if (
    [ABOUT_EXISTENCE, ABOUT_PROVIDING, ABOUT_ENDING].some((pattern) => pattern.test(words)) ||
    saysItOnlyRuns(name) ||
    saysItOnlyRuns(suite.name)
  )
    return true;
  return (
    checks.every((check) => check.kind === "type" && /^(function|method|proc)$/i.test(typeOf(check))) ||
    checks.some((check) => saysItHas(words, check)) ||
    checks.some((check) => (check.kind === "type" ? isAboutItsType(words, check) : isAboutItsPresence(words, check)))
  );
}

function typeOf({ expected }: Check): string {
  return stringOf(expected) ?? lastName(expected);
}

/** "has a version number", of `VERSION`. */
function saysItHas(words: string, { subject }: Check): boolean {
  const name = wordsOf(lastName(subject));
  const owner = subject?.kind === "member" ? wordsOf(lastName(subject.object)) : "";
  const [, thing = ""] = /^(?:test |should )?ha(?:s|ve) (?:an? )?(\w+)(?: \w+)?$/.exec(words) ?? [];
  return thing !== "" && (thing === name || thing === owner);
}

function isAboutItsType(words: string, check: Check): boolean {
  const type = typeOf(check);
  return (
    (type !== "" && new RegExp(`\\b(returns?|gives?|is|be|as|to|into) (\\w+ )?${wordsOf(type)}$`).test(words)) ||
    /\b(types?|casts?|coerces?)\b/.test(words) ||
    (isSpecificType(type) && /\b(transforms?|revives?|(un)?wraps?)\b/.test(words))
  );
}

function isAboutItsPresence(words: string, { kind, subject }: Check): boolean {
  if (kind === "action" || !subject) return false;
  const madeUp = MADE_UP.exec(wordsOf(chainOf(subject).links.at(-1)?.name ?? ""))?.[0];
  return ABOUT_SURVIVAL.test(words) || (madeUp !== undefined && ` ${words}`.endsWith(` ${madeUp}`));
}
