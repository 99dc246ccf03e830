import { findLoweredGates } from "../gates/index.ts";
import type { Rule } from "../rule.ts";

export const gateLowered: Rule = { id: "gate-lowered", severity: "high", onFiles: findLoweredGates };
