import type { Chain } from "../ast/chain.ts";
import { importGraph } from "../imports/graph.ts";
import type { CodeFile } from "../model.ts";
import { isTestCode } from "../paths.ts";
import type { Definition, Project } from "../project.ts";

const NEAREST_FILES = 40;

/**
 * The product's functions that have the name of a call, in the files that the test imports or shares a package with.
 * It serves where no import leads to the callee, as for a method of a fixture.
 */
export async function productRoutines({ links }: Chain, file: CodeFile, project: Project): Promise<Definition[]> {
  const name = links.at(-1)?.name;
  if (!name) return [];
  const imported = await importGraph(project.snapshot).importsOf(file.path);
  const found: Definition[] = [];
  for (const path of imported.filter((other) => !isTestCode(other)).slice(0, NEAREST_FILES)) {
    const home = (await project.snapshot.text(path))?.includes(name) ? await project.file(path) : undefined;
    if (home) found.push(...(home.routines.get(name) ?? []).map((routine) => ({ routine, file: home })));
  }
  return found;
}
