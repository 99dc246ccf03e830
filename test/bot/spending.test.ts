import { expect, it } from "vitest";
import { API_KEY, startAnthropic } from "../fakes/anthropic/server.ts";
import { createWorld } from "./world.ts";

it("refuses an outsider the swarm, which a maintainer gets with the same words", async () => {
  const { repo, session, say } = await createWorld();
  const model = await startAnthropic(Array(20).fill({ json: { findings: [] } }));
  session.env = { ANTHROPIC_API_KEY: API_KEY, ANTHROPIC_BASE_URL: model.url };
  const pull = repo.openPull({ "add.js": "export const add = (a, b) => (a > 0 ? a + b : b);\n" });

  expect(await say(pull, "/qa review --swarm", "outsider")).toContain("write access");
  expect(model.calls).toEqual([]);

  await say(pull, "/qa review --swarm");
  expect(model.calls).not.toEqual([]);
});
