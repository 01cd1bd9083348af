import type { Messages } from "../en";

export const sop: Messages["sop"] = {};
