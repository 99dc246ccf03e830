/** The fields that `implement` adds to a report. All are optional. */
export const implementDetails = {};
