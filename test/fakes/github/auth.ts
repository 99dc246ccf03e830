import { generateKeyPairSync, verify } from "node:crypto";
import { lazy } from "../../../src/support/memo.ts";
import { refuse } from "./reply.ts";

export type Permissions = Record<string, "read" | "write">;

const SCOPES = ["actions", "checks", "contents", "issues", "pull_requests", "statuses"];
const everyScope = (level): Permissions => Object.fromEntries(SCOPES.map((scope) => [scope, level]));
export const WRITE_ALL = everyScope("write");
export const READ_ALL = everyScope("read");

export const ACTIONS_APP = { id: 15368, slug: "github-actions", name: "GitHub Actions" };

export const appKeys = lazy(() =>
  generateKeyPairSync("rsa", {
    modulusLength: 2048,
    publicKeyEncoding: { type: "spki", format: "pem" },
    privateKeyEncoding: { type: "pkcs1", format: "pem" },
  }),
);

/** Who is calling. `app` is set for installation tokens and `GITHUB_TOKEN`; `isJwt` for the App itself. */
export interface Caller {
  login?: string;
  app?: { id: number; slug: string; name: string };
  installationId?: number;
  repositories?: string[];
  permissions: Permissions;
  isJwt?: boolean;
}

export function identify(github, authorization: string | undefined): Caller {
  if (!authorization) return { permissions: {} };
  const [scheme, credential = ""] = authorization.split(" ");
  const token = /^basic$/i.test(scheme) ? atob(credential).split(":").at(-1) : credential;
  if (github.tokens.has(token)) return github.tokens.get(token);
  if (isAppJwt(github, token)) return { app: github.app, permissions: {}, isJwt: true };
  return refuse(401, "Bad credentials");
}

function isAppJwt(github, token: string): boolean {
  const [header, claims, signature] = token.split(".");
  if (!signature) return false;
  const signed = Buffer.from(`${header}.${claims}`);
  if (!verify("sha256", signed, appKeys().publicKey, Buffer.from(signature, "base64url"))) return false;
  const { iss, exp } = JSON.parse(Buffer.from(claims, "base64url").toString());
  return String(iss) === String(github.app.id) && exp * 1000 > Date.now();
}

function reaches({ installationId, repositories, login }: Caller, repo): boolean {
  if (!repo) return true;
  const isInstalled = installationId === undefined || installationId === repo.installationId;
  return login !== undefined && isInstalled && (repositories?.includes(repo.fullName) ?? true);
}

/** `needs` is `scope:level`, or several joined by `|` when any one will do. Anyone reads a public repository. */
export function may(caller: Caller, needs: string, repo?): boolean {
  return needs.split("|").some((need) => {
    const [scope, level] = need.split(":");
    if (level === "read" && repo && !repo.private) return true;
    const held = scope === "metadata" ? "read" : caller.permissions[scope];
    return reaches(caller, repo) && (held === "write" || held === level);
  });
}

/** Refuses as GitHub does. Besides scopes, `needs` can be "nothing", "token" or "jwt". */
export function authorize(caller: Caller, needs: string, repo?) {
  if (needs === "nothing") return;
  if (needs === "jwt") return caller.isJwt || refuse(401, "A JSON web token could not be decoded");
  if (caller.isJwt) refuse(401, "Bad credentials");
  if (repo?.private && !reaches(caller, repo)) refuse(404, "Not Found");
  if (needs === "token" ? caller.login : may(caller, needs, repo)) return;
  if (!caller.login) refuse(401, "Requires authentication");
  refuse(403, `Resource not accessible by ${caller.app ? "integration" : "personal access token"}`);
}
