import type { Rule } from "../rule.ts";
import { findUntestedChanges } from "../untested/index.ts";

export const untestedChange: Rule = { id: "untested-change", severity: "medium", onFiles: findUntestedChanges };
