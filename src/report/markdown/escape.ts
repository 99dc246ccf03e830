// The only way for someone's text into Markdown. What comes out mentions nobody, loads nothing and opens no markup.
import { oneLine } from "../../support/text.ts";
import { terminalText } from "../terminal.ts";

/** What stands between backticks, and addresses, which GitHub would turn into links. */
const CODE_LIKE = /`([^`]+)`|((?:(?:https?|ftp):\/\/|www\.)[^\s`]*[^\s`.,;:)])/gi;
const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", "|": "&#124;", "`": "&#96;" };
const ZERO_WIDTH_SPACE = "&#8203;";

const flat = (text: string) => terminalText(oneLine(text));

/** GitHub finds mentions and issue numbers after it has undone backslashes, so they are broken up instead. */
function inert(text: string): string {
  return text.replace(/[&<>|`@]|#(?=\d)/g, (found) => ENTITIES[found] ?? found + ZERO_WIDTH_SPACE);
}

function plain(text: string): string {
  return inert(text).replace(/[\\*[\]~$]|(?<![a-z\d])_|_(?![a-z\d])/gi, "\\$&");
}

function mixed(text: string, asPlain: (text: string) => string, asCode: (text: string) => string): string {
  const line = flat(text);
  let result = "";
  let end = 0;
  for (const match of line.matchAll(CODE_LIKE)) {
    result += asPlain(line.slice(end, match.index)) + asCode(match[1] ?? match[0]);
    end = match.index + match[0].length;
  }
  return result + asPlain(line.slice(end));
}

function backticksAround(text: string, least: number): string {
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
  return "`".repeat(Math.max(least, longest + 1));
}

export function code(text: string): string {
  const content = flat(text) || " ";
  const ticks = backticksAround(content, 1);
  return ticks.length > 1 ? `${ticks} ${content} ${ticks}` : `${ticks}${content}${ticks}`;
}

/** One line of text, with its backticked parts as code. */
export function inline(text: string): string {
  return mixed(text, plain, code)
    .replace(/^[#+=/-]/, "\\$&")
    .replace(/^(\d+)([.)])(?= |$)/, "$1\\$2");
}

export function paragraphs(text: string): string {
  return text.split(/\n+/).map(inline).filter(Boolean).join("\n\n");
}

/** A pipe would end a table's cell even inside backticks. */
export function cell(text: string): string {
  return mixed(text, plain, (part) => (part.includes("|") ? `<code>${plain(part)}</code>` : code(part)));
}

export function codeBlock(text: string, language = ""): string {
  return fenced(terminalText(text), /^[\w+#-]{1,20}$/.test(language) && !ACTIVE.test(language) ? language : "");
}

/** Languages that GitHub draws or applies, where others are only coloured. */
const ACTIVE = /^(suggestion|mermaid|math|geojson|topojson|stl)/i;

/** A block that GitHub offers to commit, so its text is left exactly as it is. */
export function suggestionBlock(text: string): string {
  return fenced(text, "suggestion");
}

function fenced(text: string, language: string): string {
  const fence = backticksAround(text, 3);
  return `${fence}${language}\n${text === "" ? "" : `${text.replace(/\n$/, "")}\n`}${fence}`;
}

/** `label` is Markdown already. */
export function link(label: string, url: string): string {
  const encode = (found: string) => `%${found.charCodeAt(0).toString(16).padStart(2, "0")}`;
  return /^https?:\/\//.test(url) ? `[${label}](${url.replace(/[\s()<>\\`]/g, encode)})` : label;
}

/** `body` is Markdown already. */
export function folded(title: string, body: string): string {
  const summary = mixed(title, inert, (part) => `<code>${inert(part)}</code>`);
  return `<details><summary>${summary}</summary>\n\n${body}\n\n</details>`;
}

/** Joins pieces of Markdown as blocks, leaving out the empty ones. */
export function blocks(...pieces: (string | false | undefined)[]): string {
  return pieces.filter(Boolean).join("\n\n");
}

export function bullets(items: readonly string[]): string {
  return items.map((item) => `- ${item}`).join("\n");
}
