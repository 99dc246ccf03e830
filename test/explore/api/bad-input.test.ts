import { expect, it } from "vitest";
import { UsageError } from "../../../src/support/errors.ts";
import { answering, exploreIn, exploreSpec, failedSteps, folderWith, operationsIn, specOf } from "./harness.ts";
import { json, listen } from "./library.ts";

const get = { get: answering() };
const ok = (_, response) => json(response, 200, {});

it.each([
  ["", /is not an OpenAPI spec/],
  ["<html></html>", /is not an OpenAPI spec/],
  ['{"openapi": "3.0.0",', /does not parse/],
  ["openapi: 3.0.0\npaths:\n  /a: [\n", /does not parse.*line \d/],
  [new Uint8Array([0, 0, 1, 2, 0, 0]), /is binary/],
  ["openapi: 4.0.0", /version `4.0.0`/],
  ["openapi: 3.0.0\npaths: 5", /invalid at `paths`/],
  ["openapi: 3.0.0\npaths:\n  a: {}", /invalid at `paths.a`/],
  [specOf({ "/a": { get: { parameters: [{ name: "x" }] } } }), /invalid at `paths.\/a.get.parameters.0.in`/],
  [specOf({ "/a": { get: answering({ $ref: "#/components/schemas/Nothing" }) } }), /leads nowhere/],
  [specOf({ "/a": { $ref: "absent.yaml" } }), /Cannot read the spec `absent.yaml`/],
])("refuses the spec %j in one line", async (text, message) => {
  const error = await operationsIn(text).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(UsageError);
  expect(error.message).toMatch(message);
  expect(error.message).not.toContain("\n");
});

it("refuses a spec that is missing or empty of operations, and a URL where nothing listens", async () => {
  const { url, close } = await listen(ok);
  await close();
  await expect(exploreIn(folderWith({}), [url, "--openapi", "a.yaml"])).rejects.toThrow(
    /Cannot read the spec `a.yaml`/,
  );
  await expect(exploreSpec(url, {})).rejects.toThrow(/has no operations/);
  await expect(exploreSpec(url, { "/a": get })).rejects.toThrow(/Cannot test the API.*unreachable \(ECONNREFUSED\)/);
});

it("gives up on a server that never answers", async () => {
  const { url } = await listen(() => {});
  const paths = Object.fromEntries(Array.from({ length: 500 }, (_, index) => [`/${index}`, get]));
  await expect(exploreSpec(url, paths, { words: ["--timeout", "0.1"] })).rejects.toThrow(/did not answer within 0.1 s/);
});

it("names a redirect loop, a huge body, an endless one and a broken schema, and checks the rest", async () => {
  const { url } = await listen((request, response) => {
    const start = (type = "application/json") => response.writeHead(200, { "content-type": type });
    const pour = () => response.write(Buffer.alloc(2 ** 20, " "), (error) => error || pour());
    if (request.url === "/loop") response.writeHead(302, { location: "/loop" }).end();
    else if (request.url === "/huge") void (start() && pour());
    else if (request.url === "/endless") start().write("[");
    else if (request.url === "/events") start("text/event-stream").write("data: 1\n\n");
    else if (request.url === "/dies") request.socket.destroy();
    else json(response, 200, {});
  });
  const paths = {
    "/loop": get,
    "/huge": get,
    "/events": { get: {} },
    "/dies": get,
    "/typo": { get: answering({ type: "strng" }) },
    "/fine": get,
  };

  const report = await exploreSpec(url, paths);
  const endless = await exploreSpec(url, { "/endless": get }, { words: ["--timeout", "1"] }).catch((error) => error);

  expect(failedSteps(report)).toEqual([
    expect.stringMatching(/\/loop`: it redirects in a loop/),
    expect.stringMatching(/\/huge`: its body is over 10 MB/),
    expect.stringMatching(/\/typo`: a schema of its response is invalid/),
  ]);
  expect(report.findings).toMatchObject([{ rule: "server-error", path: `${url}/dies` }]);
  expect(report.api.operations.at(-1)).toMatchObject({ operation: "GET /fine", status: "checked" });
  expect(endless.message ?? failedSteps(endless).join()).toMatch(/within 1 s/);
});

it("is incomplete when nothing could be called, everything is 404, or the time ran out", async () => {
  const { url } = await listen((_, response) => json(response, 404, {}));
  const reports = [
    await exploreSpec(url, { "/a": { post: answering() } }),
    await exploreSpec(url, { "/a/{id}": get }),
    await exploreSpec(url, { "/a/{id}": get }, { words: ["--budget", "0.000001"] }),
  ];
  expect(reports.map(({ verdict }) => verdict)).toEqual(["incomplete", "incomplete", "incomplete"]);
  expect(reports.map((report) => failedSteps(report)[0])).toEqual(
    [/--allow-writes/, /only 404/, /time ran out/].map((text) => expect.stringMatching(text)),
  );
});

it("never leaves the origin, whatever the servers, a path, a $ref or a redirect say", async () => {
  const other = await listen(ok);
  const { host } = new URL(other.url);
  const own = await listen((request, response) => {
    if (/away/.test(request.url)) response.writeHead(307, { location: `${other.url}/x` }).end();
    else if (request.url === "/spec") json(response, 200, JSON.parse(specOf({ "/a": { $ref: `//${host}/a` } })));
    else json(response, 200, {});
  });
  const servers = [{ url: `${other.url}/v2` }];
  const paths = {
    "/a": { ...get, servers },
    [`//${host}/b`]: { ...get, servers: [{ url: "/" }] },
    [`/\\${host}/c`]: get,
    "/away": get,
  };

  const report = await exploreSpec(own.url, paths, { rest: { servers } });

  expect(own.requests).toEqual(expect.arrayContaining(["GET /v2/a", `GET //${host}/b`]));
  expect(failedSteps(report)).toEqual([expect.stringContaining(`redirects off the origin, to \`${other.url}\``)]);
  const remote = { "/a": { get: answering({ $ref: `${other.url}/schema.json` }) } };
  await expect(exploreSpec(own.url, remote)).rejects.toThrow(/which Assay does not fetch/);
  for (const spec of [`${other.url}/spec`, `${own.url}/spec`]) {
    await expect(exploreIn(folderWith({}), [own.url, "--openapi", spec])).rejects.toThrow(/which Assay does not fetch/);
  }
  await expect(exploreIn(folderWith({}), [own.url, "--openapi", `${own.url}/away`])).rejects.toThrow(/answers 307/);
  expect(other.requests).toEqual([]);
});

it("finds the API below the URL's path, or at the root when the spec's base path is not served", async () => {
  const { url, requests } = await listen((request, response) =>
    json(response, request.url.startsWith("/v1") ? 404 : 200, {}),
  );
  const rest = { servers: [{ url: "/{version}", variables: { version: { default: "v1" } } }] };
  expect((await exploreSpec(url, { "/a": get }, { rest })).verdict).toBe("pass");
  await exploreSpec(`${url}/beta/`, { "/a": get }, { rest });
  expect(requests).toEqual(["GET /v1/a", "GET /a", "GET /a", "GET /beta/a"]);
});
