import { fileURLToPath } from "node:url";
import { describe, expect, it } from "vitest";
import { findTarget, withTarget } from "../../src/explore/target/target.ts";
import { GitHub } from "../../src/github/client.ts";
import { fakeGitHub } from "../fakes/github/index.ts";
import { deploymentRoutes } from "../fakes/github/routes/deployments.ts";
import { contextFor, serve } from "./support.ts";

const HEAD = "a".repeat(40);
const SHOP = fileURLToPath(new URL("fixtures/shop/server.mjs", import.meta.url));

async function onPullRequest(deployments, explore = {}) {
  const fake = await fakeGitHub();
  const { owner, name: repo } = fake.createRepository({ "README.md": "Hello" });
  Object.assign(fake.routes, deploymentRoutes(deployments));
  const github = new GitHub(
    { apiUrl: fake.url, token: () => fake.actionsToken({ deployments: "read" }) },
    { owner, repo },
  );
  return {
    fake,
    context: contextFor({ explore }, { github, pullRequest: { number: 1 }, head: async () => ({ commit: HEAD }) }),
  };
}

const deployed = (environment: string, state: string, more = {}) => ({
  sha: HEAD,
  environment,
  statuses: [{ state, environment_url: `https://${environment}.example.com` }],
  ...more,
});

describe("the target", () => {
  it("is the argument, else the config's, and holds no password", async () => {
    const context = contextFor({ explore: { url: "https://staging.example.com" } });
    expect((await findTarget("localhost:3000", context)).url.href).toBe("http://localhost:3000/");
    expect((await findTarget(undefined, context)).url.href).toBe("https://staging.example.com/");
    expect(await findTarget("https://me:p%40ss@example.com/a", context)).toMatchObject({
      url: new URL("https://example.com/a"),
      credentials: { username: "me", password: "p@ss" },
    });
    await expect(findTarget("file:///index.html", context)).rejects.toThrow("is not an http or https URL");
    await expect(findTarget(undefined, contextFor())).rejects.toThrow(
      "No URL was given. Give one, or set `explore.url`",
    );
  });

  describe("from a comment", () => {
    const explore = {
      url: "https://staging.example.com/app",
      allow: ["https://pr-*.example.dev", "https://example.org/shop"],
    };
    const context = contextFor({ explore }, { github: {} });

    it.each(["https://staging.example.com/other", "https://pr-12.example.dev/cart", "https://example.org/shop/tea"])(
      "may be %s",
      async (url) => expect((await findTarget(url, context)).url.href).toBe(url),
    );

    it.each([
      "http://staging.example.com/",
      "https://staging.example.com:8443/",
      "https://staging.example.com@example.net/",
      "https://pr-1.example.dev.example.net/",
      "https://pr-1.other.example.dev/",
      "https://example.org/shopping",
      "https://example.org/shop/../admin",
    ])("may not be %s, though the workflow may name it", async (url) => {
      await expect(findTarget(url, context)).rejects.toThrow("Add it to `explore.allow`");
      await expect(findTarget(url, { ...context, fromWorkflow: true })).resolves.toMatchObject({ source: "argument" });
    });
  });

  describe("on a pull request", () => {
    it("is the head's preview before the config's URL, and never production", async () => {
      const deployments = [
        deployed("production", "success", { production_environment: true }),
        deployed("older", "success", { sha: "b".repeat(40) }),
        deployed("preview", "success"),
      ];
      const { context } = await onPullRequest(deployments, { url: "https://staging.example.com" });
      expect(await findTarget(undefined, context)).toEqual({
        url: new URL("https://preview.example.com"),
        source: "preview",
      });
    });

    it("is waited for while it is deployed", async () => {
      const preview = deployed("preview", "in_progress");
      const { context } = await onPullRequest([deployed("docs", "success"), preview], { preview: "Preview" });
      const progress = () => (preview.statuses[0].state = "success");
      expect((await findTarget(undefined, { ...context, progress })).url.host).toBe("preview.example.com");
    });

    it("is no other address when the preview failed", async () => {
      const { context } = await onPullRequest([deployed("preview", "failure")], { url: "https://staging.example.com" });
      await expect(findTarget(undefined, context)).rejects.toThrow("The preview deployment `preview` failed");
    });
  });

  describe("with a start command", () => {
    it("runs while it is used, and no longer", async () => {
      const free = await serve();
      await free.close();
      const start = `node ${JSON.stringify(SHOP)} ${new URL(free.url).port}`;
      const context = contextFor({ explore: { url: free.url, start } });
      const text = await withTarget(undefined, context, async ({ url }) => (await fetch(url)).text());
      expect(text).toContain("Tea shop");
      await expect(fetch(free.url)).rejects.toThrow();
    });

    it.each([
      ["echo No database; exit 3", 120, /exited with code 3 before .* answered, after printing `No database`/],
      ["sleep 600", 0.2, /did not serve .* within 0.2 s/],
    ])("says why `%s` served nothing", async (start, seconds, message) => {
      const free = await serve();
      await free.close();
      const context = contextFor({ explore: { url: free.url, start, "start-timeout": seconds } });
      await expect(withTarget(undefined, context, async () => undefined)).rejects.toThrow(message);
    });
  });
});
