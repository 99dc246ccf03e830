import fs from "node:fs";
import path from "node:path";
import type { Step } from "../report/report.ts";
import { describeEnd, type ProcessOptions, runProcess } from "../runners/process.ts";
import type { Place, Project } from "../runners/types.ts";
import { uniqueBy } from "../support/collections.ts";
import { quote } from "../support/text.ts";
import { lineOf } from "./checks.ts";

/**
 * Installs what the projects need. Node's packages go into the copy. Other toolchains install into an environment
 * that outlives it and may point back at the sources, so they run in the checkout.
 */
export async function installDependencies(
  projects: readonly Project[],
  places: { copy: Place; checkout: Place },
  options: ProcessOptions,
): Promise<Step[]> {
  const wanted = projects.flatMap(({ install, ecosystem }) =>
    install ? [{ install, isNode: ecosystem === "node" }] : [],
  );
  // The copy's packages are links to the checkout's, which an installer would write through.
  for (const { folder } of projects.filter(({ ecosystem }) => ecosystem === "node")) {
    fs.rmSync(path.join(places.copy.root, folder, "node_modules"), { recursive: true, force: true });
  }
  const steps: Step[] = [];
  for (const { install, isNode } of uniqueBy(wanted, (one) => lineOf(one.install))) {
    const result = await runProcess(install, isNode ? places.copy : places.checkout, { ...options, network: true });
    const line = quote(lineOf(install));
    steps.push(
      result.code === 0
        ? { name: "install", status: "ran", reason: line }
        : { name: "install", status: "failed", reason: `${line} ${describeEnd(result, options.timeoutMs)}` },
    );
  }
  return steps;
}
