import path from "node:path";
import { variablesOf } from "../../../explore/browser/personas.ts";
import type { Role } from "../../../explore/cast.ts";
import type { SiteMap } from "../../../report/details/explore.ts";
import { isInside } from "../../../repo/disk.ts";
import { printLocator, stringLiteral } from "../locator.ts";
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
  siteMap: SiteMap,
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
  const form = signInForm(siteMap, settings.login);
  if (!form) return undefined;
  const { username, password } = variablesOf(name, settings);
  const field = (label: string) =>
    `page.${printLocator([{ method: "getByLabel", args: [label, { exact: true }] }], quoteMark)}`;
  const steps = [
    `await page.goto(${literal(settings.login)});`,
    `await ${field(form.username)}.fill(process.env.${username} ?? ${literal("")});`,
    `await ${field(form.password)}.fill(process.env.${password} ?? ${literal("")});`,
    `await ${field(form.password)}.press(${literal("Enter")});`,
    `await ${field(form.password)}.waitFor({ state: ${literal("hidden")} });`,
  ];
  return { use: signedOut, steps, variables: [username, password] };
}

/** The labels of the form that asks for one password, at the sign-in path if the crawl saw it there. */
function signInForm({ pages, url }: SiteMap, login: string): { username: string; password: string } | undefined {
  const isThere = (address: string) => Number(address === new URL(login, url).href);
  const forms = pages.toSorted((a, b) => isThere(b.url) - isThere(a.url)).flatMap((page) => page.forms);
  const labelled = forms.flatMap(({ fields }) => {
    const [password, another] = fields.filter(({ type }) => type === "password");
    const username = fields.find(({ type }) => /^(text|email|tel)$/.test(type));
    return password?.label && username?.label && !another
      ? [{ username: username.label, password: password.label }]
      : [];
  });
  return labelled[0];
}
