import { ArrowDown, ArrowUp, Plus, Trash2 } from "lucide-react";
import { useState } from "react";
import type { ReactNode } from "react";
import type { Listed } from "@/lib/briefing/sop/document";
import { STOCK_SECTIONS } from "@/lib/briefing/sop/sections";
import { arranged, isOwn, movedPast, withChange } from "@/lib/briefing/sop/written/arrangement";
import { sopText } from "@/lib/i18n/sopText";
import { newId } from "@/lib/plan/defaults";
import { MAX_SECTIONS } from "@/lib/plan/sopSchema";
import type { Sop, SopSection } from "@/lib/plan/sopSchema";
import { usePlan } from "@/lib/store/editor";
import { useWording } from "@/lib/store/preferences";
import { editSop, useSop } from "@/lib/store/sop";
import { Button } from "../../ui/Button";
import { Tick } from "../../ui/choices";
import { Fold, LiveField } from "./SopField";

type Change = (sections: SopSection[]) => SopSection[];

const STOCK_IDS = Object.keys(STOCK_SECTIONS);
const rearranged = (sop: Sop, change: Change): Sop => ({ ...sop, sections: change(arranged(sop, STOCK_IDS)) });
const rearrange = (change: Change): void => editSop((sop) => rearranged(sop, change));

export function PrintedTick({ section, label = section.title }: { section: Listed; label?: string }): ReactNode {
  return (
    <Tick
      label={label}
      checked={section.printed}
      onChange={(printed) => rearrange((all) => withChange(all, section.id, { printed }))}
    />
  );
}

function OwnFields({ section, added }: { section: SopSection; added: boolean }): ReactNode {
  const { sections: say, proseHint } = sopText(useWording());
  const withPart = (part: "title" | "text") => (sop: Sop, text: string) =>
    rearranged(sop, (all) => withChange(all, section.id, { [part]: text }));
  return (
    <div className="sop-own stack">
      <LiveField label={say.heading} value={section.title ?? ""} withText={withPart("title")} autoFocus={added} />
      <LiveField label={say.text} value={section.text ?? ""} withText={withPart("text")} hint={proseHint} multiline />
    </div>
  );
}

/** Which sections are printed, in what order, and those that the user adds. */
export function Sections(): ReactNode {
  const say = sopText(useWording()).sections;
  const contents = useSop((state) => state.contents);
  const all = arranged(usePlan().sop, STOCK_IDS);
  const [addedId, setAddedId] = useState<string>();
  const add = (): void => {
    const id = newId();
    // Before the closing matter, and the sheets that are taken away.
    const place = (sections: SopSection[]): number => sections.findIndex((section) => section.id === "approval");
    rearrange((sections) => sections.toSpliced(place(sections), 0, { id, title: "", text: "" }));
    setAddedId(id);
  };
  return (
    <Fold title={say.title}>
      <p className="hint">{say.hint}</p>
      <ol className="sop-sections" aria-label={say.title}>
        {contents.map((section, i) => {
          const { id, title } = section;
          const own = all.find((each) => each.id === id && isOwn(each));
          const [before, after] = [contents[i - 1], contents[i + 1]];
          const past = (other?: Listed) => () => other && rearrange((sections) => movedPast(sections, id, other.id));
          const remove = (): void => rearrange((sections) => sections.filter((each) => each.id !== id));
          return (
            <li key={id}>
              <div className="sop-row">
                <PrintedTick section={section} />
                {own && <Button label={say.remove(title)} icon={Trash2} iconOnly look="quiet" onClick={remove} />}
                <Button
                  label={say.up(title)}
                  icon={ArrowUp}
                  iconOnly
                  look="quiet"
                  disabled={!before}
                  onClick={past(before)}
                />
                <Button
                  label={say.down(title)}
                  icon={ArrowDown}
                  iconOnly
                  look="quiet"
                  disabled={!after}
                  onClick={past(after)}
                />
              </div>
              {own && <OwnFields section={own} added={id === addedId} />}
            </li>
          );
        })}
      </ol>
      <Button label={say.add} icon={Plus} disabled={all.length + STOCK_IDS.length >= MAX_SECTIONS} onClick={add} />
    </Fold>
  );
}
