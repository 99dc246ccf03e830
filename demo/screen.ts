import { fromMarkdown } from "mdast-util-from-markdown";
import { stripVTControlCharacters, styleText } from "node:util";

const MAX_WIDTH = 100;

/** Prints the demo, and shows Markdown about as GitHub does: folded parts stay folded. */
export class Screen {
  constructor(
    private readonly stream: NodeJS.WriteStream,
    private readonly hasColour: boolean,
  ) {}

  title(text: string): void {
    this.print([this.paint("bold", text), this.paint("dim", "─".repeat(this.width))]);
  }

  say(markdown: string): void {
    this.print([...this.blocks(markdown, this.width), ""]);
  }

  post(place: string, markdown: string): void {
    const edge = (text: string) => this.paint("magenta", text);
    const lines = this.blocks(markdown, this.width - 2).map((line) => `${edge("│")} ${line}`.trimEnd());
    this.print([edge(`╭ ${place}`), ...lines, edge("╰"), ""]);
  }

  diff(patch: string): void {
    const lines = patch.split("\n").filter((line) => !/^(diff |index |similarity |--- |@@|$)/.test(line));
    this.print([...lines.map((line) => `  ${this.diffLine(line.replace(/^\+\+\+ b\//, ""))}`), ""]);
  }

  private get width(): number {
    return Math.min(this.stream.columns || MAX_WIDTH, MAX_WIDTH);
  }

  private print(lines: string[]): void {
    this.stream.write(`${lines.join("\n")}\n`);
  }

  private paint(style, text: string): string {
    return this.hasColour ? styleText(style, text, { validateStream: false }) : text;
  }

  private diffLine(line: string): string {
    const colour = { "+": "green", "-": "red" }[line[0]];
    return colour ? this.paint(colour, line) : line;
  }

  private blocks(markdown: string, width: number): string[] {
    const folded = markdown.replace(/<details>\s*<summary>(.*?)<\/summary>[^]*?<\/details>/g, "▸ $1");
    return fromMarkdown(folded).children.flatMap((node, index) => [
      ...(index > 0 ? [""] : []),
      ...this.block(node, width),
    ]);
  }

  private block(node, width: number): string[] {
    if (node.type === "code") {
      const lines = node.value.split("\n").map((line) => `  ${node.lang === "diff" ? this.diffLine(line) : line}`);
      return node.lang === "suggestion" ? [this.paint("dim", "Suggested change"), ...lines] : lines;
    }
    if (node.type === "list") {
      const linesOf = (item) => item.children.flatMap((child) => this.block(child, width - 2));
      return node.children.flatMap((item) => linesOf(item).map((line, at) => `${at === 0 ? "•" : " "} ${line}`));
    }
    const lines = this.inline(node).split("\n");
    return lines.every((line) => line.startsWith("|")) ? table(lines) : lines.flatMap((line) => wrap(line, width));
  }

  private inline(node): string {
    if (node.type === "html") return "";
    if (node.type === "inlineCode") return this.hasColour ? this.paint("cyan", node.value) : `\`${node.value}\``;
    const text = node.value ?? node.children?.map((child) => this.inline(child)).join("") ?? "\n";
    return node.type === "strong" || node.type === "heading" ? this.paint("bold", text) : text;
  }
}

const widthOf = (text: string) => stripVTControlCharacters(text).length;

function table([header, , ...body]: string[]): string[] {
  const rows = [header, ...body].map((line) => line.slice(2, -2).split(" | "));
  const padded = (cell: string, column: number) =>
    cell + " ".repeat(Math.max(...rows.map((row) => widthOf(row[column]))) - widthOf(cell));
  return rows.map((row) => row.map(padded).join("   "));
}

function wrap(text: string, width: number): string[] {
  const lines: string[] = [];
  for (const word of text.split(" ")) {
    const longer = lines.length > 0 && `${lines.at(-1)} ${word}`;
    if (longer && widthOf(longer) <= width) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}
