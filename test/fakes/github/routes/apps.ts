import { found, refuse } from "../reply.ts";
import type { Routes } from "../rest.ts";
import { appView, repositoryView, userView } from "../views.ts";

const HOUR = 3_600_000;

const installedOn = (github, id: number) =>
  [...github.repositories.values()].filter((repo) => repo.installationId === id);
const installationView = (github, installation) => ({
  ...installation,
  app_id: github.app.id,
  app_slug: github.app.slug,
});

function createToken({ github, params, body }) {
  const installation = found(github.installations.get(params.installation_id));
  const permissions = body.permissions ?? installation.permissions;
  const isGranted = ([scope, level]) =>
    scope === "metadata" || [level, "write"].includes(installation.permissions[scope]);
  if (!Object.entries(permissions).every(isGranted))
    refuse(422, "The permissions requested are not granted to this installation.");
  const repositories =
    (body.repositories ?? body.repository_ids) &&
    installedOn(github, installation.id)
      .filter(({ id, name }) => body.repositories?.includes(name) || body.repository_ids?.includes(id))
      .map((repo) => repo.fullName);
  const token = github.installationToken(installation.id, { permissions, repositories });
  return { token, permissions, expires_at: new Date(Date.now() + HOUR).toISOString() };
}

function listDeliveries({ github, params: { status }, page }) {
  const matching = github.deliveries.filter(
    ({ status_code }) => !status || (status === "success") === (status_code >= 200 && status_code < 400),
  );
  return page(matching.reverse());
}

function redeliver({ github, params }) {
  const delivery = found(github.deliveries.find(({ id }) => id === params.delivery_id));
  setImmediate(() => github.onRedeliver?.(delivery));
  return {};
}

function convertManifest({ github, params }) {
  if (!github.manifestCodes.delete(params.code)) refuse(404, "Not Found");
  const secrets = { pem: github.privateKey, webhook_secret: github.webhookSecret };
  return { ...appView(github.app), ...secrets, html_url: `${github.url}/apps/${github.app.slug}` };
}

function listRepositories({ github, caller, page }) {
  const repositories = installedOn(github, caller.installationId);
  return { total_count: repositories.length, repositories: page(repositories).map(repositoryView) };
}

export const apps: Routes = {
  "apps/get-authenticated": ["jwt", ({ github }) => appView(github.app)],
  "apps/list-installations": [
    "jwt",
    ({ github, page }) => page([...github.installations.values()]).map((one) => installationView(github, one)),
  ],
  "apps/get-repo-installation": [
    "jwt",
    ({ github, repo }) => installationView(github, found(github.installations.get(repo.installationId))),
  ],
  "apps/create-installation-access-token": ["jwt", createToken],
  "apps/list-webhook-deliveries": ["jwt", listDeliveries],
  "apps/redeliver-webhook-delivery": ["jwt", redeliver],
  "apps/create-from-manifest": ["nothing", convertManifest],
  "apps/list-repos-accessible-to-installation": ["token", listRepositories],
  "users/get-authenticated": [
    "token",
    ({ caller }) => (caller.app ? refuse(403, "Resource not accessible by integration") : userView(caller.login)),
  ],
};
