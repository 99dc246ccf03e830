// The peer: a Probot that verifies each delivery, does nothing with it, and stores nothing.
import http from "node:http";
import { createNodeMiddleware, Probot } from "probot";

const { APP_ID: appId, PRIVATE_KEY: privateKey, WEBHOOK_SECRET: secret, GITHUB_API_URL: baseUrl } = process.env;
const probot = new Probot({ appId, privateKey, secret, baseUrl });
const middleware = await createNodeMiddleware((app) => app.onAny(() => {}), { probot });
const server = http
  .createServer(middleware)
  .listen(0, "127.0.0.1", () => process.send(`http://127.0.0.1:${server.address().port}`));
process.on("disconnect", () => process.exit());
