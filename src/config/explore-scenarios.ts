/** Keys under `explore`. */
export const scenarioSettings = {};
