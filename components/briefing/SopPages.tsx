import { Fragment, memo } from "react";
import type { CSSProperties, ReactNode } from "react";
import { LEAST_MAP_MM, MAP_SIZE, MARGINS_MM, PAPERS, PARTICULAR_SHARES } from "@/lib/briefing/sop/document";
import type { Paper, Section, SopDocument } from "@/lib/briefing/sop/document";
import { SopBlock, SopEntries } from "./SopBlocks";
import "./sopPages.css";
import "./sopOrders.css";
import "./sopTables.css";
import "./sopCards.css";

/** The page's measures, for the style sheets. */
export function paperStyle(paper: Paper): CSSProperties {
  return {
    "--page-width": `${PAPERS[paper].widthMm}mm`,
    "--page-height": `${PAPERS[paper].heightMm}mm`,
    "--page-top": `${MARGINS_MM.top}mm`,
    "--page-side": `${MARGINS_MM.side}mm`,
    "--page-bottom": `${MARGINS_MM.bottom}mm`,
    "--map-shape": MAP_SIZE.heightPx / MAP_SIZE.widthPx,
    "--particulars": PARTICULAR_SHARES.map((share) => `${share * 100}%`).join(" "),
  } as CSSProperties;
}

function Sections({ sections }: { sections: Section[] }): ReactNode {
  return sections.map(({ title, blocks }, place) => (
    <Fragment key={place}>
      <h4>{title}</h4>
      {blocks.map((block, i) => (
        <SopBlock key={i} block={block} />
      ))}
    </Fragment>
  ));
}

/** The SOP's content, the same in the preview and on paper. It must stand inside an element with `paperStyle`. */
export const SopPages = memo(function SopPages({ sop }: { sop: SopDocument }): ReactNode {
  const { crest } = sop;
  return (
    <article className="sop" lang={sop.language}>
      <div
        className="sop-part sop-front"
        data-extent={sop.extent}
        style={{ "--least-map": `${LEAST_MAP_MM[sop.extent]}mm` } as CSSProperties}
      >
        <div className="sop-title">
          <div>
            {sop.agency && <p className="sop-agency">{sop.agency}</p>}
            <p className="sop-kicker">{sop.kicker}</p>
            <h3>{sop.title}</h3>
          </div>
          {crest && <img src={crest.pngUrl} alt={sop.agency} width={crest.widthPx} height={crest.heightPx} />}
        </div>
        {sop.byline ? (
          <p className="sop-note sop-byline">{sop.byline}</p>
        ) : (
          <SopEntries entries={sop.particulars} className="sop-particulars" />
        )}
        <Sections sections={sop.front} />
      </div>
      {sop.parts.map((sections, i) => (
        <div key={i} className="sop-part">
          <Sections sections={sections} />
        </div>
      ))}
    </article>
  );
});
