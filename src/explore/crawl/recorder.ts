import type { ConsoleMessage, Frame, Page, Request, Response } from "playwright-core";

/** What a page that misbehaves in a loop may add to one list. */
const MAX_EVENTS = 200;
/** These stay open by design. */
const STREAMS = ["eventsource", "websocket", "media", "ping"];

export interface FailedRequest {
  url: string;
  method: string;
  type: string;
  /** Either the server's status or the browser's error. */
  status?: number;
  error?: string;
}

/** What one navigation of a tab, and the page that it leads to, throw, log and request. */
export class Recorder {
  readonly errors: Error[] = [];
  readonly logged: { text: string; source: string; line: number; isFromScript: boolean }[] = [];
  readonly failed: FailedRequest[] = [];
  readonly pending = new Set<Request>();
  /** The answers to the top frame's requests, redirects included. */
  readonly documents: Response[] = [];
  /** Whether the page asked for something that Assay kept from it. */
  wasDenied = false;
  /** Until the new page is there, events are those of the one before. */
  #hasArrived = false;
  readonly stop: () => void;

  constructor(
    private readonly page: Page,
    private readonly isBlocked: (url: string) => boolean,
  ) {
    const navigated = (frame: Frame) => {
      if (frame !== page.mainFrame() || this.documents.length === 0) return;
      this.#hasArrived = true;
    };
    const threw = (error: Error) => this.#add(this.errors, error);
    const logged = (message: ConsoleMessage) => this.#logged(message);
    const asked = (request: Request) => this.#asked(request);
    const answered = (response: Response) => this.#answered(response);
    const finished = (request: Request) => this.pending.delete(request);
    const failed = (request: Request) => {
      if (this.pending.delete(request)) this.#fail(request, { error: request.failure()?.errorText });
    };
    page.on("framenavigated", navigated).on("pageerror", threw).on("console", logged).on("request", asked);
    page.on("response", answered).on("requestfinished", finished).on("requestfailed", failed);
    this.stop = () => {
      page.off("framenavigated", navigated).off("pageerror", threw).off("console", logged).off("request", asked);
      page.off("response", answered).off("requestfinished", finished).off("requestfailed", failed);
    };
  }

  /** The requests that the page still waits for. */
  get awaited(): Request[] {
    return [...this.pending].filter((request) => !STREAMS.includes(request.resourceType()));
  }

  /** Whether one of them is for a script of the site's own. */
  get awaitsCode(): boolean {
    const origin = URL.parse(this.page.url())?.origin;
    return this.awaited.some(
      (request) => request.resourceType() === "script" && URL.parse(request.url())?.origin === origin,
    );
  }

  #isTop(request: Request): boolean {
    return request.isNavigationRequest() && request.frame() === this.page.mainFrame();
  }

  #asked(request: Request): void {
    if (!this.#hasArrived) return;
    // Of a worker's request that is blocked, no end is ever told.
    if (this.isBlocked(request.url())) this.wasDenied = true;
    else this.pending.add(request);
  }

  #answered(response: Response): void {
    const request = response.request();
    if (this.#isTop(request)) {
      this.documents.push(response);
      // The browser drops the requests of a page that it leaves, and does not always say so.
      this.pending.clear();
    } else if (response.status() >= 400 && this.pending.delete(request)) {
      this.#fail(request, { status: response.status() });
    } else if (response.headers()["content-type"]?.startsWith("text/event-stream")) {
      this.pending.delete(request);
    }
  }

  #fail(request: Request, how: Pick<FailedRequest, "status" | "error">): void {
    if (this.#isTop(request)) return;
    this.#add(this.failed, { url: request.url(), method: request.method(), type: request.resourceType(), ...how });
  }

  #logged(message: ConsoleMessage): void {
    if (message.type() !== "error" && message.type() !== "assert") return;
    const { url: source, lineNumber } = message.location();
    const isFromScript = message.args().length > 0;
    this.#add(this.logged, { text: message.text(), source, line: lineNumber + 1, isFromScript });
  }

  #add<Item>(list: Item[], item: Item): void {
    if (this.#hasArrived && list.length < MAX_EVENTS) list.push(item);
  }
}
