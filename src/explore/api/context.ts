import type { Change } from "../../repo/change.ts";
import type { ExploreContext } from "../context.ts";

export interface ApiContext extends ExploreContext {
  change: (selection?: { base?: string }) => Promise<Change>;
}

export interface ApiOptions {
  openapi?: string;
  allowWrites: boolean;
  base?: string;
  depth: "standard" | "deep";
  baseline?: string;
  writeBaseline: boolean;
}
