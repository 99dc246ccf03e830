export const scenarioDetails = {};
