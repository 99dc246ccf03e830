import type { Invocation } from "./types.ts";

export function inShell(script: string): string[] {
  return ["sh", "-c", script];
}

/** A command as a person would type it in its folder. */
export function commandLine({ argv, env = {} }: Pick<Invocation, "argv" | "env">): string {
  const isScript = argv.length === 3 && argv[0] === "sh" && argv[1] === "-c";
  const assignments = Object.entries(env).map(([name, value]) => `${name}=${shellWord(value)}`);
  return [...assignments, ...(isScript ? argv.slice(2) : argv.map(shellWord))].join(" ");
}

export function shellWord(word: string): string {
  return /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}
