import type { TileDecoder } from "@/lib/terrain/terrarium";
import { Lane } from "./lane";

const lane = new Lane();

/** Decoding one 512 px WebP takes long enough to stall the page, so elevation tiles have a worker of their own. */
export const decodeInWorker: TileDecoder = (encoded, zoom) =>
  lane.run(undefined, (tasks) => tasks.decodeTile(encoded, zoom));
