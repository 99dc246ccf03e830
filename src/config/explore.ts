/** The top-level config keys of `explore`. */
export const exploreSettings = {};
