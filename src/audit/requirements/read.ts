import { isForeign } from "../../code/paths.ts";
import { describeError, UsageError } from "../../support/errors.ts";
import { matchPaths } from "../../support/globs.ts";
import type { Target } from "../findings.ts";
import { textsOf } from "../texts.ts";
import type { Criterion } from "./criterion.ts";

export interface Requirements {
  criteria: Criterion[];
  /** The files that could not be read, each with the cause. */
  problems: string[];
}

export const MAX_REQUIREMENTS_LENGTH = 512 * 1024;

const BY_NAME = /\.feature$|(^|\/)features?([-_]list)?\.json$/i;
const MARKDOWN = /\.(md|markdown|mdx)$/i;
const NAMED_FOR_IT = /(^|[^a-z])(prds?|requirements?|user[-_ ]?stor(y|ies)|stories|acceptance)([^a-z]|$)/i;
const HAS_CRITERIA = /^[#*_> \t]*(\d[\d.]* )?acceptance criteria[*_: \t]*$/im;
const NOT_THE_PRODUCTS =
  /(^|\/)(\.(?!kiro|specify)[^/]+|examples?|samples?|templates?)\/|template|change(log|s)|contributing/i;

/** The criteria in one decoded text. `source` is a path, whose extension names the format, or an issue such as `#12`. */
export async function parseRequirements(text: string, source: string): Promise<Criterion[]> {
  try {
    if (text.length > MAX_REQUIREMENTS_LENGTH) throw new Error(`it is over ${MAX_REQUIREMENTS_LENGTH / 1024} KB`);
    const clean = text.replace(/^\ufeff/, "").replace(/\r\n?/g, "\n");
    if (/\.feature$/i.test(source)) return (await import("./gherkin.ts")).readGherkin(clean, source);
    if (/\.json$/i.test(source)) return (await import("./features.ts")).readFeatures(clean, source);
    return (await import("./markdown.ts")).readMarkdown(clean, source);
  } catch (error) {
    throw new UsageError(
      `Cannot read the requirements in ${source}: ${describeError(error)}`,
      "Mend the file, or split it",
    );
  }
}

/** The criteria in the files that the config names, or else in those that look like requirements. */
export async function findRequirements({ head, config }: Target): Promise<Requirements> {
  const globs = config.audit.requirements;
  const isIgnored = matchPaths(config.ignore);
  const mayHold = globs
    ? matchPaths(globs)
    : (path: string) => (BY_NAME.test(path) || MARKDOWN.test(path)) && !isForeign(path) && !NOT_THE_PRODUCTS.test(path);
  const paths = head.paths.filter((path) => mayHold(path) && !isIgnored(path));
  const found: Requirements = { criteria: [], problems: [] };
  if (globs?.length && paths.length === 0)
    found.problems.push("`audit.requirements` matches no file. Check its globs.");

  for await (const { path, text } of textsOf(head, paths)) {
    if (!globs && MARKDOWN.test(path) && !NAMED_FOR_IT.test(path) && !HAS_CRITERIA.test(text)) continue;
    try {
      found.criteria.push(...(await parseRequirements(text, path)));
    } catch (error) {
      found.problems.push(describeError(error));
    }
  }
  return found;
}
