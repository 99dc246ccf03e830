import { spawn } from "node:child_process";
import { once } from "node:events";
import { buffer } from "node:stream/consumers";
import { authorize } from "./auth.ts";
import { GIT_ENV } from "./git.ts";
import { found, Reply } from "./reply.ts";

export const GIT_PATH = /^\/([^/]+\/[^/]+?)(?:\.git)?\/(info\/refs|git-upload-pack|git-receive-pack)$/;

/** Clone, fetch and push, by git's own server programs. */
export async function serveGit(github, { url, headers, bytes, caller }): Promise<Reply> {
  const [, fullName, endpoint] = GIT_PATH.exec(url.pathname);
  const isAdvert = endpoint === "info/refs";
  const service = isAdvert ? url.searchParams.get("service") : endpoint;
  const isPush = service === "git-receive-pack";
  const repo = found(github.repositories.get(fullName));
  if (!caller.login && (isPush || repo.private)) return new Reply(401, "", { "www-authenticate": 'Basic realm="git"' });
  authorize(caller, isPush ? "contents:write" : "contents:read", repo);

  const protocol = headers["git-protocol"] ?? "";
  const args = [isPush ? "receive-pack" : "upload-pack", "--stateless-rpc", ...(isAdvert ? ["--advertise-refs"] : [])];
  const env = { ...GIT_ENV, GIT_PROTOCOL: protocol };
  const child = spawn("git", [...args, repo.git.folder], { env, stdio: ["pipe", "pipe", "ignore"] });
  child.stdin.on("error", () => {}).end(bytes);
  const [output] = await Promise.all([buffer(child.stdout), once(child, "close")]);
  if (isPush) repo.followBranches();

  const title = `# service=${service}\n`;
  const hasTitle = isAdvert && (isPush || !protocol.includes("version=2"));
  const preamble = hasTitle ? `${(title.length + 4).toString(16).padStart(4, "0")}${title}0000` : "";
  const type = `application/x-${service}-${isAdvert ? "advertisement" : "result"}`;
  return new Reply(200, Buffer.concat([Buffer.from(preamble), output]), { "content-type": type });
}
