/** The start of a text, of at most `most` by `measure`, and never cut inside a letter or an emoji. */
export function clipped(text: string, most: number, measure = (part: string): number => part.length): string {
  let kept = "";
  for (const { segment } of new Intl.Segmenter().segment(text.slice(0, 2 * most))) {
    if (measure(kept + segment) > most) break;
    kept += segment;
  }
  return kept;
}
