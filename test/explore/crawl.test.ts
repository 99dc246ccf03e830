import fs from "node:fs";
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from "vitest";
import { assay } from "../support/cli.ts";
import { tempFolder } from "../support/files.ts";
import { hasTool } from "../support/toolchains.ts";
import { lean, links, page, redirect, run, serve, visited, whyNot } from "./support.ts";

async function site(routes) {
  const server = await serve(routes);
  onTestFinished(server.close);
  return server;
}

describe.skipIf(!hasTool("chromium", "--version"))("the crawl", () => {
  describe("on a site that tries every way out", () => {
    let other, own, report;
    beforeAll(async () => {
      other = await serve({ "/": page() });
      const away = `${other.url}/`;
      const ways = {
        "/server": redirect("/second-hop"),
        "/script": page(`<script>location.href = "${away}"</script>`),
        "/timer": page(`${links("/", "/server")}<script>setTimeout(() => location.replace("${away}"), 50)</script>`),
        "/meta": page("", `<meta http-equiv="refresh" content="0; url=${away}">`),
        "/popup": page(
          `<iframe title="Map" src="${away}"></iframe><script>window.open("${away}"); window.open("/second-hop", "", "noopener")</script>`,
        ),
        "/form": page(`<form method="post" action="/orders"></form><script>document.forms[0].submit()</script>`),
        "/leave": redirect("/logout"),
      };
      const acting = `<a href="/posts/1" data-method="delete">×</a> <a href="/x7">Log out</a>`;
      own = await serve({
        ...ways,
        "/second-hop": redirect(away),
        "/": page(links(away, ...Object.keys(ways)) + acting),
      });
      // Other origins are allowed to serve images and scripts here, so only the guard stands in the way.
      report = await run([own.url], lean({ "third-party": "allow" }));
    });
    afterAll(() => Promise.all([other.close(), own.close()]));

    it("never asks the other origin for anything", () => {
      expect(own.requests).toEqual(expect.arrayContaining(["GET /second-hop", "GET /timer", "GET /popup"]));
      expect(other.requests).toEqual([]);
    });

    it("lets no redirect or script submit a form or sign out", () => {
      expect(own.requests.filter((request) => /orders|logout|posts|x7/.test(request))).toEqual([]);
    });

    it("says where it was sent, and blames the site for none of it", () => {
      for (const way of ["/server", "/script", "/meta"]) {
        expect(whyNot(report, way)).toBe(`it redirects to ${other.url}/ (another origin)`);
      }
      expect(report).toMatchObject({ verdict: "pass", findings: [] });
    });
  });

  it("stops endless pagination at the limit, names it, and still sees the rest", async () => {
    const list = (request) => {
      const number = Number(request.url.split("=")[1]);
      return page(links(`/list?page=${number + 1}`, `/list?page=${number + 2}`, `/list?page=${number + 3}`));
    };
    const { url } = await site({
      "/": page(links("/list?page=1", "/a")),
      "/list": list,
      "/a": page(links("/b")),
      "/b": page(),
    });
    const report = await run([url, "--max-pages", "8"], lean());
    expect(visited(report)).toHaveLength(8);
    expect(visited(report)).toContain("/b");
    expect(report.steps[0].reason).toMatch(/limit of 8 pages.*5 were like `\/list\?page=`, which may be endless/);
    expect(report.notReviewed[0]).toEqual({ path: `${url}/list?page=6`, reason: "past the limit on pages" });
  });

  it("checks a page that never settles as it stands, and gives up on one that is stuck", async () => {
    const { url } = await site({
      "/": page(`<script>fetch("/never"); console.error("Still here")</script>`),
      "/never": () => undefined,
      "/stuck": page("<script>for (;;);</script>"),
    });
    const [restless, stuck] = await Promise.all([run([url], lean()), run([`${url}/stuck`, "--timeout", "1"], lean())]);
    expect(restless.steps[0].reason).toContain(
      `never settled, and was checked as it stood: it kept waiting for \`${url}/never\``,
    );
    expect(restless.findings).toMatchObject([{ rule: "console-error" }]);
    expect(stuck.verdict).toBe("incomplete");
    expect(stuck.steps[0].reason).toMatch(/`\/stuck` could not be checked: it (never settled|did not answer)/);
  });

  it("ends when its time is up, and is then incomplete", async () => {
    const { url } = await site({ "/": () => undefined });
    const report = await run([url, "--budget", "0.5"], lean());
    expect(report).toMatchObject({
      verdict: "incomplete",
      notReviewed: [{ path: `${url}/`, reason: "the time ran out" }],
    });
    expect(report.steps[0].reason).toContain("time limit of 0.5 s");
  });

  it("follows an app's routes, keeps quiet about what is no fault, and obeys the config", async () => {
    const app = `<script>if (location.hash === "#/cart") console.error("No cart"); fetch("/me")</script>`;
    const noisy = (text: string) => page(`<script>console.error("${text}"); console.warn("Old")</script>`);
    const { url, requests } = await site({
      "/": page(
        links("#top", "/?utm_source=x", "#/cart", "/admin", "/old/a", "/new", "/secret", "/how-to-delete") + app,
      ),
      "/me": (_, response) => void response.writeHead(401).end(),
      "/admin": (_, response) => void response.writeHead(403).end("No"),
      "/old/a": noisy("Shared"),
      "/new": noisy("Shared"),
      "/how-to-delete": noisy("Known fault"),
      "/unlinked": page(`<div style="overflow: auto"><p style="width: 3000px">Wide</p></div>
        <p style="height: 20000px"></p><img loading="lazy" alt="" src="/gone.png">`),
    });
    const settings = {
      exclude: ["/secret"],
      follow: ["/how-to-*"],
      paths: ["/unlinked"],
      "ignore-messages": ["Known"],
    };
    const rules = { accessibility: "off", "console-error": "low" };
    const report = await run([url], lean(settings, { rules, ignore: ["/old/**"] }));
    expect(visited(report).sort()).toEqual(["/", "/#/cart", "/how-to-delete", "/new", "/old/a", "/unlinked"]);
    expect(requests).not.toContain("GET /secret");
    expect(report.findings.map(({ rule, severity, path }) => `${rule} ${severity} ${path.slice(url.length)}`)).toEqual([
      "failed-request medium /unlinked",
      "console-error low /#/cart",
      "console-error low /new",
    ]);
  });

  it("folds one colour's faults, and finds a name that only the phone hides", async () => {
    const style = `<style>p { color: #333 } p a { color: #080; text-decoration: none }
      @media (width < 600px) { button span { display: none } }</style>`;
    const sentence = (name: string) =>
      `<p>Read much more about all this in <a class="${name}" href="/">it</a> today.</p>`;
    const { url } = await site({
      "/": page(`${sentence("one") + sentence("two")}<button><span>Menu</span></button>`, style),
    });
    const { findings } = await run([url]);
    expect(findings).toMatchObject([
      {
        message: expect.stringMatching(/link-in-text-block.* 1 more/),
        evidence: expect.stringContaining("desktop and phone"),
      },
      { message: expect.stringContaining("button-name"), evidence: expect.stringContaining("(phone)") },
    ]);
  });

  it("waits for an app to draw itself, and tells its missing routes and its elements by what a person sees", async () => {
    const draw = `setTimeout(() => (document.body.innerHTML = location.hash === "#/gone" ? "<h1>Page not found</h1>" :
      '<a href="#/gone">Offers</a><div class="css-1x2y3z" id=":r4:" data-testid="wide" style="width: 3000px">Wide</div>'), 1600)`;
    const other = await site({});
    const { url } = await site({
      "/": `<!doctype html><title>App</title>Loading…
        <script>onload = () => import("/app.js"); fetch("${other.url}/news").catch((error) => console.error(error))</script>`,
      "/app.js": (_, response) => void response.writeHead(200, { "content-type": "text/javascript" }).end(draw),
    });
    const { findings, steps } = await run([url], lean());
    expect(findings.map(({ message }) => message).sort()).toEqual([
      expect.stringMatching(/^The link `Offers` to `\/#\/gone` is broken: it shows only `Page not found`/),
      expect.stringMatching(/^`div\[data-testid="wide"\]` makes the page/),
    ]);
    expect(steps[0].reason).toBe("1 page on desktop");
  });

  it("signs in by two steps behind basic authentication, and keeps credentials and masks out of pictures", async () => {
    const gated = (route) => (request, response) => {
      if (request.headers.authorization === `Basic ${btoa("gate:keeper/9")}`) return route(request, response);
      response.writeHead(401, { "www-authenticate": "Basic" }).end("Who is there?");
    };
    let name = "";
    const clock = () => `<p class="clock" style="margin-top: 1000px">${Math.random()}</p>`;
    const { url } = await site({
      "/login": gated(() => page(`<form action="/step" method="post"><input name="user"><button>Next</button></form>`)),
      "/step": gated(() => page(`<form action="/in" method="post"><input type="password"></form>`)),
      "/in": gated(redirect("/")),
      "/": gated(() => page(`Hello ${name}${clock()}<script>console.error("Oops")</script>`)),
    });
    const words = [url.replace("//", "//gate:keeper%2F9@"), "--login", "/login", "--baseline", tempFolder()];
    const seenAs = async (ASSAY_USERNAME: string, ...more: string[]) => {
      name = ASSAY_USERNAME;
      const env = { ASSAY_USERNAME, ASSAY_PASSWORD: "sencha-42" };
      const report = await run([...words, ...more], lean({ mask: [".clock"] }), { env });
      return { ...report, picture: fs.readFileSync(report.findings[0].screenshot) };
    };
    const { picture: first } = await seenAs("first@example.com", "--write-baseline");
    const { picture, ...report } = await seenAs("second@example.com");

    expect(picture.equals(first)).toBe(true);
    expect(report.findings).toMatchObject([{ rule: "console-error" }]);
    expect(report.steps[1].reason).toBe("1 screenshot compared");
    expect(JSON.stringify(report)).not.toContain("keeper");
  });

  it("refuses a URL that leads to no page", async () => {
    const closed = await serve();
    await closed.close();
    const { url } = await site({ "/loop": redirect("/loop"), "/away": redirect(closed.url) });
    await expect(run([closed.url], lean())).rejects.toThrow(
      `Cannot open ${closed.url}/: the connection was refused. Check`,
    );
    await expect(run([`${url}/loop`], lean())).rejects.toThrow("it redirects in a loop");
    await expect(run([`${url}/away`], lean())).rejects.toThrow(`redirects to another origin, ${closed.url}`);
  });
});

describe("with a part missing", () => {
  const url = "http://127.0.0.1:9";

  it("says how to name a browser", async () => {
    await expect(run([url], {}, { env: { ASSAY_BROWSER: "/no/chrome" } })).rejects.toThrow(
      "The browser `/no/chrome` does not exist. Install Chromium",
    );
    await expect(run([url, "--browser", "false"])).rejects.toThrow(/false did not start/);
  });

  it("says how to install the driver", async () => {
    const { code, stderr } = await assay(["explore", url, "--browser", "false", "--no-model"]);
    expect(stderr).toMatch(/^assay: The browser driver, playwright-core, is not installed\. Run `npm ci[^\n]*\n$/);
    expect(code).toBe(2);
  });
});
