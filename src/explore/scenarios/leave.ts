import type { BrowserContext } from "playwright-core";

const SAFE_METHOD = /^(GET|HEAD|OPTIONS)$/;
const BINDING = "assayFormSent";
/** A form is stopped before any of the page's own listeners can send it by script. */
const STOP_FORMS = `
  addEventListener("submit", (event) => { event.preventDefault(); event.stopImmediatePropagation(); ${BINDING}(); }, true);
  HTMLFormElement.prototype.submit = () => void ${BINDING}();`;

/** Keeps a profile from writing to the site, and tells what it was kept from. */
export class WriteGuard {
  /** What a page sends as it loads is its own affair, as it is in the crawl. */
  isLoading = true;
  stopped?: string;

  static async install(profile: BrowserContext): Promise<WriteGuard> {
    const guard = new WriteGuard();
    await profile.exposeFunction(BINDING, () => void (guard.stopped ??= "submits a form"));
    await profile.addInitScript(STOP_FORMS);
    await profile.route("**/*", (route) => {
      const request = route.request();
      if (guard.isLoading || SAFE_METHOD.test(request.method())) return route.continue();
      // A beacon only counts the click.
      if (request.resourceType() !== "ping") guard.stopped ??= `sends a ${request.method()} request`;
      return route.abort("aborted");
    });
    return guard;
  }
}
