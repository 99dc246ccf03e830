import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { addTestIds } from "../../../src/patch/test-ids/add.ts";
import { beyondTestIds } from "../../../src/patch/test-ids/proof.ts";
import { beyondSnapshotIds } from "../../../src/patch/test-ids/snapshots.ts";
import { changeBetween } from "../changes.ts";

/** Marks a file, and holds the result to the proof and to a second run. */
async function mark(path, content) {
  const file = await addTestIds(path, Buffer.from(content));
  expect(
    await beyondTestIds(changeBetween({ [path]: content }, file.added.length ? { [path]: file.bytes } : {})),
  ).toEqual([]);
  expect((await addTestIds(path, file.bytes)).added).toEqual([]);
  return { ...file, text: Buffer.from(file.bytes).toString(), ids: file.added.map(({ id }) => id) };
}

const jsx = (markup) => ["src/x.tsx", `export const Cart = (props) => <>${markup}</>;\n`];
const vue = (markup) => ["src/Cart.vue", `<script>const a = "<button>";</script>\n<template>${markup}</template>\n`];
const angular = (markup) => ["src/cart.component.html", markup];
const inline = (literal) => ["src/cart.component.ts", `@Component({ template: ${literal} })\nexport class A {}\n`];
const html = (markup) => ["cart/index.html", markup];

describe("the id", () => {
  it.each([
    [jsx("<button>Place order</button>"), "cart-place-order-button"],
    [jsx('<button aria-label="Close">×</button>'), "cart-close-button"],
    [jsx('<button>{t("cart.checkout.label")}</button>'), "cart-checkout-button"],
    [jsx('<button>{busy ? "Saving" : "Save"}</button>'), "cart-save-button"],
    [jsx("<div onClick={() => handleRemoveItem(1)} />"), "cart-remove-item-button"],
    [jsx("<IconButton><TrashIcon /></IconButton>"), "cart-trash-button"],
    [jsx('<Link to="/help/terms">{x}</Link>'), "cart-terms-link"],
    [jsx('<input {...register("zipCode")} />'), "cart-zip-code-input"],
    [jsx('<label htmlFor="a">Gift note</label><textarea id="a" />'), "cart-gift-note-textarea"],
    [vue('<input v-model.trim="form.coupon">'), "cart-coupon-input"],
    [vue("<el-button>{{ $t('cart.clear') }}</el-button>"), "cart-clear-button"],
    [vue("<li @click.stop=\"$emit('pick', 1)\" />"), "cart-pick-button"],
    [angular('<mat-select formControlName="country"></mat-select>'), "cart-country-select"],
    [angular("@if (a < b) { <a routerLink='/'>{{ 'nav.back' | translate }}</a> }"), "cart-back-link"],
    [angular('<app-follow-button [user]="user" />'), "cart-follow-button"],
    [html("<a href=/repo>Or click here to open GitHub</a>"), "cart-open-github-link"],
    [inline("`<i (click)='undo()'></i>`"), "cart-undo-button"],
    [html("<INPUT TYPE=radio NAME=size VALUE=large>"), "cart-size-large-radio"],
    [html("<button>Bestätigen &amp; schließen</button>"), "cart-bestatigen-schliessen-button"],
    [html('<button name="pay">支払う</button>'), "cart-pay-button"],
    [html('<span role="tab">Saved</span>'), "cart-saved-tab"],
  ])("of %j is %s", async ([path, text], id) => {
    expect((await mark(path, text)).ids).toEqual([id]);
  });

  it("is unique in its file, also among ids that are there", async () => {
    const taken = `<p data-testid="cart-go-button" /><p data-testid={a ? "cart-go-2-button" : b} />`;
    const { ids } = await mark(...jsx(`<button>Go</button><button>Go</button>${taken}`));
    expect(ids).toEqual(["cart-go-3-button", "cart-go-4-button"]);
  });

  it.each([
    jsx("{all.map((one) => <button key={one}>Drop</button>)}<button>Pay</button>"),
    vue('<p v-for="one in all"><button>Drop</button></p><button>Pay</button>'),
    angular('<button *ngFor="let one of all">Drop</button><button>Pay</button>'),
    angular("@for (one of all; track one) { <button>Drop</button> } <button>Pay</button>"),
  ])("is known to repeat in the loop of %s", async (path, text) => {
    expect((await mark(path, text)).added.map(({ isRepeated }) => isRepeated)).toEqual([true, false]);
  });
});

describe("it leaves alone", () => {
  it.each([
    jsx('<button data-testid="own">A</button><button data-testid={id}>B</button><Button testId="c">C</Button>'),
    jsx('<button {...{ "data-testid": id }}>A</button><button type="button" {...props} />'),
    jsx('<p title="<button>">{/* <button /> */}</p><Switch><Row onClick={go} /></Switch>'),
    vue('<button :data-testid="id">A</button><a href="/" v-bind:data-testid="id">B</a><slot @click="a" />'),
    angular('<button [attr.data-testid]="id">A</button><button attr.data-testid="{{ id }}">B</button>'),
    html('<!-- <button> --><script>"<button>"</script><input type="hidden"><a name="top">A</a><link href="a">'),
    html('<button {% if a %}data-testid="own"{% endif %}>A</button>'),
    ["src/x.ts", "export const a = { template: `<button>A</button>` };"],
    ["src/x.jsx", 'import { Button } from "react-native";\nexport const A = () => <Button title="A" />;'],
  ])("%s with %j", async (path, text) => {
    expect((await mark(path, text)).text).toBe(text);
  });

  it.each([
    ["a.tsx", "const A = () => <button>A</button>;\nconst = ;", "line 2 has a syntax error"],
    ["a.html", '<button>A</button>\n<a href="', "line 2 has a syntax error"],
    ["a.vue", '<template lang="pug">\nbutton A\n</template>', "its template is not HTML"],
  ])("%s that it cannot read, and says why", async (path, text, note) => {
    expect(await mark(path, text)).toMatchObject({ text, notes: [note] });
  });
});

describe("the attribute", () => {
  it.each([
    [jsx("<button {...props}>Go</button>"), '<button data-testid="cart-go-button" {...props}>'],
    [jsx("<Select<Size> name='a'/>"), "<Select<Size> name='a' data-testid='cart-a-select'/>"],
    [jsx('<input\r\n\t\tname="a" // why\r\n/>'), 'name="a"\r\n\t\tdata-testid="cart-a-input" // why\r\n/>'],
    [vue('<button v-bind="$attrs">Go</button>'), '<button data-testid="cart-go-button" v-bind="$attrs">'],
    [inline('"<button>Go</button>"'), `"<button data-testid='cart-go-button'>`],
    [html("<a href=/a/b/>Go</a>"), '<a data-testid="cart-go-link" href=/a/b/>'],
    [html('<input name="a" {% if a %}checked{% endif %}>'), '<input data-testid="cart-a-input" name="a" {%'],
  ])("in %j stands as %j", async ([path, text], expected) => {
    expect((await mark(path, text)).text).toContain(expected);
  });

  const ENCODINGS = {
    "UTF-8 with a mark": (text) => Buffer.from(`\ufeff${text}`),
    "UTF-16LE": (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
    "UTF-16BE": (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
    "Windows-1252": (text) => Buffer.from(text.replaceAll("😀", "\x81\x80"), "latin1"),
  };
  it.each(Object.entries(ENCODINGS))("is all that changes in %s with mixed line ends", async (_, encode) => {
    for (const dialect of [jsx, vue, html, (markup) => inline(`\`${markup}\``)]) {
      const [path, text] = dialect('<p>é😀\r\n\r</p>\n<button title="ü"ID>Go</button>\r\n');
      const { bytes } = await mark(path, encode(text.replace("ID", "")));
      expect(bytes).toEqual(encode(text.replace("ID", ' data-testid="cart-go-button"')));
    }
  });

  it("is all that changes in any soup of markup", async () => {
    const pieces = ["<button", "<a", "<input", "<p", ">", "/>", "</button>", "</p>", " a", ' href="b"', " c=d", "="];
    const more = [" ", "\r\n", "{{ a }}", "{% b %}", "{...c}", '"', "<!--", "-->", "é", "Go", " data-testid"];
    const soup = fc.array(fc.constantFrom(...pieces, ...more), { maxLength: 14 }).map((parts) => parts.join(""));
    await fc.assert(
      fc.asyncProperty(
        fc.constantFrom(jsx, vue, html),
        soup,
        async (dialect, text) => void (await mark(...dialect(text))),
      ),
      { numRuns: 500 },
    );
  });
});

describe("the proof refuses", () => {
  const BEFORE = '<button data-testid="a">A</button>\n<button>B</button>\n';
  it.each([
    ["another attribute", BEFORE.replace("<button>", '<button data-testid="b" disabled>'), /more than/],
    ["a changed id", BEFORE.replace('"a"', '"b"'), /more than/],
    ["an id in the text", BEFORE.replace("B", 'B data-testid="b"'), /more than/],
    ["new line ends", BEFORE.replaceAll("\n", "\r\n"), /more than/],
    ["an id that is taken", BEFORE.replace("<button>", '<button data-testid="a">'), /twice/],
    ["a new element", `${BEFORE}<hr>`, /same elements/],
  ])("%s", async (_, after, why) => {
    expect(await beyondTestIds(changeBetween({ "a.html": BEFORE }, { "a.html": after }))).toEqual([
      expect.stringMatching(why),
    ]);
  });
});

it("a snapshot may gain the new ids, and nothing else", async () => {
  const objections = (after) =>
    beyondSnapshotIds(changeBetween({ "a.snap": "<button>\n  Pay\n" }, { "a.snap": after }), new Set(["pay"]));
  expect(await objections('<button\n  data-testid="pay"\n>\n  Pay\n')).toEqual([]);
  expect(await objections('<button data-testid="pay">Paid')).toHaveLength(1);
  expect(await objections('<button data-testid="other">Pay')).toHaveLength(1);
});
