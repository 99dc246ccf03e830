/** The top-level config keys of `implement`. */
export const implementSettings = {};
