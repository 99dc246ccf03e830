/** The fields that `patch` adds to a report. All are optional. */
export const patchDetails = {};
