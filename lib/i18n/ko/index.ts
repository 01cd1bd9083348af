import type { Messages } from "../en";
import { formats } from "./formats";
import { terms } from "./terms";
import { terrainData } from "./terrainData";

/** Model-translated. Radio terms follow Lee and Kim (2014). */
export const ko: Messages = { terms, formats, terrainData };
