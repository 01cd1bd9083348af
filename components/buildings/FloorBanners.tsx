import { Building2, ChevronDown, ChevronUp } from "lucide-react";
import { useState } from "react";
import type { ReactNode } from "react";
import { placeTerminals, putInside, withEnclosed } from "@/lib/buildings/edits";
import { insideText } from "@/lib/i18n/insideText";
import { buildingOf, levelsOf } from "@/lib/plan/floors";
import type { NamedBuilding, Plan } from "@/lib/plan/schema";
import { shownSitePlans } from "@/lib/plan/sitePlans";
import { edit, useEditor } from "@/lib/store/editor";
import { shownFloor, useFloors } from "@/lib/store/indoors/floors";
import { useFloorShading } from "@/lib/store/indoors/shading";
import { useWording } from "@/lib/store/preferences";
import { setWorkspace, useWorkspace } from "@/lib/store/workspace";
import { buildingName } from "@/lib/words/floorWords";
import { terminalName } from "@/lib/words/names";
import { floorPlansNote } from "@/lib/words/sitePlanWords";
import { focusMap, pickTool } from "../map/Toolbar";
import { Button } from "../ui/Button";
import { SelectField, Tick } from "../ui/choices";
import { floorOptions } from "./floorOptions";
import { useSectionOpen } from "./useSectionOpen";
import "./buildings.css";

interface Props {
  plan: Plan;
  building: NamedBuilding;
  level?: number;
}

function FloorSwitcher({ plan, building, level }: Props): ReactNode {
  const w = useWording();
  const say = insideText(w);
  const open = useSectionOpen();
  const pending = useFloorShading((state) => state.pending);
  const { buildings = [] } = plan;
  const levels = levelsOf(building);
  const show = (next?: number): void => useFloors.setState({ buildingId: building.id, level: next });
  const step = (label: string, icon: typeof ChevronUp, by: number): ReactNode => {
    const next = level === undefined ? 0 : level + by;
    return (
      <Button
        label={label}
        icon={icon}
        iconOnly
        look="quiet"
        disabled={!levels.includes(next)}
        onClick={() => show(next)}
      />
    );
  };
  return (
    <div className="banner card floor-switcher" role="group" aria-label={say.switcher} aria-busy={pending}>
      {buildings.length > 1 && (
        <SelectField
          hideLabel
          label={say.building}
          value={building.id}
          options={buildings.map((each) => [each.id, buildingName(w, each)])}
          onChange={(buildingId) => useFloors.setState({ buildingId })}
        />
      )}
      {step(say.down, ChevronDown, -1)}
      <SelectField
        hideLabel
        label={say.shownFloor}
        value={`${level ?? ""}`}
        options={[["", say.allFloors], ...floorOptions(w, plan, levels)]}
        onChange={(chosen) => show(chosen ? Number(chosen) : undefined)}
      />
      {step(say.up, ChevronUp, 1)}
      <Button
        label={say.section.button}
        icon={Building2}
        look="quiet"
        className="section-button"
        aria-pressed={open}
        onClick={() => {
          useFloors.setState({ section: !open });
          // On a small screen the section takes the map's place, which a tool would hold on to.
          if (!open && useWorkspace.getState().tool !== "select") pickTool("select");
          setWorkspace({ sheet: "low" });
        }}
      />
    </div>
  );
}

/** A footprint does not say which side of the door a radio is on, so the user is asked. */
function InsideOffer({ plan, building, level = 0, ids }: Props & { ids: string[] }): ReactNode {
  const w = useWording();
  const say = insideText(w);
  const levels = levelsOf(building);
  const [chosen, setChosen] = useState<number>();
  const floor = levels.find((each) => each === (chosen ?? level)) ?? 0;
  const name = buildingName(w, building);
  const question = ids.length > 1 ? say.offerSeveral(ids.length, name) : say.offer(terminalName(w, plan, ids[0]), name);
  const [stairwell, setStairwell] = useState(false);
  const close = (): void => {
    useFloors.setState({ offer: undefined });
    focusMap();
  };
  const accept = (): void => {
    const enclosed = floor < 0 || stairwell;
    edit((old) => placeTerminals(old, ids, (place) => withEnclosed(putInside(place, building, floor), enclosed)));
    useFloors.setState({ buildingId: building.id, level: floor });
    close();
  };
  return (
    <div className="banner card mode inside-offer" role="group" aria-label={question}>
      <p role="status">{question}</p>
      {levels.length > 1 && (
        <SelectField
          hideLabel
          label={say.floor}
          value={`${floor}`}
          options={floorOptions(w, plan, levels)}
          onChange={(value) => setChosen(Number(value))}
        />
      )}
      <div className="inside-answer">
        {floor >= 0 && <Tick label={say.enclosed} checked={stairwell} onChange={setStairwell} />}
        <Button label={say.putInside} look="primary" onClick={accept} />
        <Button label={say.leaveOutside} onClick={close} />
      </div>
    </div>
  );
}

/** What lies over the map in a plan with buildings. */
export function FloorBanners(): ReactNode {
  const w = useWording();
  const plan = useEditor((state) => state.beforeGesture ?? state.plan);
  const floors = useFloors();
  const { building, level } = shownFloor(plan, floors);
  const { offer } = floors;
  const offered = buildingOf(plan, { inside: offer?.buildingId });
  // The switcher names the floor that it shows, but not the one whose drawing lies under all floors' terminals.
  const unnamed = shownSitePlans(plan, { inside: building?.id, level }).filter(
    (each) => level === undefined || each.floors?.inside !== building?.id,
  );
  const floorPlans = floorPlansNote(w, plan, unnamed);
  return (
    <>
      {building && <FloorSwitcher plan={plan} building={building} level={level} />}
      {floorPlans && <p className="map-note floor-plan-note">{floorPlans}</p>}
      {offer && offered && (
        <InsideOffer key={offer.ids.join()} plan={plan} building={offered} level={level} ids={offer.ids} />
      )}
    </>
  );
}
