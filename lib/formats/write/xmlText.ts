const ESCAPES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", "\r": "&#13;" };
/** Control characters and half surrogates, which XML 1.0 cannot hold in any spelling. */
const FORBIDDEN = /[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

export const XML_HEAD = '<?xml version="1.0" encoding="UTF-8"?>';

export const escapeXml = (text: string): string =>
  text.replace(FORBIDDEN, " ").replace(/[&<>"\r]/g, (char) => ESCAPES[char]);

/** An element that holds text. */
export const leaf = (tag: string, text: string | number = ""): string => `<${tag}>${escapeXml(String(text))}</${tag}>`;

/** An XML decimal has no exponent. */
export const decimal = (deg: number): string => (deg !== 0 && Math.abs(deg) < 1e-6 ? deg.toFixed(15) : String(deg));
