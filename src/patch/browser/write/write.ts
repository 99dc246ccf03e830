import { relative, resolve, sep } from "node:path";
import { joinPath } from "../../../code/imports/locations.ts";
import type { Role } from "../../../explore/cast.ts";
import type { ExploreContext } from "../../../explore/context.ts";
import { describeAction } from "../../../explore/scenarios/language.ts";
import type { Explored } from "../../../explore/site.ts";
import type { Repository } from "../../../repo/repository.ts";
import type { Section } from "../../../report/report.ts";
import type { ReportParts } from "../../../report/verdict.ts";
import { siteEnvironment } from "../../../runners/adapters/playwright-site.ts";
import { memoize } from "../../../support/memo.ts";
import { quote } from "../../../support/text.ts";
import type { Job, PatchContext, PatchOptions } from "../../job.ts";
import { runPipeline } from "../../pipeline.ts";
import { listSection } from "../../sections.ts";
import type { Conventions } from "./conventions.ts";
import { freeName, kebabCase } from "./names.ts";
import { signInOf } from "./sign-in.ts";
import type { Script } from "./spec.ts";
import { Suite } from "./suite.ts";

const STEP = "e2e";

export type WritingContext = ExploreContext & Pick<PatchContext, "pullRequest" | "issue">;

export interface Handover {
  working: Pick<Script, "scenario" | "footprints" | "account">[];
  site: Explored;
  cast: Role[];
  /** Unset outside a repository. */
  conventions?: Conventions;
}

/** Offers scenarios that work as a patch of `generate`. It gives the parts that this adds to a report. */
export async function writeBrowserTests(
  handover: Handover,
  options: PatchOptions,
  context: WritingContext,
): Promise<ReportParts> {
  const { site, conventions } = handover;
  const skip = (reason: string): ReportParts => ({ steps: [{ name: STEP, status: "skipped", reason }] });
  if (!conventions) return skip("there is no repository to write tests in");
  if (context.config.patch.generate === "off") return skip("`patch.generate` is off");
  if (conventions.root === undefined)
    return skip("add `@playwright/test` to the repository to get the scenarios as tests");
  const repository = await context.repository();
  if (!(await repository.findCommit("HEAD"))) return skip("the repository has no commit to put tests on");
  const exposed = await exposedState(handover.cast, conventions, repository);
  if (exposed) return skip(`add ${quote(exposed)} to .gitignore, or the branch would get the session that it holds`);

  const { scripts, leftOut } = scriptsOf(handover, conventions, repository.root);
  if (scripts.length === 0) return skip(leftOut.join(" "));
  const suite = new Suite(scripts, conventions);
  const { url, credentials } = site.target;
  const only = [...new Set(scripts.map(({ path }) => path))];
  const variables = scripts
    .flatMap(({ signIn }) => signIn.variables)
    .map((name) => [name, context.env[name] ?? ""] as const);
  const job: Job = {
    command: "generate",
    topic: "scenarios",
    maySetUp: true,
    env: {
      ...Object.fromEntries(variables),
      ...siteEnvironment({ url: url.href, credentials, browser: site.browser.executable, only }),
    },
    stages: [
      { name: "set-up", run: (workshop) => Promise.resolve(suite.setUp(workshop, url)) },
      { name: STEP, run: (workshop) => suite.write(workshop) },
    ],
    prove: (evidence) => suite.prove(evidence),
    parts: ({ isAccepted }) => ({
      sections: [...(isAccepted ? [testsSection(suite.scripts)] : []), ...listSection("Not written as tests", leftOut)],
    }),
  };
  // The pipeline is given no model: the code is Assay's own, and the model's words stand in it only as text.
  const { patch, draft, refusals, steps, sections } = await runPipeline(job, options, {
    ...context,
    repository,
    head: conventions.files,
  });
  return { patch, draft, refusals, steps, sections };
}

/** A saved state that git neither ignores nor has yet. A patch's branch takes in the uncommitted files. */
async function exposedState(cast: Role[], { files }: Conventions, repository: Repository): Promise<string | undefined> {
  const { root } = repository;
  const states = cast.flatMap(({ settings }) => settings?.state ?? []);
  const paths = states.map((state) => relative(root, resolve(root, state)).replaceAll(sep, "/"));
  const committed = await repository.snapshot("HEAD");
  return paths.find((path) => files.has(path) && !committed.has(path));
}

/** One new file for each feature. */
function scriptsOf({ working, cast, site }: Handover, conventions: Conventions, root: string) {
  const { files, folder, ending } = conventions;
  const pathOf = memoize((stem: string) =>
    freeName(
      (number) => joinPath(folder, `${stem}${number && `-${number}`}${ending}`),
      (path) => files.has(path),
    ),
  );
  const titles = new Set(conventions.titles);
  const scripts: Script[] = [];
  const leftOut: string[] = [];
  for (const one of working) {
    const { title, feature } = one.scenario;
    const role = cast.find(({ name }) => name === one.account);
    const signIn = role && signInOf(role, site.personas, conventions, root);
    if (titles.has(title)) {
      leftOut.push(`There is already a test named ${quote(title)}.`);
    } else if (signIn) {
      scripts.push({ ...one, signIn, path: pathOf(kebabCase(feature) || "site") });
    } else {
      leftOut.push(
        `To sign in as ${quote(one.account)}, a test needs a form whose fields it can name, or a saved state inside the repository.`,
      );
    }
    titles.add(title);
  }
  return { scripts, leftOut };
}

function testsSection(scripts: readonly Script[]): Section {
  const rows = scripts.map(({ scenario: { title, when }, path }) => [
    quote(title, 160),
    quote(path),
    when.actions.slice(-1).map(describeAction).join(),
  ]);
  return { title: "New tests", table: { columns: ["Test", "File", "It fails without"], rows } };
}
