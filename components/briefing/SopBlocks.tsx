import type { ReactNode } from "react";
import { columnShares, hasHead, isShortList, keepsWithNext } from "@/lib/briefing/sop/document";
import type { Block, Card, Entry, ProseLine, TableBlock } from "@/lib/briefing/sop/document";
import { runsOf } from "@/lib/briefing/sop/written/prose";
import { sopText } from "@/lib/i18n/sopText";
import { useWording } from "@/lib/store/preferences";
import { useSop } from "@/lib/store/sop";
import { ToneIcon } from "../ui/status";

export function SopEntries({ entries, className }: { entries: Entry[]; className: string }): ReactNode {
  return (
    <dl className={className}>
      {entries.map(({ label, text }) => (
        <div key={label}>
          <dt>{label}</dt>
          <dd>{unbroken(text)}</dd>
        </div>
      ))}
    </dl>
  );
}

/** Keeps each figure on one line with its unit. The space stays a plain one, so that a search of the PDF finds it. */
const unbroken = (text: string): ReactNode =>
  text.split(/(\d[\d.,]* (?:k?m|ft|mi|dB|MHz)\b)/).map((part, i) =>
    i % 2 ? (
      <span key={i} className="sop-unbroken">
        {part}
      </span>
    ) : (
      part
    ),
  );

const paragraphs = (lines: string[], className?: string): ReactNode =>
  lines.map((line, i) => (
    <p key={i} className={className}>
      {unbroken(line)}
    </p>
  ));

function Prose({ lines }: { lines: ProseLine[] }): ReactNode {
  const words = ({ spans }: ProseLine): ReactNode =>
    spans.map(({ text, bold }, i) => (bold ? <strong key={i}>{text}</strong> : text));
  return runsOf(lines).map((run, i) =>
    run[0].marker ? (
      <ul key={i} className="sop-list">
        {run.map((line, j) => (
          <li key={j} data-nested={line.nested || undefined}>
            <span>{line.marker}</span> <span>{words(line)}</span>
          </li>
        ))}
      </ul>
    ) : (
      <p key={i} className="sop-text">
        {words(run[0])}
      </p>
    ),
  );
}

function Table({ block }: { block: TableBlock }): ReactNode {
  const { title, columns, rows, grid, form, small, notes } = block;
  const shares = columnShares(block);
  return (
    <>
      <table className={grid ? "sop-grid" : form ? "sop-ruled" : undefined} aria-label={title} data-small={small}>
        <colgroup>
          {shares.map((share, j) => (
            <col key={j} style={{ width: `${share * 100}%` }} />
          ))}
        </colgroup>
        {hasHead(block) && (
          <thead>
            <tr>
              {columns.map((column, j) => (
                <th key={j} scope="col" data-centred={column.centred}>
                  {column.title}
                </th>
              ))}
            </tr>
          </thead>
        )}
        <tbody>
          {rows.map((cells, i) => (
            <tr key={i} className={keepsWithNext(block, i) ? "sop-keep" : undefined}>
              {cells.map(({ text, note, strong, tone, shaded }, j) => (
                <td key={j} data-centred={columns[j].centred} data-tone={tone} data-shaded={shaded || undefined}>
                  {strong ? <strong>{text}</strong> : text} {note && <small>{unbroken(note)}</small>}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {notes.length > 0 && <div className="sop-table-notes">{paragraphs(notes, "sop-note")}</div>}
    </>
  );
}

function PocketCard({ card: { name, role, lead, lines, entries, lost, foot } }: { card: Card }): ReactNode {
  return (
    <div className="sop-card" role="group" aria-label={name}>
      <h5>{name}</h5>
      <p className="sop-card-role">{role}</p>
      <p className="sop-card-lead sop-marked" data-tone={lead.tone === "bad" ? "bad" : undefined}>
        {lead.tone !== "note" && <ToneIcon tone={lead.tone} size={15} />}
        <span>{unbroken(lead.text)}</span>
      </p>
      {paragraphs(lines)}
      <SopEntries entries={entries} className="sop-card-entries" />
      {lost.steps.length > 0 && (
        <div className="sop-card-lost">
          <strong>{lost.title}</strong>
          {paragraphs(lost.steps)}
        </div>
      )}
      <p className="sop-card-foot">{foot}</p>
    </div>
  );
}

function MapFigure({ alt, caption }: { alt: string; caption: string }): ReactNode {
  const w = useWording();
  const url = useSop((state) => state.map?.url);
  const fault = useSop((state) => state.fault);
  return (
    <>
      <div className="sop-map">{url ? <img src={url} alt={alt} /> : <p>{fault ?? sopText(w).mapPending}</p>}</div>
      <p className="sop-note">{caption}</p>
    </>
  );
}

export function SopBlock({ block }: { block: Block }): ReactNode {
  switch (block.kind) {
    case "subheading":
      return <h5>{block.text}</h5>;
    case "paragraph":
      return paragraphs(block.text.split("\n"), "sop-text");
    case "note":
      return <p className="sop-note">{block.text}</p>;
    case "prose":
      return <Prose lines={block.lines} />;
    case "orders":
      return (
        <div className="sop-orders">
          {block.leading.map(({ figures, text, beside }, i) => (
            <div key={i} className="sop-order" data-beside={beside ? figures.length : undefined}>
              <SopEntries entries={figures} className="sop-figures" />
              <p className="sop-order-text">{unbroken(text)}</p>
            </div>
          ))}
          {paragraphs(block.others)}
          <p className="sop-note">{block.note}</p>
        </div>
      );
    case "verdict":
      return (
        <p className="sop-verdict sop-marked">
          <ToneIcon tone={block.tone} size={17} />
          <span>
            <strong>{block.text}</strong> {block.detail}
          </span>
        </p>
      );
    case "statements":
      return (
        <ul className={isShortList(block.items) ? "sop-whole" : undefined}>
          {block.items.map(({ text, tone }, i) => (
            <li key={i} className="sop-marked">
              <ToneIcon tone={tone} size={14} />
              <span>{unbroken(text)}</span>
            </li>
          ))}
        </ul>
      );
    case "map":
      return <MapFigure alt={block.alt} caption={block.caption} />;
    case "drawing":
      return (
        <figure className="sop-drawing">
          <img src={block.pngUrl} alt={block.alt} width={block.widthPx} height={block.heightPx} />
          <figcaption className="sop-note">{block.caption}</figcaption>
        </figure>
      );
    case "table":
      return <Table block={block} />;
    case "cards":
      return block.rows.map((cards, i) => (
        <div key={i} className="sop-card-row">
          {cards.map((card, j) => (
            <PocketCard key={j} card={card} />
          ))}
        </div>
      ));
  }
}
