import { MAX_PICTURE_SIDE_PX } from "@/lib/plan/pictures";
import type { Pictures } from "@/lib/plan/pictures";
import { FormatError } from "../failure";
import { readHeader } from "./header";
import { hashOf, MAX_PICTURE_BYTES } from "./keep";

// A plan file and a backup carry their pictures in a top-level list, `pictures`, each as `{ hash, base64 }`.

/** A multiple of three, so that the pieces' base64 can be joined. */
const PIECE_BYTES = 3 * 8192;
/** Room for an entry's base64, which takes four bytes for three, and for what stands round it. */
const MAX_ENTRY_BYTES = 1.5 * MAX_PICTURE_BYTES;

async function entryOf(hash: string, picture: Blob): Promise<Blob> {
  const bytes = new Uint8Array(await picture.arrayBuffer());
  const pieces = Array.from({ length: Math.ceil(bytes.length / PIECE_BYTES) }, (_, i) =>
    btoa(Reflect.apply(String.fromCharCode, undefined, bytes.subarray(i * PIECE_BYTES, (i + 1) * PIECE_BYTES))),
  );
  return new Blob([`{"hash":"${hash}","base64":"${pieces.join("")}"}`]);
}

/** `,"pictures":[…]`, to stand before a document's closing brace. Empty with no pictures. It is never one string. */
export async function pictureList(pictures: Pictures): Promise<BlobPart[]> {
  const parts: BlobPart[] = [];
  for (const [hash, picture] of pictures) {
    parts.push(parts.length ? ",\n" : ',\n"pictures":[\n', await entryOf(hash, picture));
  }
  return parts.length ? [...parts, "\n]"] : [];
}

/** A plan's text as a plan file that carries `pictures`. Text that is cut off is left as it is. */
export async function withPictures(json: string, pictures: Pictures): Promise<Blob> {
  const text = json.trimEnd();
  const list = text.endsWith("}") ? await pictureList(pictures) : [];
  return new Blob(list.length ? [text.slice(0, -1).trimEnd(), ...list, "}\n"] : [json], { type: "application/json" });
}

async function decoded(entry: Blob): Promise<[hash: string, picture: Blob] | undefined> {
  if (entry.size > MAX_ENTRY_BYTES) return undefined;
  const { hash, base64 } = JSON.parse(await entry.text());
  const binary = atob(base64);
  const bytes = new Uint8Array(binary.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = binary.charCodeAt(i);
  const { type, widthPx, heightPx } = readHeader(bytes);
  const fits = bytes.length <= MAX_PICTURE_BYTES && Math.max(widthPx, heightPx) <= MAX_PICTURE_SIDE_PX;
  return fits && hashOf(bytes) === hash ? [hash, new Blob([bytes], { type })] : undefined;
}

/** One entry of the list. Throws a FormatError unless it is within the limits, and is what its hash says. */
export async function readCarried(entry: Blob): Promise<[hash: string, picture: Blob]> {
  const picture = await decoded(entry).catch(() => undefined);
  if (!picture) throw new FormatError({ code: "bad-carried-picture" });
  return picture;
}
