import { BorderStyle, LevelFormat, LineRuleType } from "docx";
import type { IBorderOptions, INumberingOptions, IParagraphStyleOptions, IStylesOptions } from "docx";
import type { Tone } from "@/lib/words/sentences";

export const COLOURS = {
  ink: "17212B",
  muted: "4F5A66",
  navy: "1F3A5F",
  line: "C9D0D8",
  edge: "7D8894",
  wash: "EEF2F6",
} as const;

export const TONE_COLOURS: Record<Tone, string> = { good: "0A6F54", note: "4F5A66", warning: "8F5500", bad: "B5341C" };
/** A statement's bullet says its tone without colour. */
export const TONE_MARKS: Record<Tone, string> = { good: "●", note: "•", warning: "▲", bad: "■" };

const TWIPS_PER_PT = 20;
export const twips = (mm: number): number => Math.round((mm * 1440) / 25.4);

export const rule = (color: string, widthPt = 0.5): IBorderOptions => ({
  style: BorderStyle.SINGLE,
  size: widthPt * 8,
  color,
});
export const NO_RULE: IBorderOptions = { style: BorderStyle.NONE, size: 0, color: "auto" };

export interface Look {
  sizePt: number;
  /** Lines have a fixed pitch, so that a page breaks at the same place whichever font stands in. */
  linePt: number;
  beforePt?: number;
  afterPt?: number;
  bold?: boolean;
  color?: string;
  keepNext?: boolean;
}

export const LOOKS = {
  Normal: { sizePt: 9.5, linePt: 13.5, afterPt: 4 },
  Title: { sizePt: 18, linePt: 23, afterPt: 6, bold: true, color: COLOURS.navy, keepNext: true },
  Heading1: { sizePt: 12, linePt: 16, beforePt: 13, afterPt: 5, bold: true, color: COLOURS.navy, keepNext: true },
  Heading2: { sizePt: 9.5, linePt: 13.5, beforePt: 7, afterPt: 2, bold: true, keepNext: true },
  Kicker: { sizePt: 8.5, linePt: 12, afterPt: 2, bold: true, color: COLOURS.muted, keepNext: true },
  Agency: { sizePt: 11, linePt: 14, bold: true, keepNext: true },
  Marking: { sizePt: 8, linePt: 11, bold: true },
  ListItem: { sizePt: 9.5, linePt: 13.5, afterPt: 2 },
  Note: { sizePt: 8, linePt: 11, beforePt: 3, afterPt: 3, color: COLOURS.muted },
  Label: { sizePt: 8, linePt: 11, color: COLOURS.muted },
  Figure: { sizePt: 20, linePt: 24, bold: true, color: COLOURS.navy },
  Order: { sizePt: 10.5, linePt: 14, afterPt: 2, bold: true },
  Verdict: { sizePt: 11, linePt: 15, beforePt: 4, afterPt: 3, keepNext: true },
  Statement: { sizePt: 9.5, linePt: 13, afterPt: 2 },
  TableText: { sizePt: 8.5, linePt: 11.5 },
  SmallText: { sizePt: 8, linePt: 10 },
  Gap: { sizePt: 2, linePt: 6 },
  TableHead: { sizePt: 8, linePt: 11, bold: true, color: COLOURS.navy },
  Mark: { sizePt: 11, linePt: 13, bold: true },
  CardName: { sizePt: 12, linePt: 15, bold: true, color: COLOURS.navy },
  CardLead: { sizePt: 10, linePt: 13, beforePt: 4, afterPt: 2, bold: true },
  CardText: { sizePt: 8.5, linePt: 11, afterPt: 3 },
  CardStep: { sizePt: 7.5, linePt: 9.5, afterPt: 1 },
  CardFoot: { sizePt: 7, linePt: 9, beforePt: 3, color: COLOURS.muted },
  Footer: { sizePt: 8, linePt: 11, color: COLOURS.muted },
} satisfies Record<string, Look>;
export type StyleName = keyof typeof LOOKS;

function formatOf(look: Look): Pick<IParagraphStyleOptions, "run" | "paragraph"> {
  const { sizePt, linePt, beforePt = 0, afterPt = 0, bold, color = COLOURS.ink, keepNext } = look;
  const [line, before, after] = [linePt, beforePt, afterPt].map((pt) => pt * TWIPS_PER_PT);
  return {
    run: { size: sizePt * 2, bold, color },
    paragraph: {
      keepNext,
      autoSpaceEastAsianText: false,
      autoSpaceLatinAndEastAsianText: false,
      spacing: { line, before, after, lineRule: LineRuleType.EXACT },
    },
  };
}

/** Every paragraph has a named style, so that an agency can restyle the whole document in one place. */
export function wordStyles(): IStylesOptions {
  const { Title, Heading1, Heading2, ...others } = LOOKS;
  const heading = (look: Look, outlineLevel: number): ReturnType<typeof formatOf> => {
    const { run, paragraph } = formatOf(look);
    return { run, paragraph: { ...paragraph, keepLines: true, outlineLevel } };
  };
  return {
    default: {
      document: {
        run: {
          font: { ascii: "Arial", hAnsi: "Arial", cs: "Arial", eastAsia: "Malgun Gothic" },
          // Hangul takes the East Asian language. With Latin text Korean too, LibreOffice breaks lines inside numbers.
          language: { value: "en-GB", eastAsia: "ko-KR" },
        },
      },
      title: formatOf(Title),
      heading1: heading(Heading1, 0),
      heading2: heading(Heading2, 1),
    },
    paragraphStyles: Object.entries(others).map(([id, look]) => ({
      id,
      name: id.replace(/(?<=[a-z])(?=[A-Z])/g, " "),
      basedOn: id === "Normal" ? undefined : "Normal",
      quickFormat: true,
      ...formatOf(look),
    })),
  };
}

/** A bulleted list for each tone, referred to by the tone's name. */
export const BULLETS: INumberingOptions = {
  config: (Object.keys(TONE_MARKS) as Tone[]).map((tone) => ({
    reference: tone,
    levels: [
      {
        level: 0,
        format: LevelFormat.BULLET,
        text: TONE_MARKS[tone],
        style: {
          run: { color: TONE_COLOURS[tone], font: "Arial" },
          paragraph: { indent: { left: twips(5.5), hanging: twips(5.5) } },
        },
      },
    ],
  })),
};
