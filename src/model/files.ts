import type { Config } from "../config/schema.ts";
import { changedLines } from "../repo/changed-lines.ts";
import { Snapshot } from "../repo/snapshot.ts";
import { decodeText } from "../support/decode.ts";
import { matchPaths, type PathMatcher } from "../support/globs.ts";
import { redact } from "../support/redact.ts";

const holdsSecrets = matchPaths([
  ".env",
  ".env.*",
  "*.env",
  ".{envrc,netrc,npmrc,pypirc,pgpass,htpasswd,git-credentials}",
  "*.{pem,key,p12,pfx,jks,keystore,tfstate,tfvars}",
  "id_{rsa,dsa,ecdsa,ed25519}",
  "{credentials,secrets}.{json,yml,yaml,toml}",
  "**/.aws/credentials",
]);
const TEMPLATE = /\.(example|sample|template|dist)$/;

/** The paths that no model may see: ignored ones, and files that exist to hold secrets. */
export function withheldPaths(config: Config): PathMatcher {
  const isIgnored = matchPaths(config.ignore);
  return (path) => isIgnored(path) || (holdsSecrets(path) && !TEMPLATE.test(path));
}

/** A snapshot as a model may see it: without withheld paths, and with secrets masked on their own lines. */
export function visibleFiles(snapshot: Snapshot, config: Config): Snapshot {
  const isWithheld = withheldPaths(config);
  const paths = snapshot.paths.filter((path) => !isWithheld(path));
  return new Snapshot(snapshot.commit, paths, async (path) => {
    const bytes = await snapshot.bytes(path);
    const text = typeof bytes === "string" ? undefined : decodeText(bytes);
    return text === undefined ? bytes : Buffer.from(redactInPlace(text));
  });
}

/** A secret that spans lines would otherwise shift every line number after it. */
function redactInPlace(text: string): string {
  const redacted = redact(text);
  if (redacted === text) return text;
  const lines = text.split("\n");
  if (redacted.split("\n").length === lines.length) return redacted;
  const { removed } = changedLines(text, redacted);
  return lines.map((line, index) => (removed.has(index + 1) ? "***" : line)).join("\n");
}

export function numbered(lines: readonly string[], first = 1): string {
  return lines.map((line, index) => `${first + index} | ${line}`).join("\n");
}
