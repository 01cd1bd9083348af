export const sop = {};
