/** The top-level config keys of `triage`. */
export const triageSettings = {};
