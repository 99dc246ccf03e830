import { posix } from "node:path";

/** The root is the empty string. */
export const folderOf = (path: string) => path.slice(0, Math.max(0, path.lastIndexOf("/")));

export const nameOf = (path: string) => path.slice(path.lastIndexOf("/") + 1);

export const stemOf = (path: string) => nameOf(path).replace(/\.\w+$/, "");

export function joinPath(...parts: string[]): string {
  const joined = posix.join(".", ...parts).replace(/\/$/, "");
  return joined === "." ? "" : joined;
}

/** The folders that hold a path, innermost first. */
export function foldersAbove(path: string): string[] {
  const folders: string[] = [];
  for (let folder = path; folder !== "";) folders.push((folder = folderOf(folder)));
  return folders;
}

export const endsWithPath = (path: string, tail: string) => path === tail || path.endsWith(`/${tail}`);

/** How many leading folders two paths have in common. */
export function sharedDepth(a: string, b: string): number {
  let depth = 0;
  for (let at = 0; at < a.length && a[at] === b[at]; at++) if (a[at] === "/") depth++;
  return depth;
}

/** Those of the paths that lie closest to `from`. */
export function closestTo(from: string, paths: readonly string[]): string[] {
  const best = Math.max(...paths.map((path) => sharedDepth(from, path)));
  return paths.filter((path) => sharedDepth(from, path) === best);
}

const TEST_AFFIX =
  /^(test|spec)[_-]|^Test(?=[A-Z])|([._-](unit|int|integration|e2e))?[._-](test|spec|cy|e2e|e2e-spec)s?$|(Integration|Unit)?(Tests?|TestCase|IT|Spec)$/g;
const STANDS_FOR_FOLDER = /^(index|__init__|mod|tests?|spec)$/;

/** What a source file or its test is named for: `cart-total.ts` and `CartTotalTest.java` both give `carttotal`. */
export function subjectOf(path: string): string {
  const stem = stemOf(path).replace(TEST_AFFIX, "");
  if (STANDS_FOR_FOLDER.test(stem) && path.includes("/")) return subjectOf(`${folderOf(path)}.folder`);
  return stem.toLowerCase().replace(/[._-]/g, "");
}
