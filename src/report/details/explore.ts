/** The fields that `explore` adds to a report. All are optional. */
export const exploreDetails = {};
