/** The top-level config keys of `model`. */
export const modelSettings = {};
export const MODEL_RULE_IDS = [] as const;
