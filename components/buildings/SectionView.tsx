import { X } from "lucide-react";
import { useEffect, useRef, useState } from "react";
import type { ReactNode } from "react";
import { insideText } from "@/lib/i18n/insideText";
import { paintSection, sectionKey } from "@/lib/map/indoors/paintSection";
import { layOutSection } from "@/lib/map/indoors/section";
import type { Section } from "@/lib/map/indoors/section";
import { DARK, LIGHT, newBrush } from "@/lib/map/paint/brush";
import type { Scene } from "@/lib/map/paint/scene";
import type { NamedBuilding } from "@/lib/plan/schema";
import { useCamera } from "@/lib/store/camera";
import { shownFloor, useFloors } from "@/lib/store/indoors/floors";
import { usePreferences, useWording } from "@/lib/store/preferences";
import { useResults } from "@/lib/store/results";
import { mapScene } from "@/lib/store/scene";
import { useWorkspace } from "@/lib/store/workspace";
import { buildingName } from "@/lib/words/floorWords";
import { Button } from "../ui/Button";
import { Swatch } from "../ui/Swatch";
import { floorTitle } from "./floorOptions";
import { SectionTerminal } from "./SectionTerminal";
import { useSectionOpen } from "./useSectionOpen";
import "./buildings.css";

const LEAST_ROW_PX = { mouse: 15, finger: 26 };

function Drawing({ scene, section, level }: { scene: Scene; section: Section; level?: number }): ReactNode {
  const w = useWording();
  const say = insideText(w).section;
  const dark = usePreferences((state) => state.dark);
  const canvas = useRef<HTMLCanvasElement>(null);
  const { building, widthPx, heightPx, rightPx, rowPx, rows, spots } = section;
  const ratio = Math.min(2, devicePixelRatio);
  useEffect(() => {
    const ctx = canvas.current!.getContext("2d")!;
    ctx.setTransform(ratio, 0, 0, ratio, 0, 0);
    ctx.clearRect(0, 0, widthPx, heightPx);
    const { view } = useCamera.getState();
    paintSection(newBrush({ ctx, view, palette: dark ? DARK : LIGHT, wording: w, size: 1 }), scene, section, level);
  });
  return (
    <div className="section-drawing">
      <canvas ref={canvas} width={widthPx * ratio} height={heightPx * ratio} style={{ width: widthPx }} aria-hidden />
      {rows.map(({ levels: [own], contact, topPx }) => (
        <button
          key={own}
          type="button"
          className="section-row"
          style={{ top: topPx, width: rightPx, height: rowPx }}
          // The floor switcher does the same with one stop of the Tab key.
          tabIndex={-1}
          title={[floorTitle(w, scene.plan, own), contact && say.contact[contact]].filter(Boolean).join(": ")}
          aria-pressed={own === level}
          onClick={() => useFloors.setState({ buildingId: building.id, level: own === level ? undefined : own })}
        />
      ))}
      {/* In an order that a change of floor leaves alone, or the one in hand would lose the focus. */}
      {spots
        .toSorted((a, b) => a.terminal.id.localeCompare(b.terminal.id))
        .map((spot) => (
          <SectionTerminal key={spot.terminal.id} plan={scene.plan} section={section} spot={spot} />
        ))}
    </div>
  );
}

function SectionPane({ building, level }: { building: NamedBuilding; level?: number }): ReactNode {
  const w = useWording();
  const say = insideText(w).section;
  const scroller = useRef<HTMLDivElement>(null);
  const [room, setRoom] = useState<{ widthPx: number; heightPx: number }>();
  useEffect(() => {
    const resized = new ResizeObserver(([{ contentRect }]) =>
      setRoom({ widthPx: Math.floor(contentRect.width), heightPx: Math.floor(contentRect.height) }),
    );
    resized.observe(scroller.current!);
    return () => resized.disconnect();
  }, []);
  // The scene follows these stores.
  const { pending } = useResults();
  useWorkspace();
  const scene = mapScene();
  const leastRowPx = LEAST_ROW_PX[matchMedia("(pointer: coarse)").matches ? "finger" : "mouse"];
  const section = room?.widthPx
    ? layOutSection(w, scene, building, { ...room, leastRowPx, fold: false, size: 1 })
    : undefined;

  // A section that is taller than its pane opens at the floor shown, or else at the street.
  const drawn = section !== undefined;
  const opened = useRef(false);
  useEffect(() => {
    const pane = scroller.current!;
    const row =
      pane.querySelectorAll<HTMLElement>(".section-row")[building.floors - 1 - (level ?? -building.basements)];
    if (opened.current) row?.scrollIntoView({ block: "nearest" });
    else if (row) pane.scrollTop = row.offsetTop - pane.clientHeight / 2;
    opened.current = drawn;
  }, [drawn, building, level]);

  const title = say.title(buildingName(w, building));
  const key = section ? sectionKey(w, section) : [];
  return (
    <section className="section-view" aria-label={title} aria-busy={pending}>
      <header>
        <h2>{title}</h2>
        <Button
          label={say.close}
          icon={X}
          iconOnly
          look="quiet"
          onClick={() => useFloors.setState({ section: false })}
        />
      </header>
      <div ref={scroller} className="section-scroll">
        {section && <Drawing scene={scene} section={section} level={level} />}
      </div>
      <footer>
        <p className="hint">{scene.evaluation.analysis.commandId ? `${say.key}:` : say.noCommand}</p>
        <ul>
          {key.map(({ text, paintSwatch }) => (
            <li key={text}>
              <Swatch paint={paintSwatch} />
              {text}
            </li>
          ))}
        </ul>
        <p className="hint">{say.hint}</p>
      </footer>
    </section>
  );
}

/** The building from the side. */
export function SectionView(): ReactNode {
  const plan = useResults((state) => state.shown);
  const { building, level } = shownFloor(plan, useFloors());
  return useSectionOpen() && building && <SectionPane building={building} level={level} />;
}
