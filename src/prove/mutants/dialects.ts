import type { Language } from "../../code/languages.ts";

/** The words in which the languages differ, as far as breaking them goes. */
export interface Dialect {
  language: Language;
  true: string;
  false: string;
  /** What a function can return in place of any value. Typed languages have `emptyValues` instead. */
  nothing?: string;
  /** By the declared type, the value that carries no information. */
  emptyValues?: [type: RegExp, value: string][];
  /** A statement that does nothing, where one must stand. */
  emptyStatement: string;
  /** Pairs of functions that are each other's opposite. */
  opposites: [string, string][];
  /** Methods that give a value of their receiver's type, so that the call can be left out. */
  refinements: string[];
}

export const DIALECTS: Record<Language, Dialect> = {
  javascript: {
    language: "javascript",
    true: "true",
    false: "false",
    nothing: "undefined",
    emptyStatement: ";",
    opposites: [
      ["startsWith", "endsWith"],
      ["min", "max"],
      ["some", "every"],
      ["floor", "ceil"],
      ["toUpperCase", "toLowerCase"],
      ["trimStart", "trimEnd"],
    ],
    refinements: ["trim", "slice", "substring", "substr", "filter", "sort", "toSorted", "reverse", "replace", "charAt"],
  },
  python: {
    language: "python",
    true: "True",
    false: "False",
    nothing: "None",
    emptyStatement: "pass",
    opposites: [
      ["startswith", "endswith"],
      ["min", "max"],
      ["any", "all"],
      ["floor", "ceil"],
      ["upper", "lower"],
      ["lstrip", "rstrip"],
    ],
    refinements: ["strip", "replace", "filter", "exclude"],
  },
  go: {
    language: "go",
    true: "true",
    false: "false",
    emptyValues: [
      [/^(u?int\d*|float\d+|byte|rune)$/, "0"],
      [/^string$/, '""'],
      [/^bool$/, "false"],
      [/^(error$|any$|\*|\[\]|map\[)/, "nil"],
    ],
    emptyStatement: "",
    opposites: [
      ["HasPrefix", "HasSuffix"],
      ["min", "max"],
      ["Min", "Max"],
      ["Floor", "Ceil"],
      ["ToUpper", "ToLower"],
      ["Before", "After"],
    ],
    refinements: [],
  },
  java: {
    language: "java",
    true: "true",
    false: "false",
    emptyValues: [
      [/^(int|long|short|byte|float|double)$/, "0"],
      [/^boolean$/, "false"],
      [/^[A-Z]|\]$/, "null"],
    ],
    emptyStatement: ";",
    opposites: [
      ["startsWith", "endsWith"],
      ["min", "max"],
      ["anyMatch", "allMatch"],
      ["floor", "ceil"],
      ["toUpperCase", "toLowerCase"],
      ["isBefore", "isAfter"],
    ],
    refinements: ["trim", "strip", "substring", "filter", "sorted", "distinct", "replace"],
  },
  ruby: {
    language: "ruby",
    true: "true",
    false: "false",
    nothing: "nil",
    emptyStatement: "nil",
    opposites: [
      ["start_with?", "end_with?"],
      ["min", "max"],
      ["any?", "all?"],
      ["floor", "ceil"],
      ["upcase", "downcase"],
      ["select", "reject"],
    ],
    refinements: ["strip", "sort", "uniq", "compact", "reverse", "abs", "round"],
  },
  rust: {
    language: "rust",
    true: "true",
    false: "false",
    emptyValues: [
      [/^[iu](\d+|size)$/, "0"],
      [/^f\d+$/, "0.0"],
      [/^bool$/, "false"],
      [/^String$/, "String::new()"],
      [/^Vec</, "Vec::new()"],
      [/^Option</, "None"],
    ],
    emptyStatement: "",
    opposites: [
      ["starts_with", "ends_with"],
      ["min", "max"],
      ["any", "all"],
      ["floor", "ceil"],
      ["to_uppercase", "to_lowercase"],
      ["is_some", "is_none"],
      ["is_ok", "is_err"],
    ],
    refinements: ["trim", "filter", "rev", "abs"],
  },
};
