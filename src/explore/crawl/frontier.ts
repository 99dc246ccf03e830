import type { Config } from "../../config/schema.ts";
import { OFF_ORIGIN } from "../browser/guard.ts";
import { matchUrls } from "../policy.ts";
import { dangerOf, pageAddress, shapeOf } from "./addresses.ts";
import type { Link } from "./reading.ts";

/** Past this many, addresses that wait are no longer even listed. */
const MAX_ADDRESSES = 20_000;
const PARAMETER_COST = 3;

export interface Address {
  url: string;
  /** Each page that links here, and the link's text. */
  referrers: { url: string; text: string }[];
}

/** Every address that has been met: which may be opened, and which comes next. */
export class Frontier {
  readonly known = new Map<string, Address>();
  /** Why each is never opened. */
  readonly barred = new Map<string, string>();
  readonly #waiting = new Map<string, Address[]>();
  readonly #opened = new Map<string, number>();
  readonly #starts: Set<string>;
  readonly #isExcluded: (url: string) => boolean;
  readonly #isSafe: (url: string) => boolean;

  constructor(
    private readonly origin: string,
    starts: string[],
    settings: Pick<Config["explore"], "exclude" | "follow">,
  ) {
    this.#isExcluded = matchUrls(settings.exclude);
    this.#isSafe = matchUrls(settings.follow);
    this.#starts = new Set(starts.flatMap((url) => pageAddress(url) ?? []));
    this.add([...this.#starts].map((url) => ({ url, text: "", acts: false })));
  }

  add(links: readonly Link[], from?: string): void {
    for (const link of links) {
      const url = pageAddress(link.url);
      if (!url || url === from) continue;
      const address = this.known.get(url) ?? this.#meet(url);
      if (!address) continue;
      if (from && address.referrers.at(-1)?.url !== from) address.referrers.push({ url: from, text: link.text });
      const reason = this.objection({ ...link, url });
      if (reason && this.#waiting.get(shapeOf(url))?.includes(address)) this.#bar(url, reason);
    }
  }

  /** Notes that a redirect led to a page, which therefore needs no visit of its own. */
  reached(url: string, by: Address): void {
    this.known.set(url, { url, referrers: by.referrers });
  }

  /** Why an address must not be opened, if it must not. What the user named is always opened. */
  objection(link: Pick<Link, "url"> & Partial<Link>): string | undefined {
    const { url } = link;
    if (new URL(url).origin !== this.origin) return OFF_ORIGIN;
    if (this.#starts.has(url)) return undefined;
    if (this.#isExcluded(url)) return "the config excludes it";
    return this.barred.get(url) ?? (this.#isSafe(url) ? undefined : dangerOf(link));
  }

  /**
   * The oldest address of the shape that was opened least, so that an endless listing starves nothing else. Each
   * query parameter makes a shape wait longer, since filters and tabs combine into many views of one page.
   */
  next(): Address | undefined {
    let best: { shape: string; turn: number; cost: number } | undefined;
    for (const [shape, addresses] of this.#waiting) {
      const turn = (this.#opened.get(shape) ?? 0) + 1;
      const cost = turn * PARAMETER_COST ** (shape.split("=").length - 1);
      if (addresses.length > 0 && (!best || cost < best.cost)) best = { shape, turn, cost };
    }
    if (!best) return undefined;
    this.#opened.set(best.shape, best.turn);
    return this.#waiting.get(best.shape)?.shift();
  }

  get waiting(): Address[] {
    return [...this.#waiting.values()].flat();
  }

  /** The shape that has more waiting and took the most visits. */
  get greediest(): { shape: string; count: number } | undefined {
    const unfinished = [...this.#opened].filter(([shape]) => this.#waiting.get(shape)?.length);
    const [most] = unfinished.sort(([, a], [, b]) => b - a);
    return most && { shape: most[0], count: most[1] };
  }

  #meet(url: string): Address | undefined {
    if (this.known.size >= MAX_ADDRESSES) return undefined;
    const address = { url, referrers: [] };
    const shape = shapeOf(url);
    const alike = this.#waiting.get(shape) ?? [];
    alike.push(address);
    this.#waiting.set(shape, alike);
    this.known.set(url, address);
    return address;
  }

  #bar(url: string, reason: string): void {
    const shape = shapeOf(url);
    this.barred.set(url, reason);
    this.#waiting.set(shape, this.#waiting.get(shape)?.filter((address) => address.url !== url) ?? []);
  }
}
