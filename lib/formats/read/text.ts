import { FormatError } from "../failure";
import type { Encoding } from "../types";
import type { ImportNote } from "@/lib/i18n/codes/imports";
import { decodeCp949, decodeWindows1252, looksLikeCp949 } from "./codePages";

export interface DecodedText {
  text: string;
  /** Undefined for one that an XML file declares and the preview does not offer. */
  encoding?: Encoding;
  notes: ImportNote[];
}

const SAMPLE_BYTES = 4096;
const REPLACEMENT = "\ufffd";

const NAMES: Record<Encoding, string> = {
  "utf-8": "UTF-8",
  "utf-16le": "UTF-16",
  "utf-16be": "UTF-16",
  "euc-kr": "CP949",
  "windows-1252": "Windows-1252",
  "windows-1250": "Windows-1250",
  "windows-1251": "Windows-1251",
  "windows-1253": "Windows-1253",
  "windows-1254": "Windows-1254",
  "windows-1257": "Windows-1257",
  gb18030: "GBK",
  big5: "Big5",
  shift_jis: "Shift JIS",
};

function decode(bytes: Uint8Array, label: string): string {
  if (/^(?:euc-kr|cp949|ms949|uhc|ks_c_5601-1987)$/i.test(label)) return decodeCp949(bytes);
  if (/^(?:windows-1252|cp1252|iso-8859-1|latin-?1|us-ascii)$/i.test(label)) return decodeWindows1252(bytes);
  try {
    return new TextDecoder(label).decode(bytes);
  } catch {
    throw new FormatError({ code: "unknown-encoding", value: label });
  }
}

/** UTF-16 shows by its byte-order mark, or by the zero beside each digit and comma. */
function utf16Of(bytes: Uint8Array): Encoding | undefined {
  const mark = bytes[0] * 256 + bytes[1];
  const next = bytes[2] * 256 + bytes[3];
  if ((mark === 0xfffe && next === 0) || (mark === 0 && next === 0xfeff)) {
    throw new FormatError({ code: "unknown-encoding", value: "UTF-32" });
  }
  if (mark === 0xfffe || mark === 0xfeff) return mark === 0xfffe ? "utf-16le" : "utf-16be";
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const [even, odd] = [0, 1].map((side) => sample.filter((byte, i) => byte === 0 && i % 2 === side).length);
  if (Math.abs(odd - even) < sample.length / 6) return undefined;
  return odd > even ? "utf-16le" : "utf-16be";
}

function isValid(bytes: Uint8Array, label: string): boolean {
  try {
    new TextDecoder(label, { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

/** True of UTF-8 with a few damaged bytes too. Another code page forms a valid sequence only by chance. */
function isUtf8(bytes: Uint8Array): boolean {
  if (isValid(bytes, "utf-8")) return true;
  const text = new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes);
  let balance = 0;
  for (let i = 0; i < text.length; i++) {
    if (text[i] === REPLACEMENT) balance -= 2;
    else if (text[i] > "\x7f") balance++;
  }
  return balance >= 0 || text.startsWith("\ufeff");
}

/** Fixed-width exports pad with zeros, and DOS programs end with Ctrl+Z. Text has hardly any other control character. */
function isBinary(text: string): boolean {
  const sample = text.slice(0, SAMPLE_BYTES).replaceAll("\0", "");
  const controls = sample.replace(/[\P{Cc}\s]/gu, "");
  return controls.length > 2 + sample.length / 20;
}

function declaredEncoding(bytes: Uint8Array): string | undefined {
  const head = new TextDecoder().decode(bytes.subarray(0, 200));
  return /^\s*<\?xml[^>]*encoding\s*=\s*["'](?!utf)([\w.:-]+)/i.exec(head)?.[1];
}

/** A file's text. A code page that had to be guessed, and bytes that do not fit it, are noted. */
export function decodeText(bytes: Uint8Array, chosen?: Encoding): DecodedText {
  const known = chosen ?? utf16Of(bytes) ?? (isUtf8(bytes) ? "utf-8" : undefined);
  const declared = known ? undefined : declaredEncoding(bytes);
  const encoding = known ?? (looksLikeCp949(bytes) ? "euc-kr" : "windows-1252");
  const decoded = decode(bytes, declared ?? encoding);
  if (!chosen && isBinary(decoded)) throw new FormatError({ code: "not-text" });
  // Files that were joined hold more byte-order marks.
  const unpadded = decoded.replace(/(?<=^|\n)\ufeff+|\0+/g, "");
  const text = unpadded.endsWith("\x1a") ? unpadded.slice(0, -1) : unpadded;
  const notes: ImportNote[] = [];
  if (!known && !declared) notes.push({ code: "guessed-encoding", encoding: NAMES[encoding] });
  const damaged = text.includes(REPLACEMENT) && !(known && isValid(bytes, known));
  if (damaged) notes.push({ code: "damaged-text", encoding: declared ?? NAMES[encoding] });
  return { text, encoding: declared ? undefined : encoding, notes };
}
