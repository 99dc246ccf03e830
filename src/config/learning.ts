/** The top-level config keys of `learning`. */
export const learningSettings = {};
