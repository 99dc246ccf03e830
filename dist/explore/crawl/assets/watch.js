/* global document, MutationObserver, window */
// Runs before a page's own scripts, and tells whether the page has more to do.
(() => {
  if (window !== window.top) return;
  /** A timer that is set while the page starts, and is no longer than this, is waited for. */
  const SHORT_TIMER_MS = 1500;
  const PLACEHOLDER = /^((loading|please wait)\b.{0,30})?$/i;
  const CONTENT = "a[href], button, input, select, textarea, img, canvas, video, iframe, frame, embed, object";
  const now = performance.now.bind(performance);
  const timers = new Map();
  let changedAt = 0;
  let isStarting = true;

  window.setTimeout = new Proxy(window.setTimeout, {
    apply(set, _, args) {
      const id = Reflect.apply(set, window, args);
      if (isStarting && args[1] <= SHORT_TIMER_MS) timers.set(id, now() + Number(args[1]));
      return id;
    },
  });
  window.clearTimeout = new Proxy(window.clearTimeout, {
    apply: (clear, _, args) => (timers.delete(args[0]), Reflect.apply(clear, window, args)),
  });
  document.addEventListener("DOMContentLoaded", () => {
    changedAt = now();
    new MutationObserver(() => (changedAt = now())).observe(document, { childList: true, subtree: true });
  });

  /** An app's shell before the app has drawn itself: nothing, a spinner, or the word "Loading". */
  function isBlank() {
    const { body } = document;
    if (!body || !PLACEHOLDER.test(body.innerText.trim())) return false;
    const isContent = (element) => element.shadowRoot || element.matches(CONTENT);
    return ![...body.querySelectorAll("*")].some((element) => isContent(element) && element.checkVisibility());
  }

  const saysBusy = () => [...document.querySelectorAll("[aria-busy=true]")].some((each) => each.checkVisibility());

  Object.defineProperty(window, Symbol.for("assay.progress"), {
    value() {
      const isLoaded = document.readyState === "complete";
      if (isLoaded) isStarting = false;
      const dueAt = [...timers.values()].reduce((latest, due) => Math.max(latest, due), 0);
      const shows = document.readyState === "loading" || isBlank() ? "nothing" : saysBusy() ? "part" : "all";
      return { state: document.readyState, stillMs: now() - changedAt, timerMs: dueAt - now(), shows };
    },
  });
})();
