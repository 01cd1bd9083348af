export const PICTURE_FILE = /\.(?:png|jpe?g)$/i;
export const WORLD_FILE = /\.(?:pgw|pngw|jgw|jpe?gw|jpw|tfw|wld)$/i;

export const stemOf = (fileName: string): string => fileName.replace(/\.[^./]+$/, "");
