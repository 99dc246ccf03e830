import { shellWord } from "../words.ts";
import type { Entry } from "./commands.ts";
import type { Conventions, Package } from "./package.ts";
import { folderOf, upFrom, within } from "./sources.ts";

const LOCKFILES: Record<string, string> = {
  "pnpm-lock.yaml": "pnpm",
  "pnpm-workspace.yaml": "pnpm",
  "yarn.lock": "yarn",
  "bun.lock": "bun",
  "bun.lockb": "bun",
  "package-lock.json": "npm",
  "npm-shrinkwrap.json": "npm",
};

const RUNNERS = [
  { module: "vitest", config: /^vitest\.(config|workspace)\./, script: "vitest run" },
  { module: "jest", config: /^jest\.config\./, script: "jest" },
  { module: "mocha", config: /^\.mocharc\./, script: "mocha" },
  { module: "@playwright/test", config: /^playwright\.config\./, script: "playwright test" },
  { module: "cypress", config: /^cypress\.(config\.|json)/, script: "cypress run" },
];

export async function node(found: Package): Promise<Conventions> {
  const { folder, names, testFiles, sources } = found;
  const manifest = sources.packageJson(folder);
  const { packageManager, install } = managerOf(found);
  const usual = RUNNERS.flatMap(({ module, config, script }): Entry[] => {
    const isDependency = manifest && module in { ...manifest.dependencies, ...manifest.devDependencies };
    const name =
      names.find((one) => config.test(one)) ?? (isDependency && testFiles.length > 0 ? "package.json" : undefined);
    return name ? [{ script, folder, source: within(folder, name) }] : [];
  });
  const run = (name: string) =>
    `${packageManager} ${name === "test" && packageManager !== "bun" ? "" : "run "}${shellWord(name)}`;
  return {
    packageManager,
    install,
    scripts: { names: Object.keys(manifest?.scripts ?? {}), run },
    usual,
    guess: await guess(found),
  };
}

function managerOf({ folder, sources }: Package) {
  const lockfile = sources.findUp(folder, ...Object.keys(LOCKFILES));
  const declaring = upFrom(folder).find((holder) => sources.packageJson(holder)?.packageManager);
  const declared = /^(npm|pnpm|yarn|bun)@/.exec(sources.packageJson(declaring ?? folder)?.packageManager ?? "")?.[1];
  const packageManager = declared ?? LOCKFILES[lockfile?.replace(/.*\//, "") ?? ""] ?? "npm";
  const isLocked = lockfile?.includes("lock") ?? false;
  const frozen = sources.findUp(folder, ".yarnrc.yml") ? " --immutable" : " --frozen-lockfile";
  const script = packageManager === "npm" && isLocked ? "npm ci" : `${packageManager} install${isLocked ? frozen : ""}`;
  const because = lockfile ?? within(declaring ?? folder, "package.json");
  return {
    packageManager,
    install: sources.snapshot.has(because) ? { script, folder: folderOf(because), because } : undefined,
  };
}

async function guess({ folder, testFiles, sources }: Package): Promise<Entry | undefined> {
  for (const source of testFiles.slice(0, 5)) {
    const imported = /["'](node:test|vitest|@jest\/globals)["']/.exec((await sources.snapshot.text(source)) ?? "")?.[1];
    if (imported)
      return { script: { "node:test": "node --test", vitest: "vitest run" }[imported] ?? "jest", folder, source };
  }
  return undefined;
}
