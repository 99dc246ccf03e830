/** HTML that is safe to write. Only `html` and `styleSheet` make it, so all else is escaped on its way in. */
class Markup {
  constructor(readonly source: string) {}
}
export type { Markup };

export type Content = Markup | string | number | false | undefined | Content[];

const ENTITIES: Partial<Record<string, string>> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "'": "&#39;",
};
/** Control characters, and those that turn the direction of the text around them. */
const UNSEEN = /(?![\n\t])[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu;

function write(content: Content): string {
  if (content instanceof Markup) return content.source;
  if (Array.isArray(content)) return content.map(write).join("");
  if (content === false || content === undefined) return "";
  const escaped = String(content).replace(/[&<>"']/g, (character) => ENTITIES[character] ?? "");
  // A workflow runner reads `##[` anywhere in its log as a command.
  return escaped.replace(UNSEEN, "\ufffd").replaceAll("##[", "#&#35;[");
}

export function html(parts: TemplateStringsArray, ...contents: Content[]): Markup {
  return new Markup(parts.map((part, index) => part.replace(/\n\s+/g, "\n") + write(contents[index])).join(""));
}

/** For Assay's own styles only. */
export function styleSheet(css: string): Markup {
  return new Markup(`<style>${css}</style>`);
}

/** A report's text, with its `backticked` parts as code. */
export function prose(text: string): Content {
  return text.split(/`([^`]+)`/).map((part, index) => (index % 2 === 1 ? html`<code>${part}</code>` : part));
}

/** On a narrow screen each row becomes a card, whose cells take their labels from `data-label`. */
export function table(columns: string[], rows: Content[][]): Markup {
  const row = (cells: Content[]) =>
    html`<tr>
      ${cells.map((cell, index) => html`<td data-label="${columns[index]}">${cell}</td>`)}
    </tr>`;
  return html`<table class="rows">
    <thead>
      <tr>
        ${columns.map((name) => html`<th scope="col">${name}</th>`)}
      </tr>
    </thead>
    <tbody>
      ${rows.map(row)}
    </tbody>
  </table>`;
}
