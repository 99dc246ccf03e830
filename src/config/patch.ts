/** The top-level config keys of `patch`. */
export const patchSettings = {};
