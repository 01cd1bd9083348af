import type { Messages } from "../en";

export const picture: Messages["picture"] = {};

export const basemaps: Messages["basemaps"] = {};
