import { formats } from "./formats";
import { terms } from "./terms";
import { terrainData } from "./terrainData";

/** The English catalogue. Its shape is the type that every other language must fill. */
export const en = { terms, formats, terrainData };

export type Messages = typeof en;
