import type { ReactNode } from "react";
import { sitePlansText } from "@/lib/i18n/sitePlansText";
import { buildingOf, levelsOf } from "@/lib/plan/floors";
import type { SitePlan } from "@/lib/plan/schema";
import { usePlan } from "@/lib/store/editor";
import { useWording } from "@/lib/store/preferences";
import { buildingName } from "@/lib/words/floorWords";
import { floorOptions } from "../buildings/floorOptions";
import { SelectField } from "../ui/choices";

type Floors = SitePlan["floors"];

/** The site, or a run of one building's floors. With no building in the plan there is nothing to ask. */
export function BelongsToFields({ floors, onChange }: { floors: Floors; onChange(floors: Floors): void }): ReactNode {
  const w = useWording();
  const say = sitePlansText(w);
  const plan = usePlan();
  const { buildings = [] } = plan;
  if (!buildings.length && !floors) return null;
  const building = floors && buildingOf(plan, floors);
  const levels = building ? levelsOf(building) : [];
  const level = (label: string, value: number, change: (level: number) => Floors): ReactNode => (
    <SelectField
      label={label}
      value={levels.includes(value) ? `${value}` : undefined}
      options={floorOptions(w, plan, levels)}
      onChange={(chosen) => onChange(change(Number(chosen)))}
    />
  );
  return (
    <>
      <SelectField
        label={say.belongsTo}
        value={floors ? building?.id : ""}
        options={[["", say.site], ...buildings.map((each) => [each.id, buildingName(w, each)] as const)]}
        onChange={(inside) => onChange(inside ? { inside, from: 0, to: 0 } : undefined)}
      />
      {floors && building && (
        <>
          {level(say.from, floors.from, (from) => ({
            ...floors,
            from,
            to: floors.from === floors.to ? from : Math.max(from, floors.to),
          }))}
          {level(say.to, floors.to, (to) => ({ ...floors, to, from: Math.min(to, floors.from) }))}
        </>
      )}
    </>
  );
}
