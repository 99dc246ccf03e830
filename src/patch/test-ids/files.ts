import { editablePaths, mayHoldMarkup } from "../../code/patch-limits.ts";
import { isForeign, isGenerated, isTestCode } from "../../code/paths.ts";
import { decodeText } from "../../support/decode.ts";
import { matchPaths, type PathMatcher } from "../../support/globs.ts";
import type { Snapshot } from "../../repo/snapshot.ts";
import type { Config } from "../../config/schema.ts";
import { addTestIds, type MarkedFile } from "./add.ts";

export interface Selection {
  includes: PathMatcher;
  /** A person named the paths, so they are taken even where they look like no part of the product. */
  isNamed: boolean;
}

const ASIDE = /^(docs?|examples?|coverage|htmlcov)\/|(^|\/)(\.[^/]+|stories|e-?mails?)\/|\.stor(y|ies)\.\w+$/;
const TEST_NAME = /\.(test|spec|cy)\.\w+$/;

/** The selected files, each with the ids that it lacks. */
export async function markFiles(
  { includes, isNamed }: Selection,
  files: Snapshot,
  config: Config,
): Promise<MarkedFile[]> {
  const [mayEdit, isIgnored] = [editablePaths("generate", config, true), matchPaths(config.ignore)];
  const isProduct = (path: string) =>
    !isTestCode(path) &&
    !TEST_NAME.test(path) &&
    !isForeign(path) &&
    !isIgnored(path) &&
    (isNamed || !ASIDE.test(path));
  const marked: MarkedFile[] = [];
  for (const path of files.paths.filter(
    (one) => mayHoldMarkup(one) && includes(one) && isProduct(one) && mayEdit(one),
  )) {
    const bytes = await files.bytes(path);
    if (bytes === "too large")
      marked.push({ path, bytes: Buffer.of(), added: [], existing: [], notes: ["it is too large"] });
    if (typeof bytes !== "string" && !isGenerated(decodeText(bytes) ?? "")) marked.push(await addTestIds(path, bytes));
  }
  return marked;
}

/** As many of the files that lack ids as one patch may hold. */
export function withinLimits(marked: readonly MarkedFile[], { patch }: Config): MarkedFile[] {
  // An id changes one line, which counts twice, and a formatter may then wrap that line.
  const linesPerId = 5;
  const taken: MarkedFile[] = [];
  let lines = 0;
  for (const file of marked.filter(({ added }) => added.length > 0)) {
    const cost = file.added.length * linesPerId;
    if (taken.length === patch["max-files"] || (taken.length > 0 && lines + cost > patch["max-lines"])) continue;
    taken.push(file);
    lines += cost;
  }
  return taken;
}
