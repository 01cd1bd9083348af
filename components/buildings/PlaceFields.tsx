import type { ReactNode } from "react";
import { inUnnamed, onFloor, outlineDepthM, putInside, withEnclosed, withoutIndoors } from "@/lib/buildings/edits";
import type { PlaceChange } from "@/lib/buildings/edits";
import { insideText } from "@/lib/i18n/insideText";
import { compact } from "@/lib/plan/edits";
import { buildingOf, isEnclosed, isIndoors, levelsOf, usesFloors } from "@/lib/plan/floors";
import { BUILDINGS, LIMITS } from "@/lib/plan/limits";
import type { Indoors, Position } from "@/lib/plan/schema";
import { USUAL_DEPTH_M } from "@/lib/propagation/indoors";
import { usePlan } from "@/lib/store/editor";
import { useWording } from "@/lib/store/preferences";
import { buildingName } from "@/lib/words/floorWords";
import { optionsOf, SelectField, Tick } from "../ui/choices";
import { NumberField } from "../ui/NumberField";
import { floorOptions } from "./floorOptions";
import "./buildings.css";

type Place = Indoors & Position;

interface Props {
  /** Terminals, or one end of a field check. A field on which they differ shows a dash. */
  places: Place[];
  onChange(change: PlaceChange): void;
}

/** Sets a building's id apart from the classes, which are choices of the same list. */
const NAMED = "inside ";
const ANY_BUILDING = { floors: LIMITS.floors.max, basements: LIMITS.basements.max };

function common<Value>(places: Place[], read: (place: Place) => Value): Value | undefined {
  return places.every((place) => read(place) === read(places[0])) ? read(places[0]) : undefined;
}

/** Outdoors, in one of the plan's buildings, or in some other. */
export function StandsField({ places, onChange }: Props): ReactNode {
  const w = useWording();
  const plan = usePlan();
  const { buildings = [] } = plan;
  const choose = (choice: string): void => {
    const building = buildings.find(({ id }) => NAMED + id === choice);
    if (building) onChange((place) => putInside(place, building));
    else if (choice === "traditional" || choice === "efficient") onChange((place) => inUnnamed(plan, place, choice));
    else onChange(withoutIndoors);
  };
  const [outdoors, ...classes] = optionsOf(BUILDINGS, w.t.terms.building);
  return (
    <SelectField<string>
      label={w.t.terminals.building}
      value={common(places, ({ inside, building = "outdoors" }) => (inside ? NAMED + inside : building))}
      options={[
        outdoors,
        ...buildings.map((each) => [NAMED + each.id, insideText(w).insideOf(buildingName(w, each))] as const),
        ...classes,
      ]}
      onChange={choose}
    />
  );
}

/** Where in their building they are. It shows nothing in a plan with no floors, or for those who are not all in one building. */
export function FloorFields({ places, onChange }: Props): ReactNode {
  const w = useWording();
  const say = insideText(w);
  const plan = usePlan();
  const [first] = places;
  if (!usesFloors(plan) || !places.every((place) => isIndoors(place) && place.inside === first.inside)) return null;
  const level = common(places, ({ floor = 0 }) => floor);
  const below = places.every(({ floor = 0 }) => floor < 0);
  const outlineM = common(places, (place) => outlineDepthM(plan, place) ?? USUAL_DEPTH_M);
  const outlined = buildingOf(plan, first)?.outline && outlineM !== undefined;
  return (
    <>
      <SelectField
        label={say.floor}
        value={level?.toString()}
        options={floorOptions(w, plan, levelsOf(buildingOf(plan, first) ?? ANY_BUILDING))}
        onChange={(chosen) => onChange((place) => onFloor(place, Number(chosen)))}
      />
      <Tick
        label={below ? say.basementWindows : say.enclosed}
        checked={places.every((place) => isEnclosed(place) !== below)}
        onChange={(ticked) => onChange((place) => withEnclosed(place, ticked !== below))}
      />
      <NumberField
        label={say.depth}
        unit="m"
        value={common(places, ({ depthM }) => depthM)}
        placeholder={outlined ? say.depthFromOutline(w.height(Math.round(outlineM))) : (outlineM ?? "–")}
        bounds={LIMITS.depthM}
        onChange={(depthM) => onChange((place) => ({ ...place, depthM }))}
        onClear={() => onChange((place) => compact({ ...place, depthM: undefined }))}
      />
    </>
  );
}
