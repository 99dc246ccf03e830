/** The fields that `model` adds to a report. All are optional. */
export const modelDetails = {};
