import * as z from "zod/mini";
import { BUILT_IN_RADIOS } from "@/lib/plan/defaults";
import { radioTypeSchema } from "@/lib/plan/schema";
import type { RadioType } from "@/lib/plan/schema";
import shipped from "@/public/config.json";

const tiles = { url: z.string(), attribution: z.string(), maxZoom: z.int().check(z.gte(0), z.lte(24)) };

const configSchema = z.strictObject({
  privateMode: z.boolean(),
  /** The first is the default. One with `layers` is a WMS. */
  basemaps: z.array(z.strictObject({ name: z.string(), ...tiles, layers: z.optional(z.string()) })),
  /** `surfaceModel` says that its heights include roofs and trees. */
  elevation: z.nullable(z.strictObject({ ...tiles, surfaceModel: z.optional(z.boolean()) })),
  /** Vector tiles that hold footprints: the address of a TileJSON, or one with {z}, {x} and {y}. */
  buildings: z.nullable(z.strictObject({ ...tiles, maxZoom: z.optional(tiles.maxZoom) })),
  placeSearch: z.nullable(z.string()),
  radios: z.array(radioTypeSchema),
  /** What a template file holds. It is checked apart, so that a fault in it costs no other key. */
  template: z.optional(z.unknown()),
});

/** What an agency sets in `config.json`, beside the static build. */
export type Config = z.infer<typeof configSchema>;
export type TileService = Config["basemaps"][number];

/** In force until the file is read, and where it cannot be: it may have asked for privacy. */
export const CLOSED_CONFIG: Config = { ...shipped, privateMode: true };

/** Keys that the file leaves out keep their shipped values. `fault` names what is wrong with a file that is not used. */
export function parseConfig(text: string): { config?: Config; fault?: string } {
  try {
    const parsed = configSchema.safeParse({ ...shipped, ...JSON.parse(text) });
    if (parsed.success) return { config: parsed.data };
    const [issue] = parsed.error.issues;
    return { fault: (issue.code === "unrecognized_keys" ? [...issue.path, issue.keys[0]] : issue.path).join(".") };
  } catch (error) {
    return { fault: (error as Error).message };
  }
}

/** A file that names the default service need not say what is known of it. */
export function isSurfaceModel({ elevation }: Config): boolean {
  return elevation?.surfaceModel ?? elevation?.url === shipped.elevation.url;
}

/** The radio types of a new plan: the built-in ones, which the agency's replace by id or add to. */
export function defaultRadios(config: Config): RadioType[] {
  return [...new Map([...BUILT_IN_RADIOS, ...config.radios].map((radio) => [radio.id, radio])).values()];
}
