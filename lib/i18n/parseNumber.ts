/** A typed number, with a decimal point or comma. NaN for anything else, and for "1,500", which reads two ways. */
export function parseNumber(text: string): number {
  const plain = text.normalize("NFKC").trim().replace("−", "-");
  if (/^[+-]?[1-9]\d{0,2},\d{3}$/.test(plain)) return NaN;
  return /^[+-]?(\d+[.,]?\d*|[.,]\d+)$/.test(plain) ? Number(plain.replace(",", ".")) : NaN;
}
