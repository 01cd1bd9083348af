/** A typed number, with a decimal point or comma, and perhaps its field's unit. NaN for anything else, and for "1,500", which reads two ways. */
export function parseNumber(text: string, unit = ""): number {
  const plain = text
    .normalize("NFKC")
    .trim()
    .replace("−", "-")
    .replace(new RegExp(`\\s*${unit}$`, "i"), "");
  if (/^[+-]?[1-9]\d{0,2},\d{3}$/.test(plain)) return NaN;
  return /^[+-]?(\d+[.,]?\d*|[.,]\d+)$/.test(plain) ? Number(plain.replace(",", ".")) : NaN;
}
