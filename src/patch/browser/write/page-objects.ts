import type { SyntaxNode } from "../../../code/syntax.ts";
import { nodesIn } from "../../gate/syntax.ts";
import { argumentsOf, type Link, linkOf, methodOf, receiverOf, valueOf } from "../locator.ts";

/** A class that takes Playwright's page and names the elements of one page of the site. */
export interface PageObject {
  name: string;
  path: string;
  isDefaultExport: boolean;
  /** With `links`, a public locator that is written out. */
  members: { name: string; links?: Link[] }[];
  /** The method that only opens it, and the path. */
  opener?: { name: string; page: string };
  /** Where a member can be added, for a class that keeps its page as `this.page`. */
  end?: number;
}

const PAGE = /^(this\.)?page$/;

export function pageObjectsIn(root: SyntaxNode): PageObject[] {
  const { path, text } = root.source;
  return nodesIn(root, ({ type, isNamed }) => isNamed && (type === "class_declaration" || type === "class")).flatMap(
    (node) => {
      const [name, body] = [node.field("name")?.text, node.field("body")];
      if (!name || !body) return [];
      const parameters = body.parts
        .find((one) => one.field("name")?.text === "constructor")
        ?.field("parameters")?.parts;
      const inherits = node.child("class_heritage") !== undefined;
      const takesPage = parameters ? parameters.length === 1 && /\bpage\b/.test(parameters[0]?.text ?? "") : inherits;
      const isDefaultExport = new RegExp(`(export default( class)?|module\\.exports =( class)?) ${name}\\b`).test(text);
      const isExported = new RegExp(`export (class |\\{[^}]*\\b)${name}\\b|exports(\\.| = \\{[^}]*\\b)${name}\\b`).test(
        text,
      );
      if (!takesPage || !(isDefaultExport || isExported) || !/\bpage\.(getBy|locator|goto)/.test(body.text)) return [];
      const keepsPage = /\bthis\.page\b|\b(private|protected|public|readonly) page\b/.test(body.text);
      const end = keepsPage ? body.end - 1 : undefined;
      return [{ name, path, isDefaultExport, members: membersOf(body), opener: openerOf(body), end }];
    },
  );
}

function membersOf(body: SyntaxNode): PageObject["members"] {
  const nameOf = (member: SyntaxNode) => (member.field("name") ?? member.field("property"))?.text ?? "";
  const hidden = body.parts.filter(({ text }) => /^(private|protected|static|#)/.test(text)).map(nameOf);
  const declared = body.parts.map((member) => {
    const returned = member.child("get") && member.field("body")?.parts[0]?.parts[0];
    return { name: nameOf(member), value: member.field("value") ?? returned };
  });
  const assigned = nodesIn(body, ({ type }) => type === "assignment_expression").flatMap((assignment) => {
    const name = /^this\.(\w+)$/.exec(assignment.field("left")?.text ?? "")?.[1];
    return name === undefined ? [] : [{ name, value: assignment.field("right") }];
  });
  return [...declared, ...assigned].map(({ name, value }) => ({
    name,
    links: hidden.includes(name) ? undefined : linksIn(value),
  }));
}

function linksIn(value: SyntaxNode | undefined): Link[] | undefined {
  const link = value && linkOf(value);
  const receiver = value && receiverOf(value);
  if (!link || !receiver || !/^(getBy[A-Z]\w+|locator|filter|first|last|nth)$/.test(link.method)) return undefined;
  const before = PAGE.test(receiver.text) ? [] : linksIn(receiver);
  return before && [...before, link];
}

function openerOf(body: SyntaxNode): PageObject["opener"] {
  const openers = body.parts.flatMap((method) => {
    const [statement, ...more] = method.field("body")?.parts ?? [];
    const [call] = statement ? nodesIn(statement, (node) => methodOf(node)?.text === "goto") : [];
    const page = call && valueOf(argumentsOf(call)[0]);
    const isPlain =
      more.length === 0 && method.field("parameters")?.parts.length === 0 && !/^(private|protected)/.test(method.text);
    return isPlain && typeof page === "string" ? [{ name: method.field("name")?.text ?? "", page }] : [];
  });
  return openers[0];
}
