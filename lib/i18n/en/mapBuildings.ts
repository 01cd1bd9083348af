import { byCode } from "../byCode";
import type { BuildingsFailure } from "../codes/buildings";

export const mapBuildings = {
  failure: byCode<BuildingsFailure>({
    "no-source": "This site has no online map of buildings. Add a PMTiles basemap under “Language, units and map”.",
    private: "Private mode allows no online map of buildings. Add a PMTiles basemap under “Language, units and map”.",
    "no-file": "This device holds no file of buildings. Add one in the plan's settings.",
    "no-building": "The map shows no building there.",
    cut: "The map holds only part of that building.",
    damaged: ({ name }) => `${name} is damaged, cut short or no longer readable.`,
    "not-vector": ({ name }) => `${name} holds pictures, not the outlines of buildings.`,
    "no-layer": ({ name }) => `${name} has no layer of buildings.`,
    "too-coarse": ({ name }) =>
      `${name} is too coarse to show single buildings. That takes zoom 15 in a Protomaps map, and zoom 14 in others.`,
    "no-polygons": ({ name }) => `${name} holds no polygons.`,
    elsewhere: ({ name }) => `${name} does not cover this place.`,
    unreachable: ({ name }) => `The map of buildings at ${name} could not be reached.`,
    timeout: ({ name }) => `The map of buildings at ${name} did not answer in time.`,
    unreadable: ({ name }) => `${name} sent something other than a map of buildings.`,
    refused: ({ name, status }) => `The map of buildings at ${name} refused the request (HTTP ${status}).`,
    "footprint-limit": ({ limit }) =>
      `No more than ${limit.toLocaleString("en")} buildings are loaded at once. Those farthest from the terminals are left out.`,
    "area-limit":
      "The plan is too wide for all of its buildings to be loaded. Those farthest from the terminals are left out.",
  }),
};

export type BuildingsText = typeof mapBuildings;
