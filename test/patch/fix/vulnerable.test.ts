import { execFileSync } from "node:child_process";
import { once } from "node:events";
import http from "node:http";
import { expect, it, onTestFinished, vi } from "vitest";
import { tempFolder, writeFiles } from "../../support/files.ts";
import { createRepo } from "../../support/repo.ts";
import { GREEN_SHOP, itemsOf, MANIFEST, runFix } from "../support.ts";

const VERSIONS = ["1.0.0", "1.0.1", "2.0.0"];

/** A registry with one package, whose first version has an advisory. */
async function startRegistry() {
  const advisory = { id: 1, url: "", title: "Rounds wrongly", severity: "high", vulnerable_versions: "<1.0.1" };
  const server = http.createServer((request, response) => {
    const version = /^\/money-(.*)\.tgz$/.exec(request.url)?.[1];
    if (version) {
      const folder = tempFolder();
      writeFiles(folder, { "package/package.json": JSON.stringify({ name: "money", version }) });
      return response.end(execFileSync("tar", ["-cz", "package"], { cwd: folder }));
    }
    const versions = Object.fromEntries(
      VERSIONS.map((one) => [one, { name: "money", version: one, dist: { tarball: `${url}/money-${one}.tgz` } }]),
    );
    const body =
      request.method === "POST" ? { money: [advisory] } : { name: "money", versions, "dist-tags": { latest: "2.0.0" } };
    response.writeHead(200, { "content-type": "application/json" }).end(JSON.stringify(body));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close());
  const url = `http://127.0.0.1:${server.address().port}`;
  return url;
}

it("takes the update of a vulnerable dependency that its range allows", async () => {
  const url = await startRegistry();
  vi.stubEnv("npm_config_registry", url);
  vi.stubEnv("npm_config_cache", tempFolder());
  vi.stubEnv("npm_config_update_notifier", "false");
  onTestFinished(() => void vi.unstubAllEnvs());
  const dependencies = { money: "^1.0.0" };
  const packages = {
    "": { name: "shop", dependencies },
    "node_modules/money": { version: "1.0.0", resolved: `${url}/money-1.0.0.tgz` },
  };
  const repo = createRepo({
    ...GREEN_SHOP,
    "package.json": JSON.stringify({ ...JSON.parse(MANIFEST), dependencies }),
    "package-lock.json": JSON.stringify({ name: "shop", lockfileVersion: 3, packages }),
    ".npmrc": `registry=${url}\n`,
  });

  const report = await runFix(repo, ["--finding", "vulnerable-dependency", "--install"]);

  expect(itemsOf(report, "Proof")).toMatch(/npm audit.*failed before and passes after/);
  const lock = JSON.parse(repo.git("show", `${report.patch.branch}:package-lock.json`));
  expect(lock.packages["node_modules/money"].version).toBe("1.0.1");
});
