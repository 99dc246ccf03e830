import { describe, expect, it, onTestFinished } from "vitest";
import { runOnPull } from "../../src/bot/in-job.ts";
import { orderFor } from "../../src/bot/order.ts";
import { createWorld, summariesOf } from "../bot/world.ts";
import { tempFolder } from "../support/files.ts";
import { hasTool } from "../support/toolchains.ts";
import { lean, page, serve } from "./support.ts";

async function worldWithSite() {
  const site = await serve({ "/": page(`<script>throw new Error("No <b>cart</b> for @everyone")</script>`) });
  onTestFinished(site.close);
  const config = lean({ url: site.url, preview: false, "page-timeout": 120 });
  const world = await createWorld({ ".github/qa.yml": JSON.stringify(config) });
  return { ...world, site, pull: world.repo.openPull({ "README.md": "Hello" }) };
}

describe("explore on GitHub", () => {
  it("is never fetched by the App's server", async () => {
    const { say, pull, site } = await worldWithSite();
    expect(await say(pull, `/qa explore ${site.url}`)).toMatch(/workflow/);
    expect(site.requests).toEqual([]);
  });

  it.skipIf(!hasTool("chromium", "--version"))("publishes a URL's finding in the summary, on no line", async () => {
    const { session, pull, site } = await worldWithSite();
    const job = {
      ...session,
      door: "action",
      env: { ...process.env, GITHUB_WORKSPACE: undefined, RUNNER_TEMP: tempFolder() },
    };
    await runOnPull(job, orderFor(["explore"]), { number: pull.number, head: pull.headSha, hasSecrets: false });

    const [summary] = summariesOf(pull);
    expect(summary).toContain(`**\`${site.url}/\`** The page throws \`Error: No <b>cart</b> for @everyone\``);
    expect(summary).toMatch(/^1\. Open .*\n2\. See the exception.*\n\nScreenshot: `page-error-\w+\.png`$/m);
    expect(pull.reviewComments).toEqual([]);
  });
});
