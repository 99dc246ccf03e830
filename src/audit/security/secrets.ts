import { posix } from "node:path";
import { isForeign, isTestCode } from "../../code/paths.ts";
import type { Finding, Severity } from "../../report/finding.ts";
import { matchPaths } from "../../support/globs.ts";
import { lazy } from "../../support/memo.ts";
import { finding, type Target } from "../findings.ts";
import { textsOf } from "../texts.ts";

/** Each rule of the scanner needs one of these. Its cost grows with each file that it has seen, so it sees only those. */
const TELLTALE =
  /A(?:3T[A-Z0-9]|KIA|[GN]PA|IDA|ROA|IPA|NVA|SIA)[A-Z0-9]{16}|(?:SECRET|[Ss]ecret)_?(?:ACCESS|[Aa]ccess)|PRIVATE KEY|_authToken=|npm_\w{36}|xox[bpaor]-|xapp-|hooks\.slack\.com|:\/\/[\w-]+:[\w-]+@|T3BlbkFJ|lin_api_|SG\.\w+\.|shp(?:pa|ca|at|ss)_|gh[pousr]_\w{36}|github_pat_|ops_ey/;

const KINDS: Partial<Record<string, string>> = {
  aws: "an AWS credential",
  gcp: "a Google Cloud key",
  npm: "an npm token",
  slack: "a Slack token or webhook",
  basicauth: "a password in a URL",
  openai: "an OpenAI key",
  linear: "a Linear key",
  privatekey: "a private key",
  sendgrid: "a SendGrid key",
  shopify: "a Shopify token",
  github: "a GitHub token",
  "1password": "a 1Password token",
};

const DOCS = /\.(mdx?|rst|adoc|example|sample|template)$|(^|\/)(docs?|examples?|samples?|demos?)\//i;
const PLACEHOLDER =
  /(.)\1{9}|EXAMPLE|your[-_]|placeholder|changeme|\$\{|<\w+>|@(\w+\.)*(example\.\w+|\w+\.(test|invalid|local)\b|127\.0)|:\/\/(user(name)?|foo):/i;
/** A key has a body. Without one it is a program that looks for the header, or a doc that shows it. */
const KEY_BODY = /[A-Za-z0-9+/]{40}/;

const scanner = lazy(async () => {
  const [{ lintSource }, { creator }] = await Promise.all([
    import("@secretlint/core"),
    import("@secretlint/secretlint-rule-preset-recommend"),
  ]);
  const aws = { id: "@secretlint/secretlint-rule-aws", options: { enableIDScanRule: true } };
  const config = { rules: [{ id: creator.meta.id, rule: creator, rules: [aws] }] };
  return async (filePath: string, content: string) => {
    // For this extension, one rule would open the file on disk.
    const ext = posix.extname(filePath).replace(".p12", "");
    const source = { filePath, content, ext, contentType: "text" } as const;
    return (await lintSource({ source, options: { config, maskSecrets: true, noPhysicFilePath: true } })).messages;
  };
});

/** No finding holds any part of its secret. */
export async function findSecrets({ head, config }: Target): Promise<{ findings: Finding[]; scanned: number }> {
  const isIgnored = matchPaths(config.ignore);
  const findings: Finding[] = [];
  let scanned = 0;
  for await (const { path, text } of textsOf(
    head,
    head.paths.filter((one) => !isIgnored(one)),
  )) {
    scanned++;
    if (!TELLTALE.test(text)) continue;
    for (const { ruleId, messageId, range, loc } of await (
      await scanner()
    )(path, text)) {
      const kind = ruleId.replace(/^.*-rule-/, "");
      const secret = text.slice(range[0], range[1]);
      const isReal = kind === "privatekey" ? KEY_BODY.test(secret) : kind === "gcp" || !PLACEHOLDER.test(secret);
      if (isReal && messageId !== "AWSAccountID") findings.push(secretFinding(kind, path, loc.start.line));
    }
  }
  return { findings, scanned };
}

function secretFinding(kind: string, path: string, line: number): Finding {
  const severity = severityOf(kind, path);
  const what = KINDS[kind] ?? "a secret";
  const message =
    severity === "low"
      ? `This looks like ${what} made for tests or docs. If it opens anything real, revoke it.`
      : `Revoke ${what} that is committed here, then read it from the environment. Deleting it is not enough: it stays in the history.`;
  return finding("committed-secret", kind, { severity, path, line, message });
}

/** Anyone can make a key pair or a password for a test. A provider's token is real wherever it lies. */
function severityOf(kind: string, path: string): Severity {
  const isSample = isTestCode(path) || isForeign(path) || DOCS.test(path);
  if (isSample && (kind === "privatekey" || kind === "basicauth")) return "low";
  return kind === "basicauth" ? "high" : "critical";
}
