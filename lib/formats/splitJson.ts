import { FormatError } from "./failure";
import { MAX_ROWS } from "./limits";

export interface SplitJson<Name extends string> {
  /** The document with the named lists left empty. */
  rest: Blob;
  /** The text of each item of those lists, as a slice of the file. */
  lists: Partial<Record<Name, Blob[]>>;
}

const STEP_BYTES = 1 << 22;
/** Longer than any list's name. */
const KEY_LENGTH = 32;
const [QUOTE, BACKSLASH, COMMA, SPACE, OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = new TextEncoder().encode(
  '"\\, []{}',
);

/**
 * Takes the named top-level lists out of a JSON object in UTF-8, reading a few MB at a time. So a file may be far larger
 * than the longest string. It only finds the cuts: whether each part is sound JSON shows when that part is parsed.
 */
export async function splitJson<Name extends string>(
  file: Blob,
  names: Name[],
  stepBytes = STEP_BYTES,
): Promise<SplitJson<Name>> {
  const rest: Blob[] = [];
  const lists: SplitJson<Name>["lists"] = {};
  let [depth, inString, escaped, key] = [0, false, false, ""];
  /** The list that is being cut up, where the part in hand began, and whether that part is only white space. */
  let [items, from, blank]: [Blob[] | undefined, number, boolean] = [undefined, 0, true];

  for (let offset = 0; offset < file.size; offset += stepBytes) {
    const bytes = new Uint8Array(await file.slice(offset, offset + stepBytes).arrayBuffer());
    for (let i = 0; i < bytes.length; i++) {
      const byte = bytes[i];
      if (inString) {
        inString = escaped || byte !== QUOTE;
        escaped = !escaped && byte === BACKSLASH;
        if (inString && depth === 1 && key.length < KEY_LENGTH) key += String.fromCharCode(byte);
        continue;
      }
      if (items && depth === 2 && (byte === COMMA || byte === CLOSE_LIST)) {
        if (!blank && items.push(file.slice(from, offset + i)) > MAX_ROWS) {
          throw new FormatError({ code: "too-many-rows", limit: MAX_ROWS });
        }
        [items, from, blank] = byte === COMMA ? [items, offset + i + 1, true] : [undefined, offset + i, true];
      } else if (byte > SPACE) blank = false;

      if (byte === QUOTE) {
        inString = true;
        if (depth === 1) key = "";
      } else if (byte === CLOSE_LIST || byte === CLOSE_OBJECT) depth--;
      else if (byte === OPEN_LIST || byte === OPEN_OBJECT) depth++;

      if (byte === OPEN_LIST && depth === 2 && names.includes(key as Name)) {
        rest.push(file.slice(from, offset + i + 1));
        [items, from, blank] = [(lists[key as Name] = []), offset + i + 1, true];
      }
    }
  }
  return { rest: new Blob(items ? rest : [...rest, file.slice(from)]), lists };
}
