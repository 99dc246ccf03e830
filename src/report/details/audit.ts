/** The fields that `audit` adds to a report. All are optional. */
export const auditDetails = {};
