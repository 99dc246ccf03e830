/** The fields that `run` adds to a report. All are optional. */
export const runDetails = {};
