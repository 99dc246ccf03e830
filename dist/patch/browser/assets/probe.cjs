// Loaded into a file of failing Playwright tests. When one ends, it writes down what its page holds.
const fs = require("node:fs");
const path = require("node:path");

const MAX_ELEMENTS = 150;
const PROBE_MS = 60_000;
const CONTROLS = "a[href],button,input,select,textarea,summary,[role]";
const CONTENT = "h1,h2,h3,h4,h5,h6,img,output,[id],li,tr,article,form,nav,dialog,table";

/** Each of `wanted` has a test's name, the locator that it lost, and the file to write. */
module.exports = function probe(test, wanted) {
  let faults = [];
  const watched = new WeakSet();
  const watch = (context) => {
    if (watched.has(context)) return;
    watched.add(context);
    context.on("weberror", (event) => faults.push(`Uncaught ${String(event.error())}`));
    context.on("response", (response) => {
      const isLostPage = response.status() >= 400 && response.request().isNavigationRequest();
      if (response.status() < 500 && !isLostPage) return;
      faults.push(`${response.request().method()} ${new URL(response.url()).pathname} answered ${response.status()}`);
    });
  };
  // A serial group may share a page of its own making, outside the test's context.
  const contextsOf = (browser, context) => [...new Set([...browser.contexts(), context])];
  test.beforeEach(({ browser, context }) => {
    faults = [];
    contextsOf(browser, context).forEach(watch);
  });
  test.afterEach(async ({ browser, context }, info) => {
    const page = contextsOf(browser, context)
      .flatMap((each) => each.pages())
      .at(-1);
    const titles = [info.project.name && `[${info.project.name}]`, ...info.titlePath.slice(1)].filter(Boolean);
    const { links, notes } = wanted.find(({ name }) => name === titles.join(" › ")) ?? {};
    if (info.status === "passed" || !page || !notes) return;
    info.setTimeout(PROBE_MS);
    const found = await survey(page, links, info.project.use.testIdAttribute ?? "data-testid");
    const scene = { ...found, faults, url: page.url(), text: await page.locator("body").innerText() };
    fs.writeFileSync(path.join(__dirname, notes), JSON.stringify(scene));
  });
};

function follow(page, links) {
  const revive = (value) => {
    if (typeof value !== "object") return value;
    if ("pattern" in value) return new RegExp(value.pattern, value.flags);
    return Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, revive(inner)]));
  };
  return links.reduce((scope, { method, args }) => scope[method](...args.map(revive)), page);
}

/** The link at which the locator goes wrong, and the elements that could have been meant there. */
async function survey(page, links, attribute) {
  if (links.length === 0) return { at: 0, matches: 0, elements: [] };
  const counts = await Promise.all(links.map((_, index) => follow(page, links.slice(0, index + 1)).count()));
  const matches = counts.at(-1);
  const at = matches === 0 ? counts.indexOf(0) : links.length - 1;
  const scope = follow(page, links.slice(0, at));
  const pools =
    matches === 0 ? [CONTROLS, `:is([${attribute}],${CONTENT}):not(${CONTROLS})`].map((css) => scope.locator(css)) : [];
  const visible = (pools.length > 0 ? pools : [follow(page, links)]).map((pool) => pool.locator("visible=true").all());
  const handles = (await Promise.all(visible)).flatMap((pool) => pool.slice(0, MAX_ELEMENTS));
  const count = (link) => follow(page, links.with(at, link)).count();
  const elements = await Promise.all(handles.map((handle) => describe(handle, attribute, count)));
  return { at, matches, elements };
}

async function describe(handle, attribute, count) {
  const facts = await handle.evaluate(
    (element, name) => ({
      hasRole: element.hasAttribute("role") || !/^(div|span|p|section|label|b|i|td)$/.test(element.localName),
      testId: element.getAttribute(name) ?? "",
      marks: ["id", "name", "class", "placeholder", "title", "href"].flatMap((key) => element.getAttribute(key) || []),
      text: element.children.length === 0 ? element.textContent.trim().slice(0, 100) : "",
    }),
    attribute,
  );
  const { role, name } = facts.hasRole ? readHeading(await handle.ariaSnapshot()) : { role: "", name: "" };
  const links = [
    role && { method: "getByRole", args: name ? [role, { name, exact: true }] : [role] },
    facts.testId && { method: "getByTestId", args: [facts.testId] },
  ].filter(Boolean);
  const ways = await Promise.all(links.map(async (link) => ({ link, matches: await count(link) })));
  return { ...facts, role, name, ways };
}

/** The first line of an ARIA snapshot is YAML: `- button "Pay" [disabled]`, in single quotes where it must be. */
function readHeading(snapshot) {
  const [, isQuoted, role = "", name = '""'] = /^- (')?(?!text:)(\w+)(?: ("(?:[^"\\]|\\.)*"))?/.exec(snapshot) ?? [];
  return { role, name: JSON.parse(isQuoted ? name.replaceAll("''", "'") : name) };
}
