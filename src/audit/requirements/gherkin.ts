import { AstBuilder, GherkinClassicTokenMatcher, Parser } from "@cucumber/gherkin";
import { type Feature, IdGenerator, type Tag } from "@cucumber/messages";
import { describeError } from "../../support/errors.ts";
import { type Criterion, isId, splitId } from "./criterion.ts";

/** The parser's time grows with the square of some runs of lines. */
const MAX_LINES = 10_000;
const ENGLISH_KEYWORD =
  /^([ \t]*)((?:feature|rule|background|scenario(?: outline| template)?|examples?)[ \t]*:|(?:given|when|then|and|but) )/gim;

/** Each scenario is a criterion. Throws for text that is not Gherkin. */
export function readGherkin(text: string, source: string): Criterion[] {
  if (text.split("\n").length > MAX_LINES) throw new Error(`it has over ${MAX_LINES} lines`);
  // The parser trims with a pattern that is slow on a long run of spaces.
  const feature = parse(capitalised(text.replace(/[^\S\n]{200,}/g, " ")));
  const scenarios =
    feature?.children.flatMap(({ rule, scenario }) => rule?.children.map((child) => child.scenario) ?? [scenario]) ??
    [];
  return scenarios
    .filter((scenario) => scenario !== undefined)
    .map(({ name, tags, location, steps }) => {
      const { id, text: title } = splitId(name);
      const texts = steps.map((step) => step.text);
      return {
        id: id ?? idAmong(tags),
        text: title || texts.join(", "),
        source,
        line: location.line,
        parentId: idAmong(feature?.tags),
        steps: texts,
      };
    });
}

function parse(text: string): Feature | undefined {
  try {
    return new Parser(new AstBuilder(IdGenerator.incrementing()), new GherkinClassicTokenMatcher()).parse(text).feature;
  } catch (error) {
    const line = /\((\d+):\d+\)/.exec(String(error))?.[1];
    throw new Error(line ? `it is not Gherkin at line ${line}` : describeError(error), { cause: error });
  }
}

/** The parser knows its keywords in one letter case only. */
function capitalised(text: string): string {
  return text.replace(
    ENGLISH_KEYWORD,
    (_, margin: string, keyword: string) =>
      margin +
      keyword
        .toLowerCase()
        .replace(/\s+:/, ":")
        .replace(/\b[a-z]/g, (letter) => letter.toUpperCase()),
  );
}

function idAmong(tags: readonly Tag[] = []): string | undefined {
  return tags.map(({ name }) => name.replace(/^@(\w+[:=])?/, "")).find(isId);
}
