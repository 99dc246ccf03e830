/* global axe, CSS, document, Element, getComputedStyle, location, NodeFilter, window */
// Reads a page. It runs in a world of its own, which the page's scripts can neither see nor disturb.
globalThis.assay = (() => {
  const MAX_LINKS = 5000;
  const MAX_ITEMS = 50;
  const MAX_NODES = 200;
  const FIELDS = "input:not([type=hidden], [type=submit], [type=button], [type=image], [type=reset]), select, textarea";
  const BUTTONS = "button, input:is([type=submit], [type=button], [type=image])";
  const CONTROLS = `${BUTTONS}, ${FIELDS}, summary, [role=button], [role=tab], [role=switch], [role=menuitem]`;
  const ROLES = { BUTTON: "button", SUMMARY: "button", SELECT: "combobox", TEXTAREA: "textbox" };
  const INPUT_ROLES = { checkbox: "checkbox", radio: "radio", range: "slider", search: "searchbox" };
  const ACTING = ["data-method", "data-turbo-method", "data-confirm", "data-turbo-confirm", "hx-delete", "hx-post"];
  /** A number, a state, or an id that React made. */
  const UNSTABLE = /\d{2}|^\d|\d$|^(active|current|selected|open)$|[:«_][rR]_?\w{0,8}[:»_]$/;
  /** The classes of Emotion, styled-components, Stitches, Svelte and their like, which are hashes. */
  const GENERATED = /^(css|sc|svelte|astro|jsx|emotion)-[a-z\d]{5,10}(-|$)|^(sc|c)-[a-zA-Z]{5,7}(-|$)/;
  const root = document.documentElement;

  const tidy = (text) => (text ?? "").replace(/\s+/g, " ").trim().slice(0, 100);
  const isGenerated = (name) =>
    GENERATED.test(name) || (/^[a-z]{1,3}([A-Z]+[a-z]{0,2}){2,}$/.test(name) && name.length <= 7);
  const isShown = (element) => element.checkVisibility({ visibilityProperty: true });

  /** Every element, those in open shadow trees too. */
  function elementsOf(tree = document) {
    return [...tree.querySelectorAll("*")].flatMap((each) =>
      each.shadowRoot ? [each, ...elementsOf(each.shadowRoot)] : each,
    );
  }

  /** Its text, with a gap wherever the layout has one. */
  function wordsOf(node) {
    if (!(node instanceof Element)) return node.nodeType === node.TEXT_NODE ? node.data : "";
    if (node.matches("style, script")) return "";
    const text = [...node.childNodes].map(wordsOf).join("");
    return node.localName === "svg" || getComputedStyle(node).display !== "inline" ? ` ${text} ` : text;
  }

  function nameOf(element) {
    const isButton = element.matches("input") && element.matches(BUTTONS);
    const names = [
      document.getElementById(element.getAttribute("aria-labelledby"))?.textContent,
      element.getAttribute("aria-label"),
      element.labels?.[0]?.innerText,
      isButton ? element.value : element.matches(FIELDS) ? element.placeholder : wordsOf(element),
      element.querySelector("img[alt]")?.alt,
      element.getAttribute("title"),
    ];
    return names.map(tidy).find(Boolean) ?? "";
  }

  /** Leaves out the names that tend to differ from page to page or from build to build. */
  function label(element) {
    const isStable = (name) => name && !UNSTABLE.test(name) && !isGenerated(name);
    const id = element.getAttribute("id");
    const name = element.getAttribute("name");
    const classes = [...element.classList].filter(isStable).slice(0, 3);
    const own = isStable(id) ? `#${CSS.escape(id)}` : classes.map((each) => `.${CSS.escape(each)}`).join("");
    return element.localName + own + (isStable(name) ? `[name=${JSON.stringify(name)}]` : "");
  }

  /** The page's elements as `read` found them. A handle is a place in this list. */
  let marked = [];
  const handleOf = (element) => (marked.includes(element) ? marked.indexOf(element) : marked.push(element) - 1);

  /** What a person would look for: its id, else its test id, its target, its label, its role or its words. */
  function pointer(element, kind) {
    if (label(element).includes("#")) return kind;
    const key = ["data-testid", "href", "aria-label"].find((each) =>
      /^.{1,60}$/.test(element.getAttribute(each) ?? ""),
    );
    if (key) return `${element.localName}[${key}=${JSON.stringify(element.getAttribute(key))}]`;
    if (element.hasAttribute("role")) return `${kind}[role=${JSON.stringify(element.getAttribute("role"))}]`;
    const words = tidy(wordsOf(element));
    const isVague = label(element) === element.localName && words && words.length <= 40;
    return isVague ? `${kind}:has-text(${JSON.stringify(words)})` : kind;
  }

  /** `kind` is the same for the elements that one template makes. */
  function describe(element) {
    const own = label(element);
    const isNamed = own !== element.localName;
    const around = !isNamed && element.parentElement?.closest("[id], [class], header, nav, main, footer, form");
    const place = around ? `${label(around)} ${own}` : own;
    // Where it has nothing else, its first generated class stands for its component.
    const component = isNamed ? undefined : [...element.classList].find(isGenerated);
    const kind = component ? `${own}.${component}` : place;
    const html = element.outerHTML;
    const shown = html.length > 200 ? html.slice(0, Math.min(html.indexOf(">") + 1, 300)) : html;
    return {
      kind,
      name: pointer(element, place),
      isNamed,
      html: shown,
      text: tidy(element.textContent),
      handle: handleOf(element),
    };
  }

  function linkOf(element) {
    const acts = ACTING.some((name) => !/^(get)?$/i.test(element.getAttribute(name) ?? ""));
    const asks = /\bconfirm\s*\(/.test(element.getAttribute("onclick") ?? "");
    const url = URL.parse(element.getAttribute("href"), document.baseURI)?.href ?? "";
    return { url, text: nameOf(element), acts: acts || asks };
  }

  function formOf(form) {
    // A field named `action` or `method` hides the form's own property.
    const attribute = (name) => Element.prototype.getAttribute.call(form, name);
    const all = (selector) => [...Element.prototype.querySelectorAll.call(form, selector)];
    const button = all(BUTTONS).find(({ type }) => type === "submit" || type === "image");
    const submit = button && nameOf(button);
    const [heading, field] = [all("legend, h1, h2, h3")[0], all(FIELDS)[0]];
    const names = [attribute("aria-label"), heading?.textContent, submit, field && nameOf(field), attribute("name")];
    return {
      name: names.map(tidy).find((name) => /\p{L}/u.test(name)) ?? "",
      method: (attribute("method") ?? "get").toUpperCase(),
      action: URL.parse(attribute("action") || location.href, document.baseURI)?.href ?? "",
      fields: all(FIELDS)
        .slice(0, MAX_ITEMS)
        .map((field) => ({ label: nameOf(field), name: field.name, type: field.type, required: field.required })),
      submit,
    };
  }

  function controlOf(element) {
    const implied = ROLES[element.tagName] ?? (element.matches(BUTTONS) ? "button" : INPUT_ROLES[element.type]);
    const role = element.getAttribute("role") ?? implied ?? "textbox";
    return { role, name: nameOf(element), testId: element.getAttribute("data-testid") ?? undefined };
  }

  function hash(text) {
    let sum = 0;
    for (let index = 0; index < text.length; index++) sum = (Math.imul(sum, 31) + text.charCodeAt(index)) | 0;
    return sum;
  }

  /** What axe's verdict on an element may depend on, besides the markup. */
  function lookOf(element) {
    if (!isShown(element)) return 0;
    const { color, backgroundColor, backgroundImage, fontSize, fontWeight, opacity, overflow } =
      getComputedStyle(element);
    const scrolls =
      overflow !== "visible" &&
      (element.scrollWidth > element.clientWidth || element.scrollHeight > element.clientHeight);
    return hash([scrolls, color, backgroundColor, backgroundImage, fontSize, fontWeight, opacity].join());
  }

  function overflowOf(elements) {
    const { clientWidth: screen, scrollWidth: width } = document.scrollingElement ?? root;
    const own = getComputedStyle(root).overflowX;
    const scrolling = own === "visible" && document.body ? getComputedStyle(document.body).overflowX : own;
    if (width <= screen + 1 || scrolling === "hidden" || scrolling === "clip") return undefined;

    const isFree = (element) => {
      for (let each = element; each && each !== document.body && each !== root; each = each.parentElement) {
        const { overflowX, position } = getComputedStyle(each);
        if (position === "fixed" || (each !== element && overflowX !== "visible")) return false;
      }
      return true;
    };
    const isRightToLeft = getComputedStyle(document.body ?? root).direction === "rtl";
    const reach = (element) => {
      const { left, right } = element.getBoundingClientRect();
      return isRightToLeft ? screen - left : right;
    };
    const outside = elements.filter((element) => reach(element) > screen + 1 && isFree(element));
    const farthest = outside.reduce((best, each) => (reach(each) > reach(best) + 1 ? each : best), outside[0]);
    // A line that cannot break spills out of a box that itself fits.
    const spills = (element) =>
      element.scrollWidth > element.clientWidth + 1 && getComputedStyle(element).overflowX === "visible";
    const culprit = farthest ?? elements.findLast((each) => spills(each) && isFree(each)) ?? root;
    return { width, screen, element: describe(culprit) };
  }

  function read() {
    const elements = elementsOf();
    marked = [...elements];
    const matching = (selector) => elements.filter((element) => Element.prototype.matches.call(element, selector));
    const few = (list) => list.filter(isShown).slice(0, MAX_ITEMS);
    return {
      title: tidy(document.title),
      headings: few(matching("h1, h2, h3"))
        .map((heading) => tidy(heading.textContent))
        .filter(Boolean),
      links: matching("a[href], area[href]").slice(0, MAX_LINKS).map(linkOf),
      forms: matching("form").slice(0, MAX_ITEMS).map(formOf),
      controls: few(matching(CONTROLS).filter((control) => !control.closest("form"))).map(controlOf),
      markup: hash(root.outerHTML),
      looks: elements.map(lookOf),
      overflow: overflowOf(elements),
    };
  }

  /** Starts the images that would load only on scrolling, and says whether there were any. Twice is enough. */
  function loadImages() {
    globalThis.imageRounds = (globalThis.imageRounds ?? 0) + 1;
    if (globalThis.imageRounds > 2) return false;
    const waiting = [...document.images].filter((image) => image.loading === "lazy" && !image.complete);
    for (const image of waiting) image.loading = "eager";
    return waiting.length > 0;
  }

  /** The elements to check again when these look different. Text that is gone may have been a control's only name. */
  function affectedBy(handles) {
    const affected = handles
      .map((handle) => marked[handle])
      .flatMap((element) => {
        const owner = element.parentElement?.closest("a, button, summary, [role]");
        return [element, owner, element.closest("label")?.control].filter((each) => each && isShown(each));
      });
    const all = new Set(affected);
    return [...all].filter((element) => !all.has(element.parentElement));
  }

  function coloursIn({ fgColor, bgColor, nodeColor, parentColor }) {
    return (fgColor ?? nodeColor) && `${fgColor ?? nodeColor} ${bgColor ?? parentColor}`;
  }

  /** Of the whole page, or of what `changed` affects. */
  async function violations(tags, changed) {
    const scope = changed ? affectedBy(changed) : [root];
    if (scope.length === 0) return [];
    const options = { runOnly: tags, resultTypes: ["violations"], iframes: false, preload: false };
    const results = await axe.run(scope.includes(root) ? document : scope, {
      ...options,
      elementRef: true,
      selectors: false,
    });
    return results.violations.flatMap(({ id, impact, help, helpUrl, nodes }) =>
      nodes.slice(0, MAX_NODES).map(({ element, any, all, none }) => {
        const checks = [...all, ...none, ...any];
        const colours = checks.map(({ data }) => coloursIn(data ?? {})).find(Boolean);
        const reasons = checks.map(({ message }) => message);
        return { id, impact, help, helpUrl, colours, reasons, element: describe(element) };
      }),
    );
  }

  /** The innermost element at a point of the whole page. */
  function elementAt(x, y) {
    const holds = (element) => {
      const { left, top, right, bottom } = element.getBoundingClientRect();
      const [across, down] = [x - window.scrollX, y - window.scrollY];
      return across >= left - 1 && across <= right && down >= top - 1 && down <= bottom && isShown(element);
    };
    return describe(elementsOf().findLast(holds) ?? root);
  }

  function linkTo(url) {
    const links = elementsOf().filter((each) => each.matches("a[href]") && linkOf(each).url.startsWith(url));
    const exact = links.filter((each) => /^(#|$)/.test(linkOf(each).url.slice(url.length)));
    const link = exact.find(isShown) ?? exact[0];
    return link ? describe(link).handle : -1;
  }

  let unmark;

  /** Outlines an element and brings it into view. With no such element, shows the top of the page. */
  function point(handle) {
    unmark?.cancel();
    const element = marked[handle];
    if (!element || element === root) return window.scrollTo({ top: 0, left: 0, behavior: "instant" });
    element.scrollIntoView({ block: "center", inline: "nearest", behavior: "instant" });
    unmark = element.animate({ outline: "3px solid #e5007d", outlineOffset: "-1px" }, { fill: "forwards" });
  }

  /** Overwrites secrets wherever a screenshot would show them. */
  function conceal(source) {
    const pattern = new RegExp(source, "gi");
    const elements = elementsOf();
    for (const tree of [document, ...elements.flatMap(({ shadowRoot }) => shadowRoot ?? [])]) {
      const texts = document.createTreeWalker(tree, NodeFilter.SHOW_TEXT);
      while (texts.nextNode()) {
        const { currentNode: node } = texts;
        if (node.data.search(pattern) >= 0) node.data = node.data.replace(pattern, "***");
      }
    }
    for (const field of elements.filter((each) => each.matches("input:not([type=file]), textarea"))) {
      if (field.value.search(pattern) >= 0) field.value = "***";
    }
  }

  return { read, loadImages, violations, elementAt, linkTo, point, conceal };
})();
