import type { ExploreContext } from "../../explore/context.ts";
import type { Report, Section } from "../../report/report.ts";
import { redact } from "../../support/redact.ts";
import { plural, quote } from "../../support/text.ts";
import { isRed } from "../checks.ts";
import { runWriter } from "../fix/trial.ts";
import type { Evidence, Idle, Job, PatchContext, PatchOptions, Proof, Proposal } from "../job.ts";
import { runPipeline } from "../pipeline.ts";
import { listSection } from "../sections.ts";
import type { Workshop } from "../workshop.ts";
import type { MarkedFile } from "./add.ts";
import { markFiles, type Selection, withinLimits } from "./files.ts";
import { beyondTestIds } from "./proof.ts";
import { checkInBrowser, refuseBadSite } from "./sighting.ts";
import { beyondSnapshotIds, updateSnapshots } from "./snapshots.ts";

export interface TestIdRequest extends Selection {
  /** Where to see that the ids appear. */
  url?: string;
}

const MAX_ROWS = 200;

/** Adds `data-testid` to the interactive elements that lack one. */
export async function generateTestIds(
  request: TestIdRequest,
  options: PatchOptions,
  context: PatchContext,
  site: ExploreContext,
): Promise<Report> {
  const { url } = request;
  if (url !== undefined) await refuseBadSite(url, site);
  const marking = new Marking(request);
  const job: Job = {
    command: "generate",
    addsTestIds: true,
    topic: context.github ? undefined : "test-ids",
    title: "qa(generate): add test ids",
    stages: [
      { name: "test-ids", run: (workshop) => marking.add(workshop) },
      { name: "format", run: (workshop) => marking.keepFormatted(workshop) },
      { name: "snapshots", run: updateSnapshots },
      { name: "browser", run: (workshop) => marking.lookAt(url, workshop, site) },
    ],
    prove: (evidence) => marking.prove(evidence),
    parts: ({ isAccepted }) => ({ sections: marking.sections(isAccepted) }),
  };
  return runPipeline(job, options, context);
}

class Marking {
  #selected: MarkedFile[] = [];
  /** The files of this patch. */
  #changed: MarkedFile[] = [];
  /** The commit that holds the ids and nothing else. */
  #commit?: string;
  #seen?: ReadonlySet<string>;

  constructor(private readonly selection: Selection) {}

  async add(workshop: Workshop): Promise<Idle> {
    const { config, worktree } = workshop;
    // The copy's own bytes, since git may give a checkout other line ends than it stores.
    this.#selected = await markFiles(this.selection, await workshop.repository.workingTree(), config);
    this.#changed = withinLimits(this.#selected, config);
    if (this.#changed.length === 0) return this.#nothingToAdd();
    for (const { path, bytes } of this.#changed) worktree.write(path, bytes);
    const subject = `add ${plural(this.#added.length, "test id")} to ${plural(this.#changed.length, "file")}`;
    const evidence = this.#changed.map(({ path, added }) => `- ${path}: ${added.map(({ id }) => id).join(", ")}`);
    await workshop.commit("test-ids", { subject, evidence: evidence.join("\n") });
    this.#commit = workshop.tip;
    return { status: "ran", reason: subject };
  }

  /** An id can make a line too long for the repository's formatter, and the gate lets no check get worse. */
  async keepFormatted(workshop: Workshop): Promise<Proposal | undefined> {
    if (!this.#commit) return undefined;
    const writers = (await workshop.checksAt(workshop.start)).filter(({ write }) => write);
    const red = (await workshop.survey(writers)).filter(isRed).map(({ check }) => check);
    const before = await workshop.at(workshop.start, () => workshop.survey(red));
    const upset = before.filter(({ outcome }) => outcome === "passed").map(({ check }) => check);
    if (upset.length === 0) return undefined;
    for (const check of upset)
      await runWriter(workshop, check, (path) => this.#changed.some((file) => file.path === path));
    return {
      subject: "format the elements that got an id",
      evidence: upset.map(({ line }) => `${quote(line)} passed before the ids were added, and not after.`).join("\n"),
    };
  }

  async lookAt(url: string | undefined, workshop: Workshop, site: ExploreContext): Promise<Idle> {
    if (url === undefined) return { status: "skipped", reason: "no URL was given" };
    const wanted = this.#commit ? this.#added.map(({ id }) => id) : this.#selected.flatMap(({ existing }) => existing);
    if (wanted.length === 0) return { status: "skipped", reason: "there is no id to look for" };
    const { step, seen } = await checkInBrowser(url, new Set(wanted), workshop, site);
    this.#seen = seen;
    return step;
  }

  async prove({ workshop, change }: Evidence): Promise<Proof> {
    const ids = new Set(this.#added.map(({ id }) => id));
    const own = await workshop.repository.commitChange(workshop.start, this.#commit ?? workshop.tip);
    return {
      shown: ["With the new attributes cut out, each file of `qa(test-ids)` is byte for byte what it was."],
      objections: [...(await beyondTestIds(own)), ...(await beyondSnapshotIds(change, ids))],
    };
  }

  sections(isAccepted: boolean): Section[] {
    const notes = this.#selected.flatMap(({ path, notes: own }) => own.map((note) => `${quote(path)}: ${note}.`));
    const left = this.#selected.filter((file) => file.added.length > 0 && !this.#changed.includes(file));
    const unseen = this.#commit
      ? []
      : this.#selected.flatMap(({ existing }) => existing).filter((id) => this.#seen?.has(id) === false);
    return [
      ...(isAccepted ? [this.#table()] : []),
      ...listSection(
        "Not seen in the browser",
        unseen.map((id) => quote(id)),
      ),
      ...listSection("Left alone", notes),
      ...listSection(
        "Too many for one patch: merge this one and run it again",
        left.map(({ path }) => quote(path)),
      ),
    ];
  }

  get #added() {
    return this.#changed.flatMap(({ added }) => added);
  }

  #nothingToAdd(): Idle {
    const hasIds = this.#selected.some(({ existing }) => existing.length > 0);
    return {
      status: "ran",
      reason: hasIds ? "no interactive element lacks an id" : "found no interactive element that could take an id",
    };
  }

  #table(): Section {
    const seen = this.#seen;
    const rows = this.#added
      .slice(0, MAX_ROWS)
      .map(({ id, path, line, element, isRepeated }) => [
        quote(id),
        redact(quote(element)) + (isRepeated ? ", one for each item" : ""),
        quote(`${path}:${line}`, 300),
        ...(seen ? [seen.has(id) ? "seen" : "not seen"] : []),
      ]);
    const more = this.#added.length - rows.length;
    return {
      title: "Test ids",
      text: more > 0 ? `The commit's message lists ${more} more.` : undefined,
      table: { columns: ["Id", "Element", "Place", ...(seen ? ["In the browser"] : [])], rows },
    };
  }
}
