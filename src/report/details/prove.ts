/** The fields that `prove` adds to a report. All are optional. */
export const proveDetails = {};
