import { attributeOf, type Tag } from "./markup.ts";
import { wordsOf } from "./words.ts";

const table = (entries: Record<string, string>) =>
  new Map(Object.entries(entries).flatMap(([kind, keys]) => keys.split(" ").map((key) => [key, kind] as const)));

const ELEMENTS = table({ button: "button", select: "select", textarea: "textarea", form: "form", toggle: "summary" });
const INPUTS = table({ button: "submit button reset image", checkbox: "checkbox", radio: "radio", slider: "range" });
const ROLES = table({
  button: "button",
  link: "link",
  checkbox: "checkbox menuitemcheckbox",
  radio: "radio menuitemradio",
  toggle: "switch",
  tab: "tab",
  option: "option menuitem treeitem",
  input: "textbox searchbox spinbutton",
  select: "combobox listbox",
  slider: "slider",
});
/** By the last words of a component's name, as in `IconButton`, `router-link` and `mat-select`. */
const COMPONENTS = table({
  button: "button btn",
  link: "link",
  input: "input textfield",
  textarea: "textarea",
  select: "select autocomplete combobox",
  checkbox: "checkbox",
  radio: "radio",
  toggle: "switch toggle",
  slider: "slider",
});
/** These render no element of their own. */
const VIRTUAL = /^(template|slot|ng-(template|container|content)|body|html|script|link|style)$/;

/** What a person takes the element for, such as `button`. Nothing if it is not interactive. */
export function kindOf(tag: Tag): string | undefined {
  if (VIRTUAL.test(tag.name)) return undefined;
  if (tag.isComponent) return componentKind(tag);
  const type = attributeOf(tag, "type")?.text?.toLowerCase() ?? "";
  if (tag.name === "input") return type === "hidden" ? undefined : (INPUTS.get(type) ?? "input");
  const known = ELEMENTS.get(tag.name) ?? ROLES.get(attributeOf(tag, "role")?.text ?? "");
  if (known) return known;
  if (/^a(rea)?$/.test(tag.name) && (attributeOf(tag, "href", "routerlink", "nghref", "onclick") ?? hasSpread(tag)))
    return "link";
  const editable = attributeOf(tag, "contenteditable");
  if (editable && (editable.text ?? editable.code) !== "false") return "input";
  return attributeOf(tag, "onclick", "ngclick", "routerlink") ? "button" : undefined;
}

export function hasSpread({ attributes }: Tag): boolean {
  return attributes.some(({ name }) => name === "");
}

function componentKind(tag: Tag): string | undefined {
  const words = wordsOf(tag.name);
  const kind = COMPONENTS.get(words.slice(-2).join("")) ?? COMPONENTS.get(words.at(-1) ?? "");
  // A router's `Switch` has the name of a control, and no state.
  return kind === "toggle" && tag.attributes.every(({ name }) => name === "location") ? undefined : kind;
}
