/** The top-level config keys of `github`. */
export const githubSettings = {};
