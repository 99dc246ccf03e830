import fs from "node:fs";
import path from "node:path";
import type { ViewportName } from "../../config/explore.ts";
import { type Finding, fingerprint } from "../../report/finding.ts";
import { plural, quote } from "../../support/text.ts";
import { VIEWPORTS } from "../browser/launch.ts";
import { shortAddress } from "../crawl/addresses.ts";
import type { Fault } from "./fault.ts";

const PAGES_SHOWN = 8;
const PICTURE = /^[a-z-]+-[\da-f]+(-diff)?\.png$/;

/** Where a fault was seen. */
export interface Sighting {
  url: string;
  viewport: ViewportName;
  persona?: string;
  /** The place in the crawl's order. A finding is told from its lowest, whichever tab was quicker. */
  rank: number;
}

interface Entry {
  fault: Fault;
  first: Sighting;
  sightings: Sighting[];
  screenshot?: Buffer;
}

/** Gathers the faults of all pages, viewports and personas into one finding for each. */
export class Ledger {
  readonly #entries = new Map<string, Entry>();

  constructor(
    private readonly origin: string,
    private readonly isWanted: (fault: Fault, url: string) => boolean,
  ) {}

  /** `shoot` is called only for the sighting that the finding will tell of. */
  async record(fault: Fault, sighting: Sighting, shoot?: () => Promise<Buffer | undefined>): Promise<void> {
    if (!this.isWanted(fault, sighting.url)) return;
    const id = fingerprint(fault.rule, "", fault.key);
    const entry = this.#entries.get(id) ?? { fault, first: sighting, sightings: [] };
    this.#entries.set(id, entry);
    if (entry.sightings.push(sighting) > 1 && entry.first.rank <= sighting.rank) return;
    Object.assign(entry, { fault, first: sighting });
    const screenshot = fault.images?.screenshot ?? (await shoot?.().catch(() => undefined));
    if (screenshot && entry.first === sighting) entry.screenshot = screenshot;
  }

  fingerprintsAt(url: string, persona: string | undefined): string[] {
    const isHere = (sighting: Sighting) => sighting.url === url && sighting.persona === persona;
    return [...this.#entries].flatMap(([id, { sightings }]) => (sightings.some(isHere) ? id : [])).sort();
  }

  /** Writes the pictures into `folder`, in place of those of the run before. */
  findings(folder: string): Finding[] {
    for (const name of fs.readdirSync(folder).filter((file) => PICTURE.test(file))) fs.rmSync(path.join(folder, name));
    const save = (name: string, image: Buffer | undefined) => {
      if (image) fs.writeFileSync(path.join(folder, name), image);
      return image && path.join(folder, name);
    };
    const entries = [...this.#entries].sort(
      ([a, one], [b, other]) => one.first.rank - other.first.rank || a.localeCompare(b),
    );
    return entries.map(([id, { fault, first, sightings, screenshot }]) => ({
      rule: fault.rule,
      severity: fault.severity,
      confidence: "proven",
      path: first.url,
      line: 0,
      message: fault.message,
      evidence: [fault.evidence, this.#spread(sightings)].filter(Boolean).join("\n"),
      steps: stepsTo(first, fault),
      screenshot: save(`${fault.rule}-${id}.png`, screenshot),
      diffImage: save(`${fault.rule}-${id}-diff.png`, fault.images?.diff),
      fingerprint: id,
    }));
  }

  #spread(sightings: Sighting[]): string {
    const ordered = sightings.toSorted((a, b) => a.rank - b.rank);
    const pages = [...new Set(ordered.map(({ url }) => shortAddress(url, this.origin)))];
    const viewports = [...new Set(ordered.map(({ viewport }) => viewport))].join(" and ");
    const more = pages.length > PAGES_SHOWN ? ` and ${pages.length - PAGES_SHOWN} more` : "";
    return `Seen on ${plural(pages.length, "page")} (${viewports}): ${pages.slice(0, PAGES_SHOWN).join(", ")}${more}`;
  }
}

function stepsTo({ url, viewport, persona }: Sighting, { look }: Fault): string[] {
  const { width, height } = VIEWPORTS[viewport];
  const open = `Open ${url} on a ${viewport} screen (${width}×${height}).`;
  return [...(persona ? [`Sign in as ${quote(persona)}.`] : []), open, look];
}
