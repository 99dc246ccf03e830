import { execFile } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { text } from "node:stream/consumers";
import { promisify } from "node:util";
import { describe, expect, it } from "vitest";
import { percentilesOf } from "../../../src/explore/api/load.ts";
import { assay, assayReport } from "../../support/cli.ts";
import { writeFiles } from "../../support/files.ts";
import { createRepo } from "../../support/repo.ts";
import { hasTool } from "../../support/toolchains.ts";
import { answering, exploreIn, exploreSpec, failedSteps, folderWith, specOf } from "./harness.ts";
import { FAULTS, json, listen, SECRETS, SPEC, startLibrary } from "./library.ts";

const withSpec = (url: string, ...words: string[]) => [url, "--openapi", "openapi.yaml", ...words];
const messagesOf = ({ findings }) => findings.map(({ message }) => message);
const secured = {
  components: { securitySchemes: { token: { type: "http", scheme: "bearer" } } },
  security: [{ token: [] }],
};

describe("the sample API", () => {
  it("is clean when repaired, and has every planted fault found, by a bundle with nothing installed", async () => {
    const library = await startLibrary();
    const options = { cwd: folderWith({ "openapi.yaml": SPEC }), env: { ...SECRETS, ASSAY_BROWSER: "none" } };
    const words = ["explore", ...withSpec(library.url, "--allow-writes")];

    const repaired = await assayReport([...words, "--write-baseline"], options);
    expect(repaired).toMatchObject({ verdict: "pass", findings: [] });
    expect(repaired.api.operations.filter(({ status }) => status !== "checked")).toEqual([]);
    expect(library.books.has(41)).toBe(true);

    for (const fault of Object.keys(FAULTS)) library.faults.add(fault as never);
    const { code, stdout } = await assay([...words, "--format", "json"], options);
    const { findings } = JSON.parse(stdout);
    expect(code).toBe(1);
    for (const [rule, message] of Object.values(FAULTS)) {
      expect(findings).toContainEqual(
        expect.objectContaining({ rule, confidence: "proven", message: expect.stringMatching(message) }),
      );
    }
    for (const { path, evidence } of findings)
      expect([path, evidence]).toEqual([
        expect.stringContaining(`${library.url}/v1/`),
        expect.stringMatching(/^curl /),
      ]);
    expect(stdout).not.toMatch(/open-sesame|skeleton/);
  });

  it.each(Object.keys(FAULTS).filter((fault) => fault !== "renamed-count"))(
    "reports %s and nothing else",
    async (fault) => {
      const { url } = await startLibrary([fault as never]);
      const words = withSpec(url, ...(/POST/.test(FAULTS[fault][1].source) ? ["--allow-writes"] : []));
      const report = await exploreIn(folderWith({ "openapi.yaml": SPEC }), words, { env: SECRETS });
      expect(messagesOf(report)).toContainEqual(expect.stringMatching(FAULTS[fault][1]));
      // The empty title comes back in the answer, which breaks its schema too.
      expect(report.findings).toHaveLength(fault === "takes-empty-title" ? 2 : 1);
    },
  );

  it("only reads by default, and says what it left out and why", async () => {
    const { url, requests } = await startLibrary();
    const config = { explore: { exclude: ["/stats"] } };
    const { api, verdict } = await exploreIn(folderWith({ "openapi.yaml": SPEC }), withSpec(url), { config });

    expect(verdict).toBe("pass");
    expect(requests.filter((line) => !line.startsWith("GET") || /logout|stats/.test(line))).toEqual([]);
    expect(Object.fromEntries(api.operations.map(({ operation, reason }) => [operation, reason]))).toMatchObject({
      "POST /books": expect.stringContaining("--allow-writes"),
      "GET /logout": expect.stringContaining("acts"),
      "GET /stats": expect.stringContaining("explore.exclude"),
      "GET /loans": expect.stringContaining("set ASSAY_API_TOKEN"),
    });
  });

  it.runIf(hasTool("curl", "--version"))("gives curl lines that show each fault again", async () => {
    const { url } = await startLibrary(["quote-crashes-search", "bad-json-crashes", "unknown-state"]);
    const { findings } = await exploreIn(folderWith({ "openapi.yaml": SPEC }), withSpec(url, "--allow-writes"), {
      env: SECRETS,
    });
    expect(findings).toHaveLength(3);
    for (const { evidence } of findings) {
      const [line, answer] = evidence.split("\n");
      const { stdout } = await promisify(execFile)("sh", ["-c", line], { env: { PATH: process.env.PATH, ...SECRETS } });
      expect(stdout.split(" ")[1]).toBe(answer.split(" ")[1]);
    }
  });
});

it("does not blame a server for taking null for absent, or for leniency that the spec does not rule out", async () => {
  const { url } = await listen(async (request, response) =>
    json(response, /12345|^.{5}$/.test(await text(request)) ? 400 : 200, {}),
  );
  const requestBody = { content: { "application/json": { schema: { properties: { note: { type: "string" } } } } } };
  const parameters = [{ name: "page", in: "query", schema: { type: "integer" } }];
  const paths = {
    "/a": { get: { parameters, ...answering() }, post: { requestBody, responses: { 200: {}, 400: {} } } },
  };
  expect(await exploreSpec(url, paths, { words: ["--allow-writes"] })).toMatchObject({ verdict: "pass", findings: [] });
});

describe("the contract", () => {
  const count = { type: "integer", minimum: 0 };
  const tags = { type: "array", items: { type: "string", xml: { name: "tag" } }, xml: { wrapped: true }, maxItems: 1 };
  const book = { type: "object", required: ["id"], properties: { id: { ...count, xml: { attribute: true } }, tags } };

  async function judged(documented: object, headers: object, body: string | Buffer = "") {
    const { url } = await listen((_, response) => response.writeHead(200, { ...headers }).end(body));
    return messagesOf(await exploreSpec(url, { "/a": { get: { responses: { 200: documented } } } }));
  }

  it("holds the headers that it documents", async () => {
    const headers = {
      ETag: { required: true },
      Link: { schema: count },
      "X-Total": { required: true, schema: count },
      "X-Left": count,
      "X-Ids": { schema: { type: "array", items: count } },
      Expires: { schema: { type: "string", format: "date-time" } },
      "Content-Type": { required: true },
    };
    const sent = { "x-total": "12", "x-left": "many", "x-ids": "1, 2", expires: new Date().toUTCString() };
    expect((await judged({ headers }, sent)).sort()).toEqual([
      expect.stringContaining('a header that breaks its schema: `X-Left must be integer, and is "many"`'),
      expect.stringContaining("without the required header `ETag`"),
    ]);
  });

  it.each([
    ["text/plain", count, "12\n", "-1", "$ must be >= 0"],
    ["text/plain", { type: "string", enum: ["12"] }, "12", "13", "$ must be one of"],
    ["application/x-ndjson", book, '{"id":1}\n{"id":2}\n', '{"id":1}\n{}\n', "$.id is missing"],
    ["application/jsonl", { type: "array", items: book }, '{"id":1}', '{"id":1}\n{', "is not JSON Lines"],
    ["application/yaml", book, "id: 1", "id: one", "$.id must be integer"],
    ["application/x-www-form-urlencoded", book, "id=1&tags=a", "id=1&tags=a&tags=b", "$.tags must NOT have more"],
    ["application/xml", book, '<b:book id="1"><tags><tag>a</tag></tags></b:book>', "<book/>", "$.id is missing"],
    ["text/xml", book, '<book id="1"/>', '<book id="1"><tags><tag/><tag/></tags></book>', "$.tags must NOT have more"],
    ["application/atom+xml", { type: "string" }, "<feed/>", "<feed>R&D</feed>", "is not XML"],
    ["application/pdf", { type: "string", format: "binary" }, "%PDF-1.7", "<h1>Oops</h1>", "is not PDF"],
  ])("holds a body of %s", async (type, schema, right, wrong, says) => {
    const judge = (body: string) => judged({ content: { [type]: { schema } } }, { "content-type": type }, body);
    expect(await judge(right)).toEqual([]);
    expect(await judge(wrong)).toEqual([expect.stringContaining(says)]);
  });

  it.each([
    ["text/csv", { type: "array", items: book }, "id\n1"],
    ["text/plain", book, '{"id":1}'],
    ["text/xml", { oneOf: [book, count] }, '<book id="1"/>'],
  ])("does not guess how %s stands for a schema", async (type, schema, body) => {
    expect(await judged({ content: { [type]: { schema } } }, { "content-type": type }, body)).toEqual([]);
  });
});

describe("access", () => {
  it("takes a redirect to a login page for a refusal", async () => {
    const { url } = await listen((request, response) => {
      if (request.url === "/login") response.writeHead(200, { "content-type": "text/html" }).end("Sign in");
      else if (request.headers.authorization === "Bearer open-sesame") json(response, 200, {});
      else response.writeHead(302, { location: "/login" }).end();
    });
    const report = await exploreSpec(url, { "/me": { get: answering() } }, { rest: secured, env: SECRETS });
    expect(report).toMatchObject({ verdict: "pass", findings: [], api: { operations: [{ status: "checked" }] } });
  });

  it("is incomplete when the credentials are refused, and leaves optional security alone", async () => {
    const { url } = await listen((request, response) => json(response, request.url === "/me" ? 401 : 200, {}));
    const paths = { "/me": { get: answering() }, "/feed": { get: { ...answering(), security: [{}, { token: [] }] } } };
    const report = await exploreSpec(url, paths, { rest: secured, env: SECRETS });
    expect(report).toMatchObject({ verdict: "incomplete", findings: [] });
    expect(failedSteps(report)).toEqual(["check `GET /me`: it refuses the credentials in ASSAY_API_TOKEN"]);
  });

  it("sends basic, cookie and gateway secrets, and masks them in any form that comes back", async () => {
    const seen = [];
    const { url } = await listen(({ headers }, response) => {
      seen.push([headers.authorization, headers.cookie, headers["x-gate"]]);
      json(response, 500, [headers.authorization?.slice(6), headers.cookie, headers["x-gate"], "pass word"]);
    });
    const securitySchemes = {
      user: { type: "http", scheme: "basic" },
      session: { type: "apiKey", in: "cookie", name: "sid" },
    };
    const report = await exploreSpec(
      url,
      { "/me": { get: answering() } },
      {
        rest: { components: { securitySchemes }, security: [{ user: [], session: [] }] },
        env: { ASSAY_API_BASIC_SECRET: "ann:pass word", SESSION: "crumbs", GATE: "drawbridge" },
        config: { explore: { api: { credentials: { session: "SESSION" }, headers: { "X-Gate": "GATE" } } } },
      },
    );
    expect([seen[0], seen[2]]).toEqual([
      [undefined, undefined, "drawbridge"],
      [`Basic ${btoa("ann:pass word")}`, "sid=crumbs", "drawbridge"],
    ]);
    expect(report.findings[0].evidence).toContain(`-H 'X-Gate: '"$GATE"`);
    expect(JSON.stringify(report)).not.toMatch(/pass word|crumbs|drawbridge|YW5uOnBh/);
  });
});

it("shows no part of a long secret that a message cuts short", async () => {
  const { url } = await listen(({ headers }, response) =>
    json(response, headers.authorization?.includes("sesame") ? 200 : 401, headers.authorization),
  );
  const env = { ASSAY_API_TOKEN: "sesame".repeat(40) };
  const report = await exploreSpec(url, { "/me": { get: answering({ type: "object" }) } }, { rest: secured, env });
  expect(messagesOf(report)).toEqual([expect.stringContaining('and is "Bearer ***')]);
  expect(JSON.stringify(report)).not.toContain("sesame");
});

describe("the baseline", () => {
  async function recorded(first: unknown, config = {}) {
    const state = { body: first, status: 200 };
    const { url } = await listen((_, response) =>
      json(response, state.status, typeof state.body === "function" ? state.body() : state.body),
    );
    const folder = folderWith({ "api.json": specOf({ "/a": { get: {} } }) });
    const run = (...words: string[]) => exploreIn(folder, [url, "--openapi", "api.json", ...words], { config });
    await run("--write-baseline");
    return { state, run, file: path.join(folder, ".github/qa-snapshots/api.json") };
  }

  it.each([
    [{ a: 1 }, { a: 2, b: 1 }, undefined],
    [{ list: [{ a: 1 }] }, { list: [] }, undefined],
    [{ list: [{ a: 1 }, {}] }, { list: [{}] }, undefined],
    [{ a: null, b: { c: 1 } }, { a: "x", b: null }, undefined],
    [{ 17: { a: 1 } }, { 18: { a: 1 } }, undefined],
    [{ list: [{ a: 1 }] }, { list: [{ a: "1" }] }, "$.list[].a was number and is string"],
    [{ a: { b: 1 } }, { a: {} }, "$.a.b is gone"],
    [[], { items: [] }, "$ was array and is object"],
  ])("from %j to %j: %s", async (before, after, change) => {
    const { state, run } = await recorded(before);
    state.body = after;
    expect(messagesOf(await run())).toEqual(change ? [expect.stringContaining(change)] : []);
  });

  it("compares the values that hold still, when asked to", async () => {
    let calls = 0;
    const { state, run } = await recorded(() => ({ price: 5, call: calls++ }), {
      explore: { api: { compare: "values" } },
    });
    expect(messagesOf(await run())).toEqual([]);
    state.body = { price: 6, call: 9 };
    expect(messagesOf(await run())).toEqual([expect.stringContaining("$.price was 5 and is 6")]);
  });

  it("has a version, survives a broken server, and is refused when damaged or newer", async () => {
    const { state, run, file } = await recorded({ a: 1 });
    state.status = 503;
    await run("--write-baseline");
    expect(JSON.parse(fs.readFileSync(file, "utf8"))).toEqual({
      version: 1,
      operations: {
        "GET /a": { status: 200, contentType: "application/json", fields: { $: "object", "$.a": "number" } },
      },
    });
    state.status = 404;
    expect(messagesOf(await run())).toEqual([expect.stringContaining("the status was 200 and is 404")]);
    expect(failedSteps(await run("--baseline", "elsewhere"))).toContainEqual(
      expect.stringContaining("--write-baseline"),
    );
    fs.writeFileSync(file, '{"version":2}');
    await expect(run()).rejects.toThrow(/later release/);
    fs.writeFileSync(file, "<<<<<<<");
    await expect(run("--write-baseline")).rejects.toThrow(/cannot be read/);
  });
});

it("reports what breaks since the base's spec, also in a file that the spec refers to", async () => {
  const { url } = await listen((_, response) => json(response, 200, {}));
  const kept = { "/a": { get: answering({ $ref: "thing.yaml" }) } };
  const repo = createRepo({
    "api/spec.json": specOf({ ...kept, "/old": { get: answering() } }),
    "api/thing.yaml": "properties: { id: {} }",
  });
  writeFiles(repo.root, { "api/spec.json": specOf(kept), "api/thing.yaml": "properties: { key: {} }" });

  const { findings } = await exploreIn(repo.root, [url, "--openapi", "api/spec.json"]);

  expect(findings).toMatchObject([
    { rule: "breaking-change", confidence: "confirmed", message: expect.stringContaining("$.id is removed") },
    {
      path: `${url}/old`,
      message: expect.stringContaining("the operation is removed"),
      evidence: expect.stringMatching(/^curl /),
    },
  ]);
  await expect(exploreIn(repo.root, [url, "--openapi", "api/spec.json", "--base", "nowhere"])).rejects.toThrow(
    /not a branch/,
  );
});

it("calls the routes in the code where there is no spec, and says that it checked no schema", async () => {
  const { url, requests } = await listen((request, response) =>
    json(response, request.url === "/users/abc" ? 500 : 200, [{ id: 7 }]),
  );
  const { root } = createRepo({
    "server.js": `const app = express();\napp.get("/users", list);\napp.get("/users/:id", show);\napp.delete("/users/:id", remove);\n`,
  });

  const report = await exploreIn(root, [url, "--api"]);

  expect(messagesOf(report)).toEqual([expect.stringMatching(/^`GET \/users\/\{id\}` answers 500 for `id` = `"abc"`/)]);
  expect(requests.slice(0, 2)).toEqual(["GET /users", "GET /users/7"]);
  expect(requests.join()).not.toContain("DELETE");
  expect(report.steps).toContainEqual(
    expect.objectContaining({ name: "check the contract's schemas", status: "skipped" }),
  );
  await expect(exploreIn(createRepo({ "a.js": "" }).root, [url, "--api"])).rejects.toThrow(/no routes.*--openapi/);
});

it("puts reads under a bounded load at depth deep, and stops at the first error", async () => {
  let calls = 0;
  const { url, requests } = await listen((request, response) =>
    json(response, request.url === "/weak" && ++calls > 2 ? 503 : 200, {}),
  );
  const paths = { "/sound": { get: answering(), post: answering() }, "/weak": { get: answering() } };

  const { api, findings } = await exploreSpec(url, paths, { words: ["--depth", "deep", "--allow-writes"] });

  expect(api.latency).toMatchObject([
    { operation: "GET /sound", errors: 0, p50: expect.any(Number), p99: expect.any(Number) },
    { operation: "GET /weak" },
  ]);
  expect(requests.filter((line) => line === "GET /sound")).toHaveLength(api.latency[0].requests + 1);
  expect(api.latency[0].requests).toBeLessThanOrEqual(100);
  expect(requests.filter((line) => line.startsWith("POST"))).toHaveLength(1);
  expect(calls).toBeLessThan(10);
  expect(findings).toMatchObject([{ rule: "server-error", path: `${url}/weak` }]);
  expect(percentilesOf(Array.from({ length: 200 }, (_, index) => 200 - index))).toEqual({
    p50: 100,
    p95: 190,
    p99: 198,
  });
});
