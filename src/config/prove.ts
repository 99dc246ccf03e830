/** The top-level config keys of `prove`. */
export const proveSettings = {};
