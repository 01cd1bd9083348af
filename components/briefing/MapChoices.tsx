import type { ReactNode } from "react";
import { buildingViews, floorsToShow, sectionedBuildings } from "@/lib/briefing/picture/buildingViews";
import { slideText } from "@/lib/i18n/slideText";
import { usePlan } from "@/lib/store/editor";
import { usePictureChoices } from "@/lib/store/picture";
import { useWording } from "@/lib/store/preferences";
import { buildingName, placeName } from "@/lib/words/floorWords";
import { SelectField } from "../ui/choices";
import type { Option } from "../ui/choices";
import { FrameChoice } from "./FrameChoice";

/** What the map shows. A floor and a side view are offered only where the plan has them, and a floor is its own frame. */
export function MapChoices(): ReactNode {
  const w = useWording();
  const say = slideText(w);
  const plan = usePlan();
  const { floor, section } = buildingViews(plan, usePictureChoices());
  const floors = floorsToShow(plan).map(({ building, level }) => ({ inside: building.id, level }));
  const buildings = sectionedBuildings(plan).filter((building) => !floor || building === floor.building);
  const floorOptions = floors.map(({ inside, level }, i): Option<string> => [
    `${i}`,
    placeName(w, plan, { inside, floor: level }) ?? "",
  ]);
  return (
    <>
      {!floor && <FrameChoice />}
      {floors.length > 0 && (
        <SelectField
          label={say.floor}
          value={`${floors.findIndex(({ inside, level }) => inside === floor?.building.id && level === floor.level)}`}
          options={[["-1", say.allFloors], ...floorOptions]}
          onChange={(index) => usePictureChoices.setState({ floor: floors[Number(index)] })}
        />
      )}
      {buildings.length > 0 && (
        <SelectField
          label={say.section}
          value={section?.id ?? ""}
          options={[...buildings.map((each): Option<string> => [each.id, buildingName(w, each)]), ["", say.noSection]]}
          onChange={(id) => usePictureChoices.setState({ sectionOf: id || null })}
        />
      )}
    </>
  );
}
