import { SaxesParser } from "saxes";
import { FileCoverage, type ReportedFile } from "../coverage.ts";

const MAX_DEPTH = 100;
/** Each file is looked for below each of these roots. */
const MAX_SOURCES = 1000;

type Attributes = Partial<Record<string, string>>;

/** Calls `open` for each element, with the names of those around it, and `text` for each stretch of text. */
function scan(
  xml: string,
  open: (tag: string, attributes: Attributes, parents: string[]) => void,
  text?: (content: string, parent: string | undefined) => void,
): void {
  const parser = new SaxesParser();
  const parents: string[] = [];
  parser.on("opentag", ({ name, attributes }) => {
    open(name, attributes, parents);
    if (parents.push(name) > MAX_DEPTH) throw new Error(`it nests elements over ${MAX_DEPTH} deep`);
  });
  parser.on("closetag", () => parents.pop());
  parser.on("text", (content) => text?.(content, parents.at(-1)));
  parser.write(xml.trimStart()).close();
}

export function readCobertura(xml: string): ReportedFile[] {
  const files: ReportedFile[] = [];
  const sources: string[] = [];
  scan(
    xml,
    (tag, { filename = "", number, hits, "condition-coverage": conditions = "" }, parents) => {
      if (tag === "class") {
        files.push({
          names: [...sources.map((source) => `${source}/${filename}`), filename],
          coverage: new FileCoverage(),
        });
      }
      // A method repeats the lines of its class.
      if (tag !== "line" || parents.includes("method")) return;
      const [, taken, total] = /\((\d+)\/(\d+)\)/.exec(conditions) ?? [];
      files.at(-1)?.coverage.addLine(Number(number), Number(hits) > 0);
      files.at(-1)?.coverage.addBranches(Number(number), Number(taken), Number(total));
    },
    (content, parent) => {
      if (parent === "source" && content.trim()) sources.push(content.trim());
      if (sources.length > MAX_SOURCES) throw new Error(`it names over ${MAX_SOURCES} sources`);
    },
  );
  return files;
}

export function readJacoco(xml: string): ReportedFile[] {
  const files: ReportedFile[] = [];
  let folder = "";
  scan(xml, (tag, { name = "", nr, ci, mb, cb }) => {
    if (tag === "package") folder = name;
    if (tag === "sourcefile") files.push({ names: [`${folder}/${name}`], coverage: new FileCoverage() });
    if (tag !== "line") return;
    files.at(-1)?.coverage.addLine(Number(nr), Number(ci) > 0);
    files.at(-1)?.coverage.addBranches(Number(nr), Number(cb), Number(cb) + Number(mb));
  });
  return files;
}
