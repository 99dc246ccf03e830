export const apiDetails = {};
