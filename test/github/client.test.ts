import { expect, it } from "vitest";
import { GitHub } from "../../src/github/client.ts";
import { RateLimitError } from "../../src/github/errors.ts";
import { identityOf } from "../../src/github/people.ts";
import { getHome } from "../../src/github/pulls.ts";
import { fakeGitHub } from "../fakes/github/index.ts";

async function setUp(token = (fake) => fake.actionsToken()) {
  const fake = await fakeGitHub();
  fake.createRepository({}, { private: true });
  const connection = { apiUrl: fake.url, token: () => token(fake), backoffMs: 1 };
  return { fake, github: new GitHub(connection, { owner: "acme", repo: "shop" }) };
}

it.each(["error-before", "drop-before", "cut-short", "secondary-rate-limit", "rate-limit"] as const)(
  "reads again after %s",
  async (fault) => {
    const { fake, github } = await setUp();
    fake.fail("repos/get", fault);

    expect(await getHome(github)).toMatchObject({ default_branch: "main" });
    const [first, second] = fake.callsTo("repos/get");
    expect(second.headers["x-github-api-version"]).toBe("2022-11-28");
    expect(second.headers.authorization).not.toBe(first.headers.authorization);
  },
);

it("tries a renewed token after a 401, and the same token never", async () => {
  const renewed = await setUp();
  renewed.fake.fail("repos/get", { status: 401 });
  expect(await getHome(renewed.github)).toMatchObject({ default_branch: "main" });

  const { fake, github } = await setUp(() => "revoked");
  await expect(getHome(github)).rejects.toMatchObject({ status: 401 });
  expect(fake.calls).toHaveLength(1);
});

it.each([
  { type: "RATE_LIMITED", message: "API rate limit exceeded" },
  { message: "Something went wrong while executing your query." },
])("asks GraphQL again after a 200 that says: $message", async (error) => {
  const { fake, github } = await setUp();
  fake.fail("graphql", { status: 200, body: { errors: [error] }, headers: { "retry-after": "0" } });

  expect(await github.octokit.graphql("{ viewer { login } }")).toEqual({ viewer: { login: "github-actions[bot]" } });
});

it("gives up on a server that stays down", async () => {
  const { fake, github } = await setUp();
  fake.fail("repos/get", "error-before", 99);

  await expect(getHome(github)).rejects.toThrow("Server Error");
  expect(fake.calls).toHaveLength(4);
});

it("leaves a long rate limit to its caller", async () => {
  const { fake, github } = await setUp();
  fake.fail("repos/get", { status: 429, headers: { "retry-after": "900" } });

  await expect(getHome(github)).rejects.toEqual(new RateLimitError(900));
  expect(fake.calls).toHaveLength(1);
});

it.each([
  ["github-actions[bot]", (fake) => fake.actionsToken()],
  ["assay[bot]", (fake) => fake.installationToken()],
  ["maintainer", (fake) => fake.userToken()],
])("knows that it writes as %s", async (login, token) => {
  expect(await identityOf((await setUp(token)).github)).toBe(login);
});
