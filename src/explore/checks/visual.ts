import fs from "node:fs";
import path from "node:path";
import type { Config } from "../../config/schema.ts";
import type { Step } from "../../report/report.ts";
import { UsageError } from "../../support/errors.ts";
import { digest, plural, quote } from "../../support/text.ts";
import type { SiteBrowser } from "../browser/launch.ts";
import { PageElement } from "../crawl/reading.ts";
import type { Tab } from "../crawl/tab.ts";
import type { Fault } from "./fault.ts";
import { type Difference, differenceOf } from "./pixels.ts";

/** An endless feed is compared down to here. */
const MAX_SIZE = { width: 4000, height: 8000 };

export async function refuseBadMasks(selectors: readonly string[], browser: SiteBrowser): Promise<void> {
  if (selectors.length === 0) return;
  const profile = await browser.newContext();
  try {
    const page = await profile.newPage();
    for (const selector of selectors) {
      await page
        .locator(selector)
        .count()
        .catch(() => {
          throw new UsageError(
            `${quote(selector)} in \`explore.mask\` is no selector`,
            "Write it in CSS, such as `.clock`",
          );
        });
    }
  } finally {
    await profile.close();
  }
}

/** Saved screenshots, as `PERSONA/VIEWPORT/PAGE.png`. The origin is no part of the name, so any deployment fits. */
export class Baseline {
  readonly #counts = { saved: 0, compared: 0, missing: 0, moving: 0 };
  readonly #damaged: string[] = [];
  readonly #hasScreenshots: boolean;

  constructor(
    private readonly folder: string,
    private readonly isWriting: boolean,
    private readonly settings: Pick<Config["explore"], "mask" | "tolerance">,
  ) {
    const isFolder = fs.statSync(folder, { throwIfNoEntry: false })?.isDirectory();
    const files = isFolder ? fs.readdirSync(folder, { recursive: true, encoding: "utf8" }) : [];
    this.#hasScreenshots = files.some((file) => file.endsWith(".png"));
  }

  /** `page` is the address without its origin and without secrets. */
  async check(tab: Tab, persona: string, page: string): Promise<Fault[]> {
    const name = `${page.replace(/\W+/g, "-").replace(/^-|-$/g, "").slice(0, 60) || "home"}-${digest(page).slice(0, 8)}`;
    const file = path.join(this.folder, persona, tab.viewport, `${name}.png`);
    if (this.isWriting) return this.#save(file, await this.#shoot(tab));
    if (!fs.existsSync(file)) return this.#count("missing");

    const screenshot = await this.#shoot(tab);
    const difference = this.#compare(file, screenshot);
    if (difference && differenceOf(screenshot, await this.#shoot(tab), this.settings.tolerance)) {
      return this.#count("moving");
    }
    this.#count("compared");
    return difference ? [await this.#fault(tab, difference, screenshot, file)] : [];
  }

  get step(): Step {
    const name = "visual comparison";
    const { saved, compared, missing, moving } = this.#counts;
    const [damaged] = this.#damaged;
    if (this.isWriting)
      return { name, status: "ran", reason: `saved ${plural(saved, "screenshot")} in ${this.folder}` };
    if (damaged)
      return { name, status: "failed", reason: `${damaged} is not a PNG image: save it again with --write-baseline` };
    if (!this.#hasScreenshots)
      return { name, status: "skipped", reason: "no baseline: save one with --write-baseline" };
    const notes = [
      `${plural(compared, "screenshot")} compared`,
      missing > 0 && `${missing} not in the baseline`,
      moving > 0 && `${moving} left out for never holding still: see \`explore.mask\``,
    ];
    return { name, status: compared > 0 ? "ran" : "skipped", reason: notes.filter(Boolean).join(", ") };
  }

  #count(what: "saved" | "compared" | "missing" | "moving"): [] {
    this.#counts[what]++;
    return [];
  }

  /** A file that looks the same is left alone, so that git shows only real changes. */
  #save(file: string, screenshot: Buffer): [] {
    const isSame = fs.existsSync(file) && !this.#compare(file, screenshot) && !this.#damaged.includes(file);
    fs.mkdirSync(path.dirname(file), { recursive: true });
    if (!isSame) fs.writeFileSync(file, screenshot);
    return this.#count("saved");
  }

  #compare(file: string, screenshot: Buffer): Difference | undefined {
    try {
      return differenceOf(fs.readFileSync(file), screenshot, this.settings.tolerance);
    } catch {
      this.#damaged.push(file);
      return undefined;
    }
  }

  #shoot({ page }: Tab): Promise<Buffer> {
    const mask = this.settings.mask.map((selector) => page.locator(selector));
    return page.screenshot({ fullPage: true, clip: { x: 0, y: 0, ...MAX_SIZE }, animations: "disabled", mask });
  }

  async #fault(
    tab: Tab,
    { pixels, first, resized, image }: Difference,
    screenshot: Buffer,
    file: string,
  ): Promise<Fault> {
    const element = await tab.ask(PageElement, "elementAt", first.x, first.y);
    const size = resized ? `, and the page went from ${resized}` : "";
    return {
      rule: "visual-change",
      // A plain paragraph is the same one on two pages only if it says the same.
      key: element.isNamed ? element.kind : `${element.kind} ${element.text}`,
      severity: "medium",
      message: `The page looks different from its baseline, starting at ${quote(element.name)}. If that is meant, save it with --write-baseline.`,
      evidence: `${plural(pixels, "pixel")} differ from ${path.relative(path.dirname(this.folder), file)}${size}.`,
      look: "Compare it with the baseline: the diff image shows the change in red.",
      images: { screenshot, diff: image },
    };
  }
}
