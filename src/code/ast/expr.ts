import type { Span } from "../source.ts";

// The small language that every adapter lowers its own into. Statements are expressions too, as in Ruby and Rust.

interface Node<Kind extends string> extends Span {
  kind: Kind;
  parent?: Expr;
  /** Kept by `chainOf`. */
  chain?: Chain;
  /** For a function, a class or the file: every assignment inside it. */
  assigns?: Assign[];
}

export interface Literal extends Node<"literal"> {
  type: "string" | "number" | "boolean" | "null" | "pattern";
  /** A string's content, `true` or `false`, or else the text. */
  value: string;
}

export interface Name extends Node<"name"> {
  name: string;
}

export interface Member extends Node<"member"> {
  object: Expr;
  name: string;
}

export interface Index extends Node<"index"> {
  object: Expr;
  key: Expr;
}

/** A call, a constructor or a macro. A named argument is a `Pair`, and a Ruby block is the last argument. */
export interface Call extends Node<"call"> {
  callee: Expr;
  args: Expr[];
  isNew?: boolean;
  isGeneric?: boolean;
}

export interface Pair extends Node<"pair"> {
  key: string;
  value: Expr;
}

export interface Collection extends Node<"collection"> {
  type: "list" | "tuple" | "map" | "template";
  items: Expr[];
}

/** An operator, or a keyword that acts like one: `await`, `return`, `throw`, `assert`, `break`, `delete`, `defer`. */
export interface Operation extends Node<"operation"> {
  operator: string;
  operands: Expr[];
}

export interface Assign extends Node<"assign"> {
  targets: Expr[];
  value?: Expr;
  /** `declare` makes a variable, `set` replaces a value, and `update` builds on it, as `+=` does. */
  mode: "declare" | "set" | "update";
}

export interface Routine extends Node<"function"> {
  name?: string;
  params: string[];
  body: Block;
  /** Decorators, annotations, attributes, and modifiers such as `async` and `static`. */
  marks: Expr[];
  /** The type that a Go method belongs to. */
  receiver?: string;
}

/** A class, or a module of Ruby or Rust. */
export interface Class extends Node<"class"> {
  name: string;
  bases: string[];
  body: Block;
  marks: Expr[];
}

export interface If extends Node<"if"> {
  condition: Expr;
  then: Block;
  otherwise?: Block;
}

export interface Loop extends Node<"loop"> {
  header: Expr[];
  body: Block;
}

export interface Catch extends Node<"catch"> {
  /** Empty where it names none. */
  types: string[];
  variable?: string;
  body: Block;
}

export interface Try extends Node<"try"> {
  body: Block;
  catches: Catch[];
  otherwise?: Block;
  cleanup?: Block;
}

export interface With extends Node<"with"> {
  items: Expr[];
  body: Block;
}

export interface Block extends Node<"block"> {
  statements: Expr[];
}

/** Syntax that no analysis needs to tell apart. */
export interface Other extends Node<"other"> {
  parts: Expr[];
}

export type Expr =
  | Literal
  | Name
  | Member
  | Index
  | Call
  | Pair
  | Collection
  | Operation
  | Assign
  | Routine
  | Class
  | If
  | Loop
  | Catch
  | Try
  | With
  | Block
  | Other;

export type ExprOf<Kind extends Expr["kind"]> = Extract<Expr, { kind: Kind }>;

export interface Link {
  /** Empty for a call of a call's result. */
  name: string;
  /** Set where the link is called. */
  call?: Call;
  /** The chain up to and including this link. */
  expr: Expr;
  /** The chain before this link. */
  receiver?: Expr;
}

/** `expect(a).not.toBe(b)` as the links `expect(a)`, `not` and `toBe(b)`. */
export interface Chain {
  top: Expr;
  /** What the first link hangs on, unless the chain starts with a name. */
  root?: Expr;
  links: Link[];
  /** The names of the links, with dots between. */
  path: string;
}
