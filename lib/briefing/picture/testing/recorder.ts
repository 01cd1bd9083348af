/** A context whose letters are all 0.55 em wide, and which records where on the page each text is painted. */
export function recorder() {
  const boxes = [];
  const saved = [];
  let origin = { x: 0, y: 0, scale: 1 };
  const state = {
    font: "10px x",
    textAlign: "left",
    textBaseline: "alphabetic",
    measureText: (text) => ({ width: text.length * 0.55 * Number(/([\d.]+)px/.exec(state.font)[1]) }),
    save: () => saved.push(origin),
    restore: () => (origin = saved.pop()),
    translate: (x, y) => (origin = { ...origin, x: origin.x + x * origin.scale, y: origin.y + y * origin.scale }),
    scale: (factor) => (origin = { ...origin, scale: origin.scale * factor }),
    fillText(text, x, y) {
      const [{ width }, height] = [state.measureText(text), state.measureText("x").width / 0.55];
      const left = x - width * { left: 0, center: 0.5, right: 1 }[state.textAlign];
      const top = y - height * { top: 0, middle: 0.5, alphabetic: 0.8 }[state.textBaseline];
      const { scale } = origin;
      boxes.push({
        text,
        x: origin.x + left * scale,
        y: origin.y + top * scale,
        width: width * scale,
        height: height * scale,
      });
    },
  };
  return { boxes, ctx: new Proxy(state, { get: (target, key) => target[key] ?? (() => undefined) }) };
}
