import fs from "node:fs";
import path from "node:path";
import * as z from "zod";
import { assetPath } from "../../support/assets.ts";
import type { Job } from "../adapter.ts";
import { parseJson } from "../reports.ts";

const VARIABLE = "ASSAY_PLAYWRIGHT_SITE";
/** In the order in which Playwright looks for them. */
export const CONFIG_NAMES = ["ts", "js", "mts", "mjs", "cts", "cjs"].map((ending) => `playwright.config.${ending}`);

const Site = z.object({
  url: z.string(),
  /** Chromium's path, for a config that names none. */
  browser: z.string(),
  /** For HTTP basic authentication. */
  credentials: z.object({ username: z.string(), password: z.string() }).optional(),
  /** Set where none of the repository's own tests and set-up may touch the site: only these files run. */
  only: z.array(z.string()).optional(),
});
export type Site = z.infer<typeof Site>;

/** The environment in which Playwright tests run against a site that is up, whatever their config says. For a copy only. */
export function siteEnvironment(site: Site): Record<string, string> {
  return { [VARIABLE]: JSON.stringify(site) };
}

/** The value of a command's `--config`: a file or a folder. */
export function configArgument(argv: readonly string[]): string | undefined {
  const at = argv.findLastIndex((word) => /^(-c$|--config(=|$))/.test(word));
  return at < 0 ? undefined : (/=(.*)/.exec(argv[at] ?? "")?.[1] ?? argv[at + 1]);
}

/** Wraps the repository's config in one that lies beside it, so that its relative paths still hold. */
export function aimAtSite({ options, command, cwd }: Job) {
  const site = parseJson(options.env?.[VARIABLE] ?? "", Site);
  if (!site) return undefined;
  const named = path.resolve(cwd, configArgument(command.argv) ?? ".");
  const own = [...CONFIG_NAMES.map((name) => path.join(named, name)), named].find(isFile);
  const wrapper = own
    ? path.join(path.dirname(own), `.assay-site${path.extname(own)}`)
    : path.join(cwd, ".assay-site.mjs");
  const lines = [
    own ? `import own from ${JSON.stringify(`./${path.basename(own)}`)};` : "const own = {};",
    fs.readFileSync(assetPath("runners/assets/playwright-site.js"), "utf8"),
    `export default aim(own, JSON.parse(process.env.${VARIABLE}));`,
  ];
  fs.writeFileSync(wrapper, lines.join("\n"));
  return {
    files: site.only?.map((file) => path.posix.relative(`/${command.folder}`, `/${file}`)),
    args: [`--config=${wrapper}`],
    remove: () => fs.rmSync(wrapper, { force: true }),
  };
}

function isFile(file: string): boolean {
  return fs.existsSync(file) && fs.statSync(file).isFile();
}
