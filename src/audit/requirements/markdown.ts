import type { List, Nodes, RootContent } from "mdast";
import { markdownBlocks } from "../../support/markdown-blocks.ts";
import { type Criterion, isId, splitId } from "./criterion.ts";

const CRITERIA_TITLE =
  /\bacceptance\b|\b(success )?criteria\b|\brequirements?\b|^done when|definition of done|^acs?\b|expected behaviou?r/i;
const OTHER_TITLE =
  /\b(system|hardware|software|install\w*|build|minimum) requirements|out of scope|non-?goals?|open questions|not in scope/i;
const STORY = /^as (an?|the) .+?,? i (want|need|can|should|would like)\b/i;
const SCENARIO = /^scenario(?: outline)?(?: \d+)?\s*:\s*(.+)/i;
const STEP = /^(given|when|then|and|but)\b/i;
const CHECKBOX = /^(\[[ xX]?\]|[☐☑☒✅✔✓])\s*/u;
/** Bullets as word processors and people write them. */
const ODD_BULLET =
  /^([ \t]*)(?:[•◦▪▫‣●○■□∙·–—→➤][ \t]*|(?=[☐☑☒✅✔✓])|(?:\(?[a-zA-Z]\)|[a-z]\.|\(\d+\))[ \t]+|[-*+](?=\[[ xX]\]))/gmu;
/** A label such as `Acceptance criteria:` ranks below every heading. */
const LABEL_DEPTH = 7;

interface Title {
  depth: number;
  id?: string;
  holds?: "criteria" | "other";
}

/**
 * The list items, table rows and scenarios under a title such as "Acceptance criteria"; anything that starts with an
 * id; and user stories that have no criteria of their own. Failing all those, a task list.
 */
export function readMarkdown(text: string, source: string): Criterion[] {
  const reader = new Reader(source);
  for (const block of markdownBlocks(text.replaceAll("\u00a0", " ").replace(ODD_BULLET, "$1- "))) reader.read(block);
  return reader.result();
}

class Reader {
  readonly #found: Criterion[] = [];
  readonly #tasks: Criterion[] = [];
  #titles: Title[] = [];
  /** A story, or a heading with an id. It stands as a criterion unless criteria follow it. */
  #pending: Criterion | undefined;
  /** The scenario that further steps belong to. */
  #scenario: Criterion | undefined;

  constructor(private readonly source: string) {}

  result(): Criterion[] {
    this.#settle();
    return (this.#found.length > 0 ? this.#found : this.#tasks)
      .filter(({ text }) => /\p{L}/u.test(text))
      .sort((a, b) => a.line - b.line);
  }

  read(block: RootContent): void {
    const line = block.position?.start.line ?? 1;
    if (block.type === "heading") this.#title(plain(block), block.depth, line);
    else if (block.type === "list") this.#list(block);
    else if (block.type === "blockquote") for (const child of block.children) this.read(child);
    else if (block.type === "paragraph")
      plain(block)
        .split("\n")
        .forEach((text, index) =>
          this.#line(text.trim(), line + index, block.children[0]?.type === "strong" && block.children.length === 1),
        );
    else if (block.type === "code")
      block.value.split("\n").forEach((text, index) => this.#scenarioLine(text.trim(), line + index + 1));
  }

  get #holds(): Title["holds"] {
    return this.#titles.findLast(({ holds }) => holds)?.holds;
  }

  #title(text: string, depth: number, line: number): void {
    const { id, text: words } = splitId(text);
    const holds = OTHER_TITLE.test(text) ? "other" : CRITERIA_TITLE.test(words) && !id ? "criteria" : undefined;
    // "Product requirements" names a whole document, not its criteria.
    const isDocumentTitle = depth === 1 && /\b(product|document)\b|\bprd\b/i.test(text);
    const closes = this.#titles.some((title) => title.depth >= depth && title.id);
    if (closes || holds !== "criteria") this.#settleUnless(depth === LABEL_DEPTH);
    this.#titles = this.#titles.filter((title) => title.depth < depth);
    this.#scenario = undefined;
    if (!this.#scenarioLine(text, line) && (id ?? STORY.test(words))) this.#hold(text, line);
    this.#titles.push({ depth, id, holds: isDocumentTitle ? undefined : holds });
  }

  #line(text: string, line: number, isBold: boolean): void {
    const { id, text: words } = splitId(text);
    const isLabel = text.length < 60 && !id && (isBold || text.endsWith(":") || /^acceptance criteria$/i.test(text));
    if (this.#scenarioLine(text, line)) return;
    if (STORY.test(words)) this.#hold(text, line);
    else if (text.startsWith("|")) this.#row(text, line);
    else if (isLabel) this.#label(text, line);
    else if (id) this.#add(text, line);
  }

  /** A sentence that leads into a list does not end the criteria that a label began. */
  #label(text: string, line: number): void {
    if (!/\b(must|should|shall|following)\b/i.test(text)) this.#title(text, LABEL_DEPTH, line);
  }

  #row(text: string, line: number): void {
    const [first = "", ...rest] = text
      .split("|")
      .slice(1)
      .map((cell) => cell.trim());
    const longest = rest.reduce((best, cell) => (cell.length > best.length ? cell : best), "");
    if (isId(first)) this.#add(`[${first}] ${longest}`, line);
    else if (/^\d+$/.test(first) && this.#holds === "criteria") this.#add(longest, line);
  }

  /** Whether the line starts or continues a scenario. */
  #scenarioLine(text: string, line: number): boolean {
    const name = SCENARIO.exec(text)?.[1];
    const current = this.#scenario;
    if (name) {
      this.#scenario = this.#add(name, line);
      if (this.#scenario) this.#scenario.steps = [];
    } else if (/^given\b/i.test(text) && current?.steps?.length !== 0 && this.#holds === "criteria") {
      this.#scenario = this.#add(text, line);
    } else if (current && STEP.test(text)) {
      if (current.steps) current.steps.push(text.replace(STEP, "").trim());
      else current.text += ` ${text}`;
    } else return false;
    return true;
  }

  #list(list: List, isCriteria = this.#holds === "criteria"): void {
    for (const item of list.children) {
      const line = item.position?.start.line ?? 1;
      const written = item.children[0]?.type === "paragraph" ? plain(item.children[0]).trim() : "";
      const text = written.replace(CHECKBOX, "");
      const inner = item.children.filter((child) => child.type === "list");
      const { id, text: words } = splitId(text);
      const isStory = STORY.test(words);
      const isGroup = inner.length > 0 && !id && (text.endsWith(":") || text.split(" ").length < 4);
      const isStep =
        STEP.test(text) &&
        (this.#scenario !== undefined || isCriteria) &&
        this.#scenarioLine(text.replace(/\s+/g, " "), line);

      if (isStory) this.#hold(text, line);
      else if (!isStep && !isGroup && (isCriteria || id)) this.#add(text, line);
      else if (written !== text && this.#holds !== "other") this.#tasks.push(this.#criterion(text, line));
      if (!isStep && !this.#scenario?.steps) this.#scenario = undefined;
      // What stands below a criterion is its detail, unless it has an id of its own.
      for (const child of inner) this.#list(child, isStory || (isGroup && (isCriteria || CRITERIA_TITLE.test(text))));
    }
  }

  #criterion(text: string, line: number): Criterion {
    return {
      ...splitId(text),
      source: this.source,
      line,
      parentId: this.#pending?.id ?? this.#titles.findLast(({ id }) => id)?.id,
    };
  }

  #add(text: string, line: number): Criterion | undefined {
    if (this.#holds === "other") return undefined;
    const criterion = this.#criterion(text, line);
    this.#found.push(criterion);
    this.#pending = undefined;
    return criterion;
  }

  /** A story just below a heading with an id is that heading's text. */
  #hold(text: string, line: number): void {
    const heading = this.#pending && !STORY.test(this.#pending.text) ? this.#pending : undefined;
    this.#settleUnless(heading !== undefined && STORY.test(text));
    const story = { ...splitId(text), source: this.source, line };
    if (this.#holds !== "other")
      this.#pending = { ...story, id: story.id ?? (STORY.test(text) ? heading?.id : undefined) };
  }

  #settleUnless(isOpen: boolean): void {
    if (!isOpen) this.#settle();
  }

  #settle(): void {
    if (this.#pending) this.#found.push(this.#pending);
    this.#pending = undefined;
  }
}

function plain(node: Nodes): string {
  if (node.type === "html") return "";
  if (node.type === "break") return "\n";
  return "value" in node ? node.value : "children" in node ? node.children.map(plain).join("") : "";
}
