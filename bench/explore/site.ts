import { once } from "node:events";
import http from "node:http";

const STYLES = `body { margin: 0; font: 16px/1.6 sans-serif; color: #222 } header, main, footer { padding: 16px }
  a { color: #0645ad } nav a { display: inline-block; padding: 6px } .menu { display: none }
  .cards { display: grid; grid-template-columns: repeat(auto-fill, minmax(200px, 1fr)); gap: 12px; padding: 0 }
  .cards li { list-style: none; border: 1px solid #ccc; padding: 8px }
  @media (max-width: 600px) { .menu { display: block } }`;
const FILES = {
  "/site.css": ["text/css", STYLES],
  "/site.js": ["text/javascript", `fetch("/stock").then((r) => r.json()).then((s) => (stock.textContent = s.left))`],
  "/stock": ["application/json", `{"left":3}`],
  "/photo.svg": ["image/svg+xml", `<svg xmlns="http://www.w3.org/2000/svg"><circle cx="20" cy="20" r="20"/></svg>`],
};

/** About 80 elements. The menu button shows only on a phone, so axe has to run on both viewports. */
function page(number: number, count: number): string {
  const href = (to: number) => (to % count === 0 ? "/" : `/items/${to % count}`);
  const times = (length: number, make: (index: number) => string) =>
    Array.from({ length }, (_, index) => make(index)).join("");
  const card = (index: number) =>
    `<li><img src="/photo.svg" alt="" width="40" height="40"><h2><a href="${href(number * 8 + index + 1)}">Item ${index}</a></h2><p>A fine thing, made to last.</p></li>`;
  return `<!doctype html><html lang="en"><head><meta name="viewport" content="width=device-width"><title>Item ${number}</title>
    <link rel="stylesheet" href="/site.css"></head><body>
    <header><button class="menu">Menu</button><nav>${times(6, (index) => `<a href="${href(index)}">Section ${index}</a>`)}</nav></header>
    <main><h1>Item ${number}</h1><p>In stock: <span id="stock"></span></p><ul class="cards">${times(8, card)}</ul>
    <table>${times(4, (index) => `<tr><th scope="row">Size ${index}</th><td>${number + index} cm</td></tr>`)}</table>
    <form method="post" action="/cart"><label>Amount <input name="amount"></label><button>Add to cart</button></form></main>
    <footer>A shop</footer><script src="/site.js"></script></body></html>`;
}

export async function serveSite(count: number) {
  const server = http.createServer(({ url }, response) => {
    const [type, body] = FILES[url] ?? ["text/html", page(Number(/\d+/.exec(url)?.[0] ?? 0), count)];
    const cache = /\.\w+$/.test(url) ? "max-age=3600" : "no-store";
    response.writeHead(200, { "content-type": type, "cache-control": cache }).end(body);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return { url: `http://127.0.0.1:${server.address().port}`, close: () => server.close().closeAllConnections() };
}
