const [SATURATION, CONTRAST, BRIGHTNESS] = [0.45, 0.85, 1.1];

/**
 * Calms RGBA pixels as the screen's CSS does: `saturate(0.45) contrast(0.85) brightness(1.1)`, by the formulas of
 * Filter Effects 1. It is worked out here because Safari's canvas has no `filter`.
 */
export function toneDown(pixels: Uint8ClampedArray): void {
  for (let at = 0; at < pixels.length; at += 4) {
    const grey = 0.213 * pixels[at] + 0.715 * pixels[at + 1] + 0.072 * pixels[at + 2];
    for (let channel = at; channel < at + 3; channel++) {
      const paler = grey + (pixels[channel] - grey) * SATURATION;
      pixels[channel] = ((paler - 127.5) * CONTRAST + 127.5) * BRIGHTNESS;
    }
  }
}
