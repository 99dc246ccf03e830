import { once } from "node:events";
import http from "node:http";
import { parseArguments } from "../../src/commands/arguments.ts";
import { explore } from "../../src/commands/explore.ts";
import { Config } from "../../src/config/schema.ts";
import { Report } from "../../src/report/report.ts";
import { UsageError } from "../../src/support/errors.ts";
import { tempFolder } from "../support/files.ts";

/** A page with no fault of its own. */
export const page = (body = "", head = "") =>
  `<!doctype html><html lang="en"><title>A page</title>${head}<main><h1>A page</h1>${body}</main></html>`;

export const links = (...urls: string[]) => urls.map((url) => `<p><a href="${url}">Go on</a></p>`).join("");

export const redirect = (location: string) => (_, response) => void response.writeHead(302, { location }).end();

/** Serves `routes`, by path: HTML, or a handler that may return HTML. `requests` lists what was asked. */
export async function serve(routes = {}) {
  const requests: string[] = [];
  const server = http.createServer((request, response) => {
    requests.push(`${request.method} ${request.url}`);
    const route = routes[new URL(request.url, "http://site").pathname];
    const html = typeof route === "function" ? route(request, response) : route;
    if (route === undefined) response.writeHead(404).end();
    else if (typeof html === "string") response.writeHead(200, { "content-type": "text/html" }).end(html);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const close = () => new Promise((resolve) => server.close(resolve).closeAllConnections());
  return { url: `http://127.0.0.1:${server.address().port}`, requests, close };
}

/** The limits only have to catch a hang. */
const PATIENT = { "page-timeout": 120, budget: 3000, "third-party": "block" };

export function contextFor({ explore: settings = {}, ...config } = {}, { env = {}, ...more } = {}) {
  const noRepository = () => Promise.reject(new UsageError("This is no repository", "Make one"));
  return {
    cwd: tempFolder(),
    env: { ...process.env, ...env },
    config: Config.parse({ ...config, explore: { ...PATIENT, ...settings } }),
    repository: noRepository,
    head: noRepository,
    modelRefusal: "--no-model was given",
    progress() {},
    signal: new AbortController().signal,
    ...more,
  };
}

/** Runs `assay explore` in this process. */
export async function run(words: string[], config = {}, more = {}) {
  return Report.parse(await explore.run(parseArguments(explore, words), contextFor(config, more)));
}

/** A config for the tests that are about neither axe nor the second viewport, which cost the most. */
export const lean = (settings = {}, rest = {}) => ({
  rules: { accessibility: "off" },
  explore: { viewports: ["desktop"], ...settings },
  ...rest,
});

export const visited = ({ siteMap }) => siteMap.pages.map(({ url }) => url.replace(/^\w+:\/\/[^/]+/, ""));

export const whyNot = ({ siteMap }, ending: string) =>
  siteMap.notVisited.find(({ url }) => url.endsWith(ending))?.reason;
