import type { Entry } from "./commands.ts";
import type { Sources } from "./sources.ts";

/** A folder that holds a package. */
export interface Package {
  folder: string;
  /** The names of the files directly in it. */
  names: string[];
  /** Its test files, without those of the packages below it. */
  testFiles: string[];
  sources: Sources;
}

/** What a package's own files say. */
export interface Conventions {
  packageManager?: string;
  install?: { script: string; folder: string; because: string };
  /** The scripts that its manifest declares, with the words that run one. */
  scripts?: { names: string[]; run: (name: string) => string };
  /** The standard command, where a setting or the toolchain itself gives one. */
  usual?: Entry[];
  /** A command that only the look of the tests suggests. */
  guess?: Entry;
}
