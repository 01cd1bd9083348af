import { phaseText } from "@/lib/i18n/phaseText";
import { LIGHT, strokePath } from "@/lib/map/paint/brush";
import type { Brush, Pen } from "@/lib/map/paint/brush";
import { linkPens } from "@/lib/map/paint/links";
import { row, stack, textBlock, textWidthPx } from "../picture/blocks";
import type { Block, TextStyle } from "../picture/blocks";
import { inRowsOf } from "../sop/document";
import { bottomOf, evenColumns, fillColumns } from "./columns";
import type { Measure, Row } from "./columns";
import { LINE_STATUSES, withBelow } from "./nodes";
import type { Diagram, DiagramNode, LineStatus } from "./nodes";

/** Lengths in ems of the diagram's text. */
const EM = {
  leastColumn: 19,
  narrowest: 17,
  mostColumn: 30,
  gutter: 0.9,
  line: 2.7,
  indent: 2.2,
  pad: 0.28,
  gap: 0.4,
  bus: 1,
};
/** About 8 pt. What does not fit at this size takes more sheets. */
const LEAST_FONT_PX = 11;

const pens = linkPens(LIGHT);
const PENS: Record<LineStatus, Pen> = {
  reliable: pens.reliable,
  likely: pens.likely,
  unknown: { colour: LIGHT.muted, widthPx: 2.2, dash: [3, 3] },
  marginal: { ...pens.marginal, dash: [6, 4] },
  "voice-relay": pens["one-way"],
  none: pens["out-of-range"],
};
const TRUNK: Pen = { colour: LIGHT.muted, widthPx: 1 };

/** A line in its status. One that fails is crossed out. */
function paintLine(brush: Brush, status: LineStatus, [fromX, toX, y]: number[]): void {
  const line = (pen: Pen, x1: number, y1: number, x2: number, y2: number): void =>
    strokePath(
      brush,
      [
        { x: x1, y: y1 },
        { x: x2, y: y2 },
      ],
      pen,
    );
  line(PENS[status], fromX, y, toX, y);
  const [x, arm] = [(fromX + toX) / 2, 4.5 * brush.size];
  if (status === "none")
    for (const side of [arm, -arm])
      line({ colour: PENS.none.colour, widthPx: 2.4 }, x - arm, y - side, x + arm, y + side);
}

function boxBlock(
  { ctx, wording }: Brush,
  node: DiagramNode,
  continued: boolean,
  widthPx: number,
  fontPx: number,
): Block {
  const { name, duty, detail, status, colour, idle } = node;
  const [padPx, leftPx] = [EM.pad * fontPx, 0.75 * fontPx];
  const roomPx = widthPx - leftPx - padPx;
  const strong: TextStyle = { fontPx, colour: idle || continued ? LIGHT.muted : LIGHT.ink, weight: 650 };
  const plain: TextStyle = { fontPx: 0.92 * fontPx, colour: LIGHT.ink };
  const doubt =
    status && status !== "reliable" ? { colour: status === "none" ? PENS.none.colour : LIGHT.ink, weight: 650 } : {};
  const namePx = textWidthPx(ctx, name, strong) + 0.5 * fontPx;
  const [nameBlock, dutyBlock] = [textBlock(ctx, name, roomPx, strong), textBlock(ctx, duty, roomPx, plain)];
  const words = continued
    ? textBlock(ctx, phaseText(wording).diagram.continued(name), roomPx, strong)
    : stack([
        namePx + textWidthPx(ctx, duty, plain) <= roomPx
          ? row([
              [nameBlock, 0],
              [dutyBlock, namePx, 0.08 * fontPx],
            ])
          : stack([nameBlock, dutyBlock]),
        textBlock(ctx, detail, roomPx, { ...plain, colour: LIGHT.muted, ...doubt }),
      ]);
  const heightPx = words.heightPx + 2 * padPx;
  return {
    heightPx,
    paint(x, y) {
      ctx.beginPath();
      ctx.roundRect(x, y, widthPx, heightPx, 0.3 * fontPx);
      ctx.fillStyle = node.children.length && !idle && !continued ? "#eff3f8" : LIGHT.halo;
      ctx.fill();
      ctx.setLineDash(idle || continued ? [3, 3] : []);
      Object.assign(ctx, { strokeStyle: status === "none" && !continued ? PENS.none.colour : "#aab3bd", lineWidth: 1 });
      ctx.stroke();
      ctx.setLineDash([]);
      ctx.fillStyle = colour ?? LIGHT.halo;
      if (!continued && colour) ctx.fillRect(x + 0.2 * fontPx, y + padPx, 0.28 * fontPx, words.heightPx);
      words.paint(x + leftPx, y + padPx);
    },
  };
}

/** The diagram at one size of text and width of column. */
interface Sized {
  /** The room that command takes above the columns. */
  headPx: number;
  measure: Measure;
  sheet(columns: Row[][]): Block;
}

function sizedAt(plainBrush: Brush, { command }: Diagram, widthPx: number, fontPx: number, count: number): Sized {
  const brush = { ...plainBrush, size: Math.min(1.2, fontPx / 13) };
  const gutterPx = EM.gutter * fontPx;
  const columnPx = Math.min(EM.mostColumn * fontPx, (widthPx + gutterPx) / count - gutterPx);
  const leftOf = (depth: number): number => ((command ? EM.line : 0) + depth * (EM.indent + 0.6)) * fontPx;
  const boxes = new Map<DiagramNode, Block[]>();
  const boxOf = ({ node, depth, continued = false }: Parameters<Measure>[0]): Block => {
    const known = boxes.get(node) ?? [];
    boxes.set(node, known);
    return (known[2 * depth + Number(continued)] ??= boxBlock(
      brush,
      node,
      continued,
      columnPx - leftOf(depth),
      fontPx,
    ));
  };
  const head = command && boxBlock(brush, { ...command, children: [command] }, false, columnPx, 1.1 * fontPx);
  const headPx = head ? head.heightPx + 1.5 * EM.bus * fontPx : 0;
  const trunk = (...points: number[][]): void =>
    strokePath(
      brush,
      points.map(([x, y]) => ({ x, y })),
      TRUNK,
    );

  const paintColumn = (column: Row[], x: number, y: number): void => {
    for (const each of column) {
      const { node, depth, topPx, parent, continued } = each;
      const middleY = y + topPx + boxOf(each).heightPx / 2;
      const fromX = parent ? x + leftOf(parent.depth) + 0.6 * fontPx : x;
      const fromY = parent ? y + parent.topPx + boxOf(parent).heightPx : y - 0.5 * EM.bus * fontPx;
      if (node.status && !continued) {
        trunk([fromX, fromY], [fromX, middleY]);
        paintLine(brush, node.status, [fromX, x + leftOf(depth), middleY]);
      }
      boxOf(each).paint(x + leftOf(depth), y + topPx);
    }
  };
  const sheet = (columns: Row[][]): Block => ({
    heightPx: headPx + Math.max(...columns.map(bottomOf)),
    paint(x, y) {
      const startX = x + (widthPx + gutterPx - columns.length * (columnPx + gutterPx)) / 2;
      const [middleX, busY] = [x + widthPx / 2, y + headPx - 0.5 * EM.bus * fontPx];
      columns.forEach((column, i) => {
        const columnX = startX + i * (columnPx + gutterPx);
        if (head && column.some(({ node, depth, continued }) => node.status && !depth && !continued))
          trunk([middleX, y + head.heightPx], [middleX, busY], [columnX, busY]);
        paintColumn(column, columnX, y + headPx);
      });
      head?.paint(middleX - columnPx / 2, y);
    },
  });
  const measure: Measure = (each) => boxOf(each).heightPx + EM.gap * fontPx;
  return { headPx, measure, sheet };
}

export interface DiagramRoom {
  widthPx: number;
  heightPx: number;
  mostFontPx: number;
}

/** The diagram in the largest text that fits one sheet, or else on as many sheets as it takes. No name is cut or left out. */
export function diagramSheets(brush: Brush, diagram: Diagram, { widthPx, heightPx, mostFontPx }: DiagramRoom): Block[] {
  const { branches } = diagram;
  for (let fontPx = Math.max(LEAST_FONT_PX, Math.round(mostFontPx)); ; fontPx--) {
    const columnEm = fontPx > LEAST_FONT_PX ? EM.leastColumn : EM.narrowest;
    const count = Math.max(1, Math.floor(widthPx / (columnEm * fontPx)));
    // A few branches get wide columns, and many, or one long one, get all that there is room for.
    for (const wanted of new Set([Math.max(1, Math.min(count, branches.length)), count])) {
      const { headPx, measure, sheet } = sizedAt(brush, diagram, widthPx, fontPx, wanted);
      const columns = evenColumns(branches, wanted, heightPx - headPx, measure);
      if (columns && columns.length < wanted && fontPx > LEAST_FONT_PX) {
        const wider = sizedAt(brush, diagram, widthPx, fontPx, columns.length);
        const fewer = evenColumns(branches, columns.length, heightPx - wider.headPx, wider.measure);
        if (fewer) return [wider.sheet(fewer)];
      }
      if (columns) return [sheet(columns)];
      if (fontPx <= LEAST_FONT_PX && wanted === count)
        return inRowsOf(count, fillColumns(branches, heightPx - headPx, measure, false)).map(sheet);
    }
  }
}

/** A sample of each kind of line that the diagram has, in as many rows as it takes. */
export function keyBlock(brush: Brush, { branches }: Diagram, widthPx: number, fontPx: number): Block {
  const used = new Set(withBelow(branches).map(({ node }) => node.status));
  const style: TextStyle = { fontPx, colour: LIGHT.ink };
  const samplePx = 3 * fontPx;
  const cells: Parameters<typeof row>[0] = [];
  let [leftPx, topPx] = [0, 0];
  for (const status of LINE_STATUSES.filter((each) => used.has(each))) {
    const text = phaseText(brush.wording).diagram.status[status];
    const wholePx = samplePx + textWidthPx(brush.ctx, text, style) + 2 * fontPx;
    if (leftPx + wholePx > widthPx) [leftPx, topPx] = [0, topPx + 1.5 * fontPx];
    const sample: Block = {
      heightPx: 0,
      paint: (x, y) => paintLine(brush, status, [x, x + samplePx, y + 0.68 * fontPx]),
    };
    cells.push(
      [sample, leftPx, topPx],
      [textBlock(brush.ctx, text, widthPx, style), leftPx + samplePx + 0.5 * fontPx, topPx],
    );
    leftPx += wholePx;
  }
  return row(cells);
}
