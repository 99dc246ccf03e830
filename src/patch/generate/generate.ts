import { applyPolicy } from "../../config/policy.ts";
import type { Repository } from "../../repo/repository.ts";
import type { Snapshot } from "../../repo/snapshot.ts";
import type { Report } from "../../report/report.ts";
import { createReport } from "../../report/verdict.ts";
import { readStandards } from "../../review/model/standards.ts";
import type { Cache } from "../../support/cache.ts";
import { sum } from "../../support/collections.ts";
import { plural } from "../../support/text.ts";
import type { Idle, Job, PatchContext, PatchOptions, Stage } from "../job.ts";
import { runPipeline } from "../pipeline.ts";
import type { Workshop } from "../workshop.ts";
import { Generation } from "./generation.ts";
import { writeLayer } from "./layer.ts";
import { LAYERS, writePlan } from "./plan.ts";
import { proveTests } from "./proof.ts";
import { measureCoverage, scan } from "./scan.ts";
import { setUp } from "./set-up.ts";
import { rankSources, type Selection, type Source } from "./sources.ts";
import { summarySections } from "./summary.ts";
import { validate } from "./validate.ts";

export interface GenerateRequest extends Selection {
  /** How many source files to take. */
  limit: number;
  /** For the branch's name. */
  topic?: string;
  /** A checkout of the separate repository that the tests go to. */
  into?: Repository;
}

type GenerateContext = PatchContext & { cache: Cache; trusted: () => Promise<Snapshot> };

/** Writes tests for the selected code, and offers those that catch something new. */
export async function generateTests(
  request: GenerateRequest,
  options: PatchOptions,
  context: GenerateContext,
): Promise<Report> {
  const { config, head } = context;
  const { change, limit, topic, into } = request;
  const ranked = await rankSources(request, context);
  if (ranked.length === 0) {
    const reason = change
      ? "the change adds no application code; name a path, or pass --all"
      : "there is no application code in a language that Assay reads";
    return createReport("generate", { steps: [{ name: "scan", status: "skipped", reason }] });
  }
  const sources = ranked.slice(0, limit);
  const paths = sources.map(({ path }) => path);
  const standards = await readStandards(await context.trusted(), config.model.standards, paths);
  const isSeparate = into !== undefined || (Boolean(context.github) && config.patch["tests-repository"] !== undefined);
  const theirs = await into?.workingTree();
  const generation = new Generation(change, standards, isSeparate);

  const job: Job = {
    command: "generate",
    topic,
    into,
    title: `qa(generate): add tests for ${paths.length === 1 ? paths.join() : plural(paths.length, "file")}`,
    stages: stagesOf(generation, sources),
    maySetUp: true,
    mayEdit: (path) => !isSeparate || !(head.has(path) || theirs?.has(path)),
    async prove(evidence) {
      const proof = await proveTests(evidence, generation);
      if (proof.objections.length === 0 && generation.kept.length > 0) {
        generation.coverage = await measureCoverage(evidence.workshop, generation.scanned);
      }
      return proof;
    },
    parts: ({ isAccepted }) => ({
      findings: applyPolicy(generation.bugs, config),
      sections: summarySections(generation, isAccepted, ranked.slice(limit)),
    }),
  };
  return runPipeline(job, options, context);
}

function stagesOf(generation: Generation, sources: readonly Source[]): Stage[] {
  return [
    { name: "scan", run: (workshop) => findGaps(workshop, generation, sources) },
    { name: "plan", run: (workshop) => writePlan(workshop, generation) },
    { name: "set-up", run: (workshop) => setUp(workshop, generation) },
    ...LAYERS.map((layer): Stage => ({ name: layer, run: (workshop) => writeLayer(layer, workshop, generation) })),
    { name: "validate", run: (workshop) => validate(workshop, generation) },
  ];
}

async function findGaps(workshop: Workshop, generation: Generation, sources: readonly Source[]): Promise<Idle> {
  // The new tests will run in the sandbox, so the old ones are measured there too.
  await workshop.confine();
  generation.scanned = await scan(workshop, sources);
  const total = (key: "mutants" | "unknown") => sum(generation.scanned.map((source) => source[key]));
  const unknown = total("unknown") > 0 ? `; ${total("unknown")} could not be judged` : "";
  return {
    status: unknown && generation.gaps.length === 0 ? "failed" : "ran",
    reason: `the existing tests miss ${generation.missed.length} of ${plural(total("mutants"), "mutant")} in ${plural(sources.length, "file")}${unknown}`,
  };
}
