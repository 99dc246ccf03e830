/** The top-level config keys of `audit`. */
export const auditSettings = {};
export const AUDIT_RULE_IDS = [] as const;
