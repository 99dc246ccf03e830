/** Keys under `explore`. */
export const apiSettings = {};

/** Top-level keys. */
export const monitorSettings = {};
