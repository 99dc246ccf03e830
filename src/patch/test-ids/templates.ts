import { type Ast, parse, type ParseOptions, type ParseSourceSpan, TagContentType } from "angular-html-parser";
import { Source } from "../../code/source.ts";
import type { Attribute, Markup, Tag } from "./markup.ts";

const INTERPOLATION = /\{\{(?:(?!<\/)[^]){0,1000}?\}\}|\$\{[^{}]{0,200}\}/g;
/** The statements of Jinja, Django, Liquid, EJS and PHP. */
const SERVER_CODE = /\{%[^]{0,1000}?%\}|\{#[^]{0,1000}?#\}|<%[^]{0,1000}?%>|<\?(?:php|=)[^]{0,1000}?\?>/g;
/** A browser reads `href=/a?b=c` to its end, where the parser would stop at the slash. */
const UNQUOTED_VALUE = /(?<=\s[\w-]{1,40}=)[^\s"'<>]+/g;
const BOUND = /^(:|@|\[|\(|\*|v-|x-|th:|on[a-z]+$)/;
const LOOP = /^(v-for|x-for|\*ngFor|\*cdkVirtualFor|ng-repeat|th:each)$/;
/** Browsers pass over these, and the tree is sound in spite of them. */
const HARMLESS = /^(Unexpected closing tag|Void elements do not have end tags|Unknown entity|Unable to parse entity)/;

const VUE: ParseOptions = {
  isTagNameCaseSensitive: true,
  getTagContentType(name, _prefix, hasParent, attributes) {
    const language = attributes.find((attribute) => attribute.name === "lang")?.value ?? "html";
    return hasParent || (name === "template" && language === "html") ? undefined : TagContentType.RAW_TEXT;
  },
};

/** Reads HTML, an Angular template or a Vue component. `text` is the whole file, with all else blanked. */
export function readTemplate(text: string, { isVue = false, quote }: { isVue?: boolean; quote?: string } = {}): Markup {
  const withoutStatements = isVue ? text : text.replace(SERVER_CODE, (code) => " ".repeat(code.length));
  const masked = withoutStatements
    .replace(INTERPOLATION, (code) => "_".repeat(code.length))
    .replace(UNQUOTED_VALUE, (value) => (isVue ? value : value.replace(/[/=]/g, "_")));
  const options = { canSelfClose: true, allowStartTagComments: true, ...(isVue && VUE) };
  const withBlocks =
    /@(if|for|switch|defer)\b/.test(masked) && parse(masked, { ...options, tokenizeAngularBlocks: true });
  const { rootNodes, errors } = withBlocks && withBlocks.errors.length === 0 ? withBlocks : parse(masked, options);
  const error = errors.find(({ msg }) => !HARMLESS.test(msg));
  if (error) return { problem: `line ${new Source("", text).lineAt(error.span.start.offset)} has a syntax error` };
  if (isVue && /^<template[^>]*\slang=["']?(?!html)\w/m.test(text)) return { problem: "its template is not HTML" };
  const reader = new TreeReader(text, withoutStatements, masked, isVue, quote);
  reader.read(rootNodes, undefined, false);
  return { tags: reader.tags };
}

const spanOf = ({ start, end }: ParseSourceSpan) => ({ start: start.offset, end: end.offset });
const slice = (text: string, { start, end }: ParseSourceSpan) => text.slice(start.offset, end.offset);

class TreeReader {
  readonly tags: Tag[] = [];

  constructor(
    private readonly original: string,
    /** With its interpolations, and without a server's statements. */
    private readonly text: string,
    /** As the parser saw it. */
    private readonly masked: string,
    private readonly isVue: boolean,
    private readonly quote: string | undefined,
  ) {}

  read(nodes: readonly Ast.Node[], parent: Tag | undefined, isRepeated: boolean): void {
    for (const node of nodes) {
      if (node.kind === "block") this.read(node.children, parent, isRepeated || node.name === "for");
      if (node.kind === "text") parent?.content.push(...partsOf(slice(this.text, node.sourceSpan)));
      if (node.kind === "element") {
        const tag = this.#tagFrom(node, parent, isRepeated);
        this.tags.push(tag);
        parent?.children.push(tag);
        this.read(node.children, tag, tag.isRepeated);
      }
    }
  }

  #tagFrom(node: Ast.Element, parent: Tag | undefined, isRepeated: boolean): Tag {
    const { start } = spanOf(node.startSourceSpan);
    const name = /^[^\s/>]+/.exec(slice(this.masked, node.startSourceSpan).slice(1))?.[0] ?? "";
    const attributes = node.attrs.map((attribute) => this.#attributeFrom(attribute));
    // After these, it is not sure where an attribute ends, or whether it is rendered.
    const hasStatement = slice(this.original, node.startSourceSpan) !== slice(this.text, node.startSourceSpan);
    const unsure = attributes.findIndex(
      (attribute) =>
        attribute.name === "" ||
        !/^[^\s=_][^\s=]*(\s*=\s*(["'])[^]*\2)?$/.test(this.masked.slice(attribute.start, attribute.end)),
    );
    const last = hasStatement ? undefined : (unsure < 0 ? attributes : attributes.slice(0, unsure)).at(-1);
    return {
      name: this.isVue ? name : name.toLowerCase(),
      start,
      isComponent: name.includes("-") || (this.isVue && /^[A-Z]/.test(name)),
      attributes,
      slot: last?.end ?? start + 1 + name.length,
      quote: this.quote,
      content: [],
      parent,
      children: [],
      isRepeated: isRepeated || attributes.some((attribute) => LOOP.test(attribute.name)),
    };
  }

  #attributeFrom({ sourceSpan, keySpan, valueSpan }: Ast.Attribute): Attribute {
    const name = slice(this.text, keySpan ?? sourceSpan);
    const value = valueSpan && slice(this.text, valueSpan).replace(/^(["'])([^]*)\1$/, "$2");
    const span = spanOf(sourceSpan);
    if (name === "v-bind") return { name: "", code: value, ...span };
    if (value === undefined) return { name, ...span };
    const isComputed = BOUND.test(name) || value.search(INTERPOLATION) >= 0;
    return { name, ...span, ...(isComputed ? { code: value.replace(/^\s*\{\{|\}\}\s*$/g, "") } : { text: value }) };
  }
}

function partsOf(text: string): Tag["content"] {
  const code = (text.match(INTERPOLATION) ?? []).map((part) => ({ code: part.replace(/^[${]+|\}+$/g, "") }));
  return [{ text: text.replace(INTERPOLATION, " ") }, ...code];
}
