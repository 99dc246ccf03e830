import { expect, it, onTestFinished } from "vitest";
import { soak } from "../../bench/soak/soak.ts";
import { fakeGitHub } from "../fakes/github/index.ts";
import { appServer, stores } from "./support/index.ts";

it.each(stores())(
  "loses and doubles nothing through faults and kills, on $name",
  { timeout: 600_000 },
  async ({ create }) => {
    const github = await fakeGitHub();
    const env = await create();
    const servers = Array.from({ length: env.DATABASE_URL ? 3 : 1 }, () => appServer(github, env));
    onTestFinished(() => Promise.all(servers.map((server) => server.stop())));
    await Promise.all(servers.map((server) => server.start()));

    const result = await soak(github, servers, { pulls: 4, kills: 2 });
    expect(result, result.histories.join("\n")).toMatchObject({ sent: 100, killed: 2, problems: [] });
    expect(result.faults).toBeGreaterThan(0);
  },
);
