import type { Messages } from "../en";

export const formats: Messages["formats"] = {};
