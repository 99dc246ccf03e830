import { chainOf, lastName, stringOf } from "../code/ast/chain.ts";
import { originOf } from "../code/ast/variables.ts";
import { findAll } from "../code/ast/walk.ts";
import type { Check } from "../code/checks/check.ts";
import type { Test } from "../code/model.ts";
import { saysItOnlyRuns, wordsOf } from "./wording.ts";

// Sometimes existence or type is the behaviour. Only the test's name can tell.

const ABOUT_EXISTENCE =
  /\b(defined|defines?|exists?|exported|(is)?instance ?(of|check)|callable|infers?|instantia\w+|subclass\w*|inherit\w*|not (null|none|nil)|non ?(null|nil)|responds? to|can access)\b|\b((be|is) generated|enabled)$/;
/** "sets the deadline", but not "sets the deadline from the plan", which promises a value. */
const ABOUT_PROVIDING = /(^(should )?(sets?|records?)|\b(exports?|expos\w+))\b(?!.* (as|from|to|by) )/;
const ABOUT_SURVIVAL =
  /\b((not|never|n'?t) (be )?(delet|remov|unset|destroy|evict|expir|purg)\w*|still (ha(s|ve)|there)|survives?)\b/;
/** Given such input, coming back at all is the behaviour. */
const ABOUT_ENDING = /\b(recursive|cyclic(al)?|circular)\b/;
const PLAIN_TYPE =
  /^(any|object|string|str|number|numeric|int|integer|float|bool|boolean|array|list|dict|hash|map|set|tuple|function|promise)$/i;
/** A value that the code makes up, so that no test can know it. */
const MADE_UP = /\b(id|uuid|guid|token|challenge|nonce|secret|salt|timestamp|etag|hash|(creat|updat|delet)ed at)$/;
/** A reading of the clock, which no test can know either. */
const MEASURED = /^(timings?|elapsed|uptime)\b/;

const ABOUT_MEMBERS = /\b(has|have|same) (\w+ ){0,3}(properties|keys|methods|members|attributes)$/;
const OUTCOME =
  /\b(should|must|will|is|are|has|have|return|reject|raise|throw|fail|invalid|equal|[a-z]{2,}[^\Wsu]s(?= ))\b/;
const WORKS_OUT =
  /\b(return|give|yield|produce|parse|read|load|decode|extract|split|compute|calculate|convert|sum|total|add|divide|count|format|render|build|find|resolve|keep|trim)s /;
const AWKWARD_INPUT = /\b(no|null|nil|none|undefined|empty|missing|without|twice|again|not \w+ed)\b/;
const TOLERATED =
  /\b(supported|safe(ly)?|gracefully|succeeds|(be|is|are) handled|no ?op|idempotent|does nothing|(not|\w+n'?t) propagate)\b/;

/** Whether the name has a verb that says what must come of the test: "totals the cart", but not "empty cart". */
export function promisesAnOutcome({ name }: Test): boolean {
  return OUTCOME.test(wordsOf(name));
}

export function promisesARefusal({ name }: Test): boolean {
  return /\b(reject|refus|rais|throw|fail|invalid|error|bad\b)/.test(wordsOf(name));
}

/** Whether the name says what the code works out, as against that it takes its input. */
export function promisesAValue({ name }: Test): boolean {
  const words = wordsOf(name);
  return (
    WORKS_OUT.test(words) && !/\b(ok|valid|success\w*|succeeds|accepts?|allows?)\b/.test(words) && !saysItOnlyRuns(name)
  );
}

/** Whether a function is named for what it works out, as `parseDate` is. */
export function isNamedForAValue(name: string): boolean {
  return wordsOf(name)
    .split(" ")
    .some((word) => WORKS_OUT.test(`${word}s `));
}

/** Whether the name says that the code puts up with something, or names an awkward input and nothing else. */
export function asksOnlyToCope(test: Test): boolean {
  const words = wordsOf(test.name);
  return TOLERATED.test(words) || (AWKWARD_INPUT.test(words) && !promisesAnOutcome(test));
}

export function isSpecificType(name: string): boolean {
  return name !== "" && !PLAIN_TYPE.test(name);
}

/** Whether the test claims no more than these checks of existence or type can show. */
export function asksNoMore({ name, suite }: Test, checks: Check[]): boolean {
  // A reference at the end, as in "(gh-12)", is no part of what the name says.
  const words = wordsOf(name.replace(/\s*\([^()]*\d\)$/, ""));
  if (
    [ABOUT_EXISTENCE, ABOUT_PROVIDING, ABOUT_ENDING, ABOUT_MEMBERS].some((pattern) => pattern.test(words)) ||
    saysItOnlyRuns(name) ||
    saysItOnlyRuns(suite.name)
  )
    return true;
  return (
    checks.every((check) => check.kind === "type" && /^(function|method|proc)$/i.test(typeOf(check))) ||
    checks.every(
      ({ subject }) =>
        subject?.kind === "member" &&
        /[a-z](Func|Fn|Callback|_(func|fn|callback))$|^_*version(_info)?_*$/.test(subject.name),
    ) ||
    checks.every(({ subject }) => subject && chainOf(subject).links.some(({ name }) => MEASURED.test(wordsOf(name)))) ||
    checks.every(looksUpASpecialMethod) ||
    checks.some((check) => saysItHas(words, check) || isOfWhatIsMadeUp(words, check)) ||
    checks.some((check) => (check.kind === "type" ? isAboutItsType(words, check) : isAboutItsPresence(words, check)))
  );
}

function typeOf({ expected }: Check): string {
  return stringOf(expected) ?? lastName(expected);
}

/** A Python class takes part in a protocol by having its method: `hasattr(Cart, "__iter__")`. */
function looksUpASpecialMethod({ at }: Check): boolean {
  return findAll(at, "call").some(
    (call) => /^(has|get)attr$/.test(lastName(call)) && /^__\w+__$/.test(stringOf(call.args[1]) ?? ""),
  );
}

/** "has a version number", of `VERSION`. */
function saysItHas(words: string, { subject }: Check): boolean {
  const name = wordsOf(lastName(subject));
  const owner = subject?.kind === "member" ? wordsOf(lastName(subject.object)) : "";
  const [, thing = ""] = /\bha(?:s|ve) (?:an? )?(\w+)(?: (?:name|number)s?)?$/.exec(words) ?? [];
  return thing !== "" && (name.split(" ").includes(thing) || thing === owner);
}

/** Patterns for the types that Python shortens. */
const TYPES_IN_FULL = new Map(
  Object.entries({ str: "str(ing)?", int: "int(eger)?", bool: "bool(ean)?", dict: "dict(ionary)?" }),
);

function isAboutItsType(words: string, check: Check): boolean {
  const type = typeOf(check);
  const noun = TYPES_IN_FULL.get(type) ?? wordsOf(type);
  return (
    (type !== "" &&
      new RegExp(
        `\\b(return(s|ing)?|gives?|is|be|as|to|into) (\\w+ )?${noun}( (back|when|if|unless)\\b|$)|\\b(to|into) ${noun}s$|\\b${noun} (object|instance)$`,
      ).test(words)) ||
    /\b(types?|casts?|coerces?|unwraps?)\b/.test(words) ||
    (type === "Promise" && /\basync(hronous(ly)?)?\b/.test(words)) ||
    (isSpecificType(type) && /\b(transforms?|revives?|wraps?|emits?)\b/.test(words))
  );
}

function isAboutItsPresence(words: string, { kind, subject }: Check): boolean {
  return kind !== "action" && subject !== undefined && ABOUT_SURVIVAL.test(words);
}

/** "issues a token", of `reply.token` or of what `newToken()` gave. */
function isOfWhatIsMadeUp(words: string, { kind, subject }: Check): boolean {
  if (kind === "action" || !subject) return false;
  // `findById` and `userWithToken` give a record.
  const names = [subject, originOf(subject)].map((value) => wordsOf(chainOf(value).links.at(-1)?.name ?? ""));
  return names.some((name) => {
    const madeUp = /\b(by|with|for|from) /.test(name) ? undefined : MADE_UP.exec(name)?.[0];
    return (
      madeUp !== undefined && ` ${words}`.endsWith(` ${madeUp}`) && !/\b(by|with|for|from) (\w+ ){0,2}\w+$/.test(words)
    );
  });
}
