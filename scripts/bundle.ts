import { build } from "esbuild";
import fs from "node:fs/promises";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { GRAMMARS, grammarPath, runtimePath } from "../src/code/grammars.ts";
import { licenceNotices } from "./licences.ts";

const ROOT = fileURLToPath(new URL("..", import.meta.url));
const SOURCE = path.join(ROOT, "src");

/** Bundled CommonJS packages call `require` for Node's own modules, which an ES module does not have. */
const REQUIRE_SHIM = "import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);";

/**
 * Builds everything that users run into `outdir`. Each `NAME.entry.ts` under `src/` becomes `NAME.js`, and each
 * `assets/` folder is copied as it is. The package's `dependencies` stay outside; all others are bundled.
 */
export async function bundle(outdir: string): Promise<void> {
  const files = (await fs.readdir(SOURCE, { recursive: true })).sort();
  const manifest = JSON.parse(await fs.readFile(path.join(ROOT, "package.json"), "utf8")) as {
    version: string;
    dependencies: Record<string, string>;
  };
  await fs.rm(outdir, { recursive: true, force: true });

  const { metafile } = await build({
    absWorkingDir: ROOT,
    entryPoints: files
      .filter((file) => file.endsWith(".entry.ts"))
      .map((file) => ({ in: path.join(SOURCE, file), out: path.basename(file, ".entry.ts") })),
    outdir,
    chunkNames: "[name]-[hash]",
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "node",
    target: "node20",
    external: Object.keys(manifest.dependencies),
    // The UMD build of this package hides its imports from bundlers.
    alias: { "jsonc-parser": "jsonc-parser/lib/esm/main.js" },
    preserveSymlinks: true,
    banner: { js: REQUIRE_SHIM },
    minifyWhitespace: true,
    minifySyntax: true,
    lineLimit: 160,
    legalComments: "none",
    metafile: true,
    logLevel: "warning",
  });

  const wasm = [runtimePath(), ...GRAMMARS.map(grammarPath)];
  await Promise.all([
    ...wasm.map((file) => fs.cp(file, path.join(outdir, "grammars", path.basename(file)))),
    ...files
      .filter((file) => path.basename(file) === "assets")
      .map((folder) => fs.cp(path.join(SOURCE, folder), path.join(outdir, folder), { recursive: true })),
    fs.writeFile(
      path.join(outdir, "package.json"),
      `${JSON.stringify({ type: "module", version: manifest.version })}\n`,
    ),
    fs.writeFile(
      path.join(outdir, "LICENCES.txt"),
      await licenceNotices(ROOT, [...Object.keys(metafile.inputs), ...wasm]),
    ),
    fs.cp(path.join(ROOT, "app.yml"), path.join(outdir, "app.yml")),
    fs.chmod(path.join(outdir, "cli.js"), 0o755),
  ]);
}
