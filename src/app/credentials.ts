import { createPrivateKey } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import * as z from "zod";
import { decodeText } from "../support/decode.ts";
import { describeError, UsageError } from "../support/errors.ts";

const Credentials = z.object({ appId: z.int(), privateKey: z.string(), webhookSecret: z.string().min(1) });
export type Credentials = z.infer<typeof Credentials>;

const Saved = Credentials.extend({ version: z.literal(1) });

export const credentialsFile = (dataFolder: string) => path.join(dataFolder, "credentials.json");

/** The App's credentials: from the environment, or else from the file that registration wrote. */
export function readCredentials(env: NodeJS.ProcessEnv, dataFolder: string): Credentials | undefined {
  const { APP_ID: appId, WEBHOOK_SECRET: webhookSecret, PRIVATE_KEY: key, PRIVATE_KEY_PATH: keyFile } = env;
  if (!appId && !key && !keyFile) {
    const saved = readSaved(credentialsFile(dataFolder));
    return saved && { ...saved, webhookSecret: webhookSecret ?? saved.webhookSecret };
  }

  if (!appId || !/^\d{1,15}$/.test(appId.trim())) {
    throw new UsageError(
      `APP_ID is not ${appId ? "a number" : "set"}`,
      "Set it to the App ID on the App's settings page",
    );
  }
  if (!webhookSecret) {
    throw new UsageError(
      "WEBHOOK_SECRET is not set, so anyone could send events",
      "Set it to the App's webhook secret",
    );
  }
  const pem = key ?? (keyFile && readKeyFile(keyFile));
  if (!pem) throw new UsageError("The App has no private key", "Set PRIVATE_KEY, or PRIVATE_KEY_PATH to its .pem file");
  return { appId: Number(appId), webhookSecret, privateKey: parseKey(pem, key ? "PRIVATE_KEY" : "PRIVATE_KEY_PATH") };
}

export function saveCredentials(dataFolder: string, credentials: Credentials): void {
  const file = credentialsFile(dataFolder);
  const text = `${JSON.stringify({ version: 1, ...credentials }, null, 2)}\n`;
  fs.writeFileSync(`${file}.new`, text, { mode: 0o600, flush: true });
  fs.renameSync(`${file}.new`, file);
}

function readSaved(file: string): Credentials | undefined {
  if (!fs.existsSync(file)) return undefined;
  try {
    return Saved.parse(JSON.parse(decodeText(fs.readFileSync(file)) ?? ""));
  } catch {
    throw new UsageError(`${file} cannot be read`, "Restore it, or set APP_ID, PRIVATE_KEY and WEBHOOK_SECRET");
  }
}

function readKeyFile(file: string): string {
  try {
    return decodeText(fs.readFileSync(file)) ?? "";
  } catch (error) {
    throw new UsageError(`PRIVATE_KEY_PATH cannot be read (${describeError(error)})`, "Set it to the App's .pem file");
  }
}

/** Hosts mangle a value of several lines, so it may come in base64, or with its line breaks as `\n` or as spaces. */
function parseKey(text: string, variable: string): string {
  const pem = text.includes("-----") ? text : Buffer.from(text, "base64").toString();
  const [, begin, body = "", end] = /(-----BEGIN [A-Z ]+-----)([^-]+)(-----END [A-Z ]+-----)/.exec(pem) ?? [];
  try {
    const key = createPrivateKey([begin, body.replace(/\\[rn]|\s/g, ""), end].join("\n"));
    if (key.asymmetricKeyType === "rsa") return key.export({ type: "pkcs8", format: "pem" }).toString();
  } catch {
    // OpenSSL's reason would tell the owner less than the message below.
  }
  throw new UsageError(`${variable} holds no RSA private key`, "Use the .pem file from the App's settings page");
}
