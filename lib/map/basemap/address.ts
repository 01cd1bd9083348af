import { fillTemplate, namesTile, tileBbox } from "@/lib/geo/tileAddress";
import type { Tile } from "@/lib/geo/tileAddress";

/** An XYZ template or, with `layers`, the address of a WMS. */
export interface Address {
  url: string;
  layers?: string;
}

export type AddressFault =
  { code: "not-address" | "insecure" | "needs-tile" } | { code: "unknown-placeholder"; text: string };

export const WORLD: Tile = { z: 0, x: 0, y: 0 };

/** Whether tiles can be asked for: a WMS's address is of no use until its layers are named. */
export const isComplete = ({ url, layers }: Address): boolean => Boolean(url) && (Boolean(layers) || namesTile(url));

/** A GetMap request. The address's own parameters stand, such as a key or a format, unless they say what to show. */
function wmsUrl(url: string, layers: string, tile: Tile): string {
  const [path, query = ""] = url.split("#")[0].split(/\?(.*)/);
  const given = [...new URLSearchParams(query)];
  const own = (name: string): string | undefined => given.find(([key]) => key.toUpperCase() === name)?.[1];
  const version = own("VERSION") ?? "1.1.1";
  const request = {
    SERVICE: "WMS",
    REQUEST: "GetMap",
    VERSION: version,
    LAYERS: layers,
    STYLES: own("STYLES") ?? "",
    FORMAT: own("FORMAT") ?? "image/png",
    [version.startsWith("1.3") ? "CRS" : "SRS"]: "EPSG:3857",
    BBOX: tileBbox(tile),
    WIDTH: "256",
    HEIGHT: "256",
  };
  const replaced = new Set([...Object.keys(request), "CRS", "SRS"]);
  const kept = given.filter(([key]) => !replaced.has(key.toUpperCase()));
  return `${path}?${new URLSearchParams([...kept, ...Object.entries(request)])}`;
}

/** `dense` asks for twice the pixels, where the template has `{r}`. */
export function tileUrl({ url, layers }: Address, tile: Tile, dense = false): string {
  const filled = fillTemplate(url, tile, dense);
  return layers ? wmsUrl(filled, layers, tile) : filled;
}

/** The server's name, without any key or password that the address holds. */
export function hostOf(url: string, pageUrl: string): string {
  const filled = fillTemplate(url.replace(/\{(s|switch:[^{}]*)\}\./, ""), WORLD);
  return URL.canParse(filled, pageUrl) ? new URL(filled, pageUrl).host : "";
}

/** Why an address cannot work from the page at `pageUrl`, if that can be told without asking it. */
export function addressFault(url: string, kind: "xyz" | "wms", pageUrl: string): AddressFault | undefined {
  const filled = fillTemplate(url, WORLD);
  const [stray] = /\{[^{}]*\}?|\}/.exec(filled) ?? [];
  if (stray) return { code: "unknown-placeholder", text: stray };
  if (!/^(https?:\/\/|\.?\/)\S+$/i.test(filled) || !URL.canParse(filled, pageUrl)) return { code: "not-address" };
  const { protocol, hostname } = new URL(filled, pageUrl);
  const loopback = ["localhost", "127.0.0.1", "[::1]"].includes(hostname);
  if (protocol === "http:" && pageUrl.startsWith("https:") && !loopback) return { code: "insecure" };
  return kind === "wms" || namesTile(url) ? undefined : { code: "needs-tile" };
}
