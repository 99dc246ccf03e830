/** The top-level config keys of `run`. */
export const runSettings = {};
