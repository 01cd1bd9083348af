import type { ReactNode } from "react";
import { insideText } from "@/lib/i18n/insideText";
import type { NamedBuilding } from "@/lib/plan/schema";
import { reveal } from "@/lib/store/camera";
import { useWording } from "@/lib/store/preferences";
import { buildingName } from "@/lib/words/floorWords";
import { Paged } from "../ui/Paged";

export function BuildingList({ buildings }: { buildings: NamedBuilding[] }): ReactNode {
  const w = useWording();
  const say = insideText(w);
  return (
    <>
      <h3>{say.title}</h3>
      <Paged label={say.title} items={buildings}>
        {(building) => (
          <li key={building.id}>
            <button type="button" className="row" onClick={() => reveal({ kind: "buildings", ids: [building.id] })}>
              <span className="row-text">
                <strong>{buildingName(w, building)}</strong>
              </span>{" "}
              <span className="row-note">{say.size(building.floors, building.basements)}</span>
            </button>
          </li>
        )}
      </Paged>
    </>
  );
}
