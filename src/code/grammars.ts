import { createRequire } from "node:module";
import { assetPath, IS_BUNDLED } from "../support/assets.ts";
import { languageOf } from "./languages.ts";

export const GRAMMARS = ["javascript", "typescript", "tsx", "python", "go", "java", "ruby", "rust"] as const;
export type Grammar = (typeof GRAMMARS)[number];

export function grammarOf(path: string): Grammar | undefined {
  if (path.endsWith(".tsx")) return "tsx";
  return /\.[cm]?ts$/.test(path) ? "typescript" : languageOf(path);
}

export function grammarPath(grammar: Grammar): string {
  return wasmPath("@vscode/tree-sitter-wasm/wasm", `tree-sitter-${grammar}.wasm`);
}

export function runtimePath(): string {
  return wasmPath("web-tree-sitter", "web-tree-sitter.wasm");
}

function wasmPath(packageFolder: string, name: string): string {
  return IS_BUNDLED
    ? assetPath(`grammars/${name}`)
    : createRequire(import.meta.url).resolve(`${packageFolder}/${name}`);
}
