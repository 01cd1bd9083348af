import { deflateSync } from "fflate";
import type { Plan } from "@/lib/plan/schema";
import { inflateWithin } from "./bytes";
import { crc32 } from "./crc32";
import { FormatError } from "./failure";
import { parseJson } from "./json";
import { BYTES_PER_MB, MAX_SHARE_MB } from "./limits";
import { openPlan } from "./planFile";

const PREFIX = "plan=";
const SHARE_VERSION = 1;
const LIMIT_BYTES = MAX_SHARE_MB * BYTES_PER_MB;
/** Chromium opens no longer address than 2 MB; the rest is room for the site's own. */
const LONGEST_FRAGMENT = 2_000_000;

const tooLarge = (): FormatError => new FormatError({ code: "share-too-large", limitMb: MAX_SHARE_MB });
const checksum = (packed: Uint8Array): string => crc32(packed).toString(16).padStart(8, "0");

function toBase64Url(bytes: Uint8Array): string {
  const binary = Array.from(bytes, (byte) => String.fromCharCode(byte)).join("");
  return btoa(binary).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

function fromBase64Url(text: string): Uint8Array {
  return Uint8Array.from(atob(text.replaceAll("-", "+").replaceAll("_", "/")), (char) => char.charCodeAt(0));
}

/** `plan=VERSION.LENGTH.DATA.CRC`, for a link's fragment. It ends in a letter or digit, which chat apps do not trim. */
export function encodeShare(plan: Plan): string {
  const json = new TextEncoder().encode(JSON.stringify(openPlan(plan)));
  if (json.length > LIMIT_BYTES) throw tooLarge();
  const packed = deflateSync(json, { level: 9 });
  const data = toBase64Url(packed);
  if (data.length > LONGEST_FRAGMENT) throw tooLarge();
  return `${PREFIX}${SHARE_VERSION}.${data.length}.${data}.${checksum(packed)}`;
}

function unpack(data: string, crc: string): Uint8Array | undefined {
  try {
    const packed = fromBase64Url(data);
    if (checksum(packed) === crc) return inflateWithin(packed, LIMIT_BYTES);
  } catch {
    // Reported below, like a wrong checksum.
  }
  throw new FormatError({ code: "share-damaged" });
}

/** The plan in a link's fragment, with or without its "#". */
export function decodeShare(fragment: string): Plan {
  if (fragment.length > 2 * LIMIT_BYTES) throw tooLarge();
  // Mail programs break long lines, and some escape the equals sign.
  const text = fragment.replace(/^#|\s|%(?:20|0A|0D)/gi, "").replace(/%3D/i, "=");
  if (!text.startsWith(PREFIX))
    throw new FormatError({ code: PREFIX.startsWith(text) ? "share-cut-off" : "share-damaged" });
  const [version, length, data = "", tail] = text.slice(PREFIX.length).split(".", 4);
  if (Number(version) > SHARE_VERSION) throw new FormatError({ code: "share-too-new" });
  const crc = /^\w{0,8}/.exec(tail ?? "")?.[0] ?? "";
  if (crc.length < 8 && !(data.length > Number(length))) throw new FormatError({ code: "share-cut-off" });
  if (Number(version) !== SHARE_VERSION || data.length !== Number(length))
    throw new FormatError({ code: "share-damaged" });
  const json = unpack(data, crc);
  if (!json) throw tooLarge();
  return openPlan(parseJson(new TextDecoder().decode(json)));
}
