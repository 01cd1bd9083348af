export const picture = {};

export const basemaps = {};
