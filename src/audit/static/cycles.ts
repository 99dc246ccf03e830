import { importGraph } from "../../code/imports/graph.ts";
import type { Snapshot } from "../../repo/snapshot.ts";
import type { Finding } from "../../report/finding.ts";
import { groupBy } from "../../support/collections.ts";
import { plural } from "../../support/text.ts";
import { finding } from "../findings.ts";
import type { SourceFile } from "./source-file.ts";

/** For each file, the files that it imports, with the line of each import. */
type Edges = Map<string, Map<string, number>>;

/** One finding for each set of files that all load each other, showing a shortest way round. */
export async function importCycles(files: SourceFile[], head: Snapshot): Promise<Finding[]> {
  const types = new Map(files.map((file) => [file.path, file.types]));
  const edges: Edges = new Map(
    await Promise.all(files.map(async (file) => [file.path, await edgesOf(file, types, head)] as const)),
  );
  return tangles(edges).map((members) => {
    const [path = ""] = members.sort();
    const loop = shortestLoop(path, edges);
    return finding("import-cycle", "", {
      severity: "low",
      path,
      line: edges.get(path)?.get(loop[1] ?? "") ?? 0,
      message: `${plural(members.length, "file")} import each other, so what each sees while it loads depends on which comes first. Move what they share to a module of its own.`,
      evidence: loop.join(" → "),
    });
  });
}

async function edgesOf(
  { path, eagerImports }: SourceFile,
  types: Map<string, string[]>,
  head: Snapshot,
): Promise<Map<string, number>> {
  const edges = new Map<string, number>();
  for (const { specifiers, names, line } of eagerImports) {
    const found = (await Promise.all(specifiers.map((specifier) => importGraph(head).resolve(path, specifier)))).flat();
    // `from . import sibling` needs the sibling, and nothing of the package itself.
    const needed = found.length > 1 ? found.filter((target) => !target.endsWith("__init__.py")) : found;
    const isErased = (target: string) => names.length > 0 && names.every((name) => types.get(target)?.includes(name));
    for (const target of needed)
      if (target !== path && !isErased(target) && !edges.has(target)) edges.set(target, line);
  }
  return edges;
}

/** The strongly connected components of more than one file, by Kosaraju's two passes. */
function tangles(edges: Edges): string[][] {
  const pairs = [...edges].flatMap(([from, targets]) => [...targets.keys()].map((to) => ({ from, to })));
  const incoming = groupBy(pairs, ({ to }) => to);
  const [seen, placed] = [new Set<string>(), new Set<string>()];
  return [...edges.keys()]
    .flatMap((path) => postOrder(path, seen, (from) => [...(edges.get(from)?.keys() ?? [])]))
    .reverse()
    .map((path) => postOrder(path, placed, (to) => incoming.get(to)?.map(({ from }) => from) ?? []))
    .filter((members) => members.length > 1);
}

/** Without recursion, since a chain of imports can be as long as the repository. */
function postOrder(start: string, seen: Set<string>, next: (path: string) => string[]): string[] {
  const order: string[] = [];
  const stack: { path: string; rest: string[] }[] = [];
  const enter = (path: string) => {
    if (!seen.has(path)) stack.push({ path, rest: next(path) });
    seen.add(path);
  };
  enter(start);
  for (let top = stack.at(-1); top; top = stack.at(-1)) {
    const child = top.rest.pop();
    if (child === undefined) order.push(stack.pop()?.path ?? "");
    else enter(child);
  }
  return order;
}

function shortestLoop(start: string, edges: Edges): string[] {
  const ways = new Map([[start, [start]]]);
  for (const [path, way] of ways) {
    for (const target of edges.get(path)?.keys() ?? []) {
      if (target === start) return [...way, start];
      if (!ways.has(target)) ways.set(target, [...way, target]);
    }
  }
  return [start];
}
