import type { Messages } from "../en";

export const terrainData: Messages["terrainData"] = {};
