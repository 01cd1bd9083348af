import { DoorOpen, X } from "lucide-react";
import type { ReactNode } from "react";
import { leftWithoutFloor, terminalsInside } from "@/lib/plan/occupants";
import { everyStand } from "@/lib/plan/phases";
import { insideText } from "@/lib/i18n/insideText";
import { nameOf } from "@/lib/i18n/names";
import { parseNumber } from "@/lib/i18n/parseNumber";
import { updateItems, updateSettings } from "@/lib/plan/edits";
import { buildingOf } from "@/lib/plan/floors";
import { LIMITS } from "@/lib/plan/limits";
import type { NamedBuilding } from "@/lib/plan/schema";
import { edit, usePlan, wholePlan } from "@/lib/store/editor";
import { useFloors } from "@/lib/store/indoors/floors";
import { useWording } from "@/lib/store/preferences";
import { buildingName, floorName } from "@/lib/words/floorWords";
import { pickTool } from "../map/Toolbar";
import { Corners } from "../panels/Corners";
import { DetailsHead } from "../panels/DetailsHead";
import { SuggestRepeater } from "../panels/SuggestRepeater";
import { TerminalRow } from "../panels/TerminalList";
import { importFiles } from "../shell/useIncoming";
import { Button } from "../ui/Button";
import { optionsOf, SelectField } from "../ui/choices";
import { FileButton } from "../ui/FileButton";
import { Paged } from "../ui/Paged";
import { PositionField } from "../ui/PositionField";
import { TextField } from "../ui/TextField";
import { OffOutline } from "./OffOutline";

interface Part {
  building: NamedBuilding;
  change(fields: Partial<NamedBuilding>): void;
}

/** A floor is not taken from under anyone. */
function CountField({ building, change, of }: Part & { of: "floors" | "basements" }): ReactNode {
  const w = useWording();
  const say = insideText(w);
  const plan = usePlan();
  const { min, max } = LIMITS[of];
  const commit = (text: string): string | void => {
    const count = parseNumber(text, "");
    if (!Number.isInteger(count) || count < min || count > max) return say.needWhole(min, max);
    const stranded = leftWithoutFloor(everyStand(wholePlan()), { ...building, [of]: count });
    if (stranded) return say.occupied(nameOf(w.t, stranded), floorName(w, plan, stranded.floor));
    change({ [of]: count });
  };
  const picked = useFloors((state) => state.picked);
  const asPicked = of === "floors" && picked?.id === building.id && building.floors === (picked.floors ?? 1);
  const source = asPicked && (picked.floors ? say.footprint.floorsKnown : say.footprint.floorsUnknown);
  const top = of === "floors" && building.floors > 1 && floorName(w, plan, building.floors - 1);
  return (
    <TextField
      label={say[of]}
      hint={source || (top ? say.topFloor(top) : undefined)}
      value={`${building[of]}`}
      inputMode="decimal"
      escapeCancels
      onCommit={commit}
    />
  );
}

function Entrances({ building: { id, entrances = [] }, change }: Part): ReactNode {
  const say = insideText(useWording());
  return (
    <>
      <h4>{say.entrances}</h4>
      {!entrances.length && <p className="hint">{say.entranceHint}</p>}
      {entrances.map((at, i) => (
        <div key={i} className="field-row">
          <PositionField
            label={say.entrance(i + 1)}
            value={at}
            onChange={({ lat, lon }) => change({ entrances: entrances.with(i, { lat, lon }) })}
          />
          <Button
            label={say.removeEntrance(i + 1)}
            icon={X}
            iconOnly
            look="quiet"
            onClick={() => change({ entrances: entrances.length > 1 ? entrances.toSpliced(i, 1) : undefined })}
          />
        </div>
      ))}
      <Button label={say.addEntrance} icon={DoorOpen} onClick={() => pickTool("entrance", id)} />
    </>
  );
}

export function BuildingDetails({ ids }: { ids: string[] }): ReactNode {
  const w = useWording();
  const { t } = w;
  const say = insideText(w);
  const plan = usePlan();
  const building = buildingOf(plan, { inside: ids[0] });
  if (!building) return null;
  const { id, name, kind, outline, credit } = building;
  const change: Part["change"] = (fields) => void edit((old) => updateItems(old, "buildings", ids, fields));
  const terminals = terminalsInside(plan, id);
  return (
    <>
      <DetailsHead title={buildingName(w, building)} />
      <div className="fields">
        <TextField label={t.terminals.name} value={name} onCommit={(text) => change({ name: text })} />
        <SelectField
          label={say.floorNames}
          value={plan.settings.floorNames ?? "ground"}
          options={optionsOf(["ground", "first"], say.naming)}
          onChange={(floorNames) => edit((old) => updateSettings(old, { floorNames }))}
        />
        <CountField building={building} change={change} of="floors" />
        <CountField building={building} change={change} of="basements" />
      </div>
      <SelectField
        label={say.kind}
        value={kind}
        options={optionsOf(["traditional", "efficient"], say.kinds)}
        hint={say.estimate}
        onChange={(chosen) => change({ kind: chosen })}
      />
      <h4>{say.terminals}</h4>
      {!terminals.length && <p className="hint">{say.nobody}</p>}
      <Paged label={say.terminals} items={terminals}>
        {(terminal) => (
          <li key={terminal.id}>
            <TerminalRow plan={plan} terminal={terminal} />
            <OffOutline terminal={terminal} />
          </li>
        )}
      </Paged>
      <Entrances building={building} change={change} />
      <h4>{say.floorPlans}</h4>
      <p className="hint">{say.floorPlanHint}</p>
      <FileButton label={say.addFloorPlan} onFiles={importFiles} />
      {outline ? (
        <Corners selection={{ kind: "buildings", ids }} />
      ) : (
        <>
          <p className="hint">{say.noOutline}</p>
          <div className="actions">
            <Button label={say.pickOutline} onClick={() => pickTool("building", id)} />
            <Button label={say.drawOutline} onClick={() => pickTool("outline", id)} />
          </div>
        </>
      )}
      {credit && <p className="hint">{say.credit(credit)}</p>}
      {terminals.length > 0 && <h4>{t.network.closeGap}</h4>}
      {terminals.length > 0 && <SuggestRepeater goal={{ kind: "terminals" }} />}
    </>
  );
}
