/** The repository files that one file loads, and those it swaps for mocks. */
export interface Imports {
  loaded: string[];
  mocked?: string[];
  /** Set for a source file with tests of its own inside. */
  hasInlineTests?: boolean;
}

/** One language's way to find and resolve imports. It reads text, not syntax trees, to get through whole repositories. */
export interface ImportReader {
  resolve(fromPath: string, specifier: string): Promise<string[]> | string[];
  read(path: string, text: string): Promise<Imports> | Imports;
}
