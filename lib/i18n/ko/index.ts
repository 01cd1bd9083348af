import type { Messages } from "../en";
import { app, examples, plans, preferences } from "./app";
import { exchange } from "./exchange";
import { floors } from "./floors";
import { formats } from "./formats";
import { map } from "./map";
import { checks, network } from "./network";
import { areas, links, terminals } from "./panel";
import { basemaps, picture } from "./picture";
import { reports } from "./reports";
import { radios, ranges, settings } from "./settings";
import { terms } from "./terms";
import { terrainData } from "./terrainData";
import { verdict } from "./verdict";

/** Model-translated. Radio terms follow Lee and Kim (2014). */
export const ko: Messages = {
  app,
  areas,
  basemaps,
  checks,
  examples,
  exchange,
  floors,
  formats,
  links,
  map,
  network,
  picture,
  plans,
  preferences,
  radios,
  ranges,
  reports,
  settings,
  terminals,
  terms,
  terrainData,
  verdict,
};
