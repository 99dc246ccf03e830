export type Language = "javascript" | "python" | "go" | "java" | "ruby" | "rust";

/** TypeScript and JSX count as JavaScript: they share its frameworks and its imports. */
const BY_EXTENSION: Partial<Record<string, Language>> = {
  js: "javascript",
  jsx: "javascript",
  mjs: "javascript",
  cjs: "javascript",
  ts: "javascript",
  tsx: "javascript",
  mts: "javascript",
  cts: "javascript",
  py: "python",
  go: "go",
  java: "java",
  rb: "ruby",
  rs: "rust",
};

export function languageOf(path: string): Language | undefined {
  const extension = path.slice(path.lastIndexOf(".") + 1);
  return Object.hasOwn(BY_EXTENSION, extension) && path.includes(".") ? BY_EXTENSION[extension] : undefined;
}
