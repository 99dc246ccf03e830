import path from "node:path";
import { type Persona, variablesOf } from "../../../explore/browser/personas.ts";
import type { Role } from "../../../explore/cast.ts";
import { isInside } from "../../../repo/disk.ts";
import { type Link, printLocator, stringLiteral } from "../locator.ts";
import type { Conventions } from "./conventions.ts";

/** How a test comes to be someone. It names files and variables, and holds no credential. */
export interface SignIn {
  /** For the top of a group. */
  use?: string;
  /** Statements for before each test. */
  steps: string[];
  variables: string[];
}

/** Nothing where a test could not do what Assay did. */
export function signInOf(
  { name, settings }: Role,
  personas: readonly Persona[],
  conventions: Conventions,
  root: string,
): SignIn | undefined {
  const { quoteMark, startsSignedIn } = conventions;
  const literal = (text: string) => stringLiteral(text, quoteMark);
  const signedOut = startsSignedIn ? "test.use({ storageState: { cookies: [], origins: [] } });" : undefined;
  if (!settings) return { use: signedOut, steps: [], variables: [] };
  if (settings.state) {
    const file = path.resolve(root, settings.state);
    const relative = path.relative(path.join(root, conventions.root ?? ""), file).replaceAll(path.sep, "/");
    return isInside(root, file)
      ? { use: `test.use({ storageState: ${literal(relative)} });`, steps: [], variables: [] }
      : undefined;
  }
  const variables = variablesOf(name, settings);
  const { keystrokes = [] } = personas.find((persona) => persona.name === name) ?? {};
  const calls = {
    username: `fill(process.env.${variables.username} ?? ${literal("")})`,
    password: `fill(process.env.${variables.password} ?? ${literal("")})`,
    enter: `press(${literal("Enter")})`,
    click: "click()",
  };
  const on = (link: Link, call: string) => `await page.${printLocator([link], quoteMark)}.${call};`;
  const typed = keystrokes.flatMap(({ does, link }) => (link ? on(link, calls[does]) : []));
  const password = keystrokes.find(({ does }) => does === "password")?.link;
  if (!password || typed.length < keystrokes.length) return undefined;
  const steps = [
    `await page.goto(${literal(settings.login)});`,
    ...typed,
    on(password, `waitFor({ state: ${literal("hidden")} })`),
  ];
  return { use: signedOut, steps, variables: [variables.username, variables.password] };
}
