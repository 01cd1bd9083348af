export const terrainData = {};
