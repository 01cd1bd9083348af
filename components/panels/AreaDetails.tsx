import { Building2 } from "lucide-react";
import type { ReactNode } from "react";
import { areaKm2 } from "@/lib/geo/areaShape";
import { insideText } from "@/lib/i18n/insideText";
import { nameOf, talkgroupName } from "@/lib/i18n/names";
import { commandPost } from "@/lib/link/stations";
import { updateItems } from "@/lib/plan/edits";
import { LIMITS } from "@/lib/plan/limits";
import type { Area } from "@/lib/plan/schema";
import { withBuildings } from "@/lib/store/commands";
import { edit, usePlan } from "@/lib/store/editor";
import { useWording } from "@/lib/store/preferences";
import { useEvaluation } from "@/lib/store/results";
import { Button } from "../ui/Button";
import { CallIns } from "../hills/CallIns";
import { SelectField, Tick } from "../ui/choices";
import { NumberField } from "../ui/NumberField";
import { PositionField } from "../ui/PositionField";
import { TextField } from "../ui/TextField";
import { Corners } from "./Corners";
import { DetailsHead } from "./DetailsHead";
import { Shares, UnknownShare } from "./Shares";
import { SuggestRepeater } from "./SuggestRepeater";

const RADIUS_M = { min: LIMITS.radiusKm.min * 1000, max: LIMITS.radiusKm.max * 1000 };

export function AreaDetails({ ids }: { ids: string[] }): ReactNode {
  const w = useWording();
  const { t } = w;
  const plan = usePlan();
  const coverage = useEvaluation().coverages.find(({ areaId }) => areaId === ids[0]);
  const area = plan.areas.find(({ id }) => id === ids[0]);
  if (!area) return null;
  const command = commandPost(plan);
  const groups = plan.talkgroups.filter(
    ({ id }) => !command || command.talkgroupIds.includes(id) || id === area.talkgroupId,
  );
  const judgedOn = plan.talkgroups.length > 1 && plan.talkgroups.find(({ id }) => id === coverage?.talkgroupId);
  const change = (fields: Partial<Area>): void => void edit((old) => updateItems(old, "areas", ids, fields));
  return (
    <>
      <DetailsHead title={nameOf(t, area)} />
      <p className="figure">
        <strong>{w.area(areaKm2(area))}</strong>
      </p>
      {coverage && (
        <p className="hint">
          {t.areas.target[coverage.target](
            [t.terms.building[plan.settings.partner.building].toLowerCase(), judgedOn && talkgroupName(t, judgedOn)]
              .filter(Boolean)
              .join(", "),
          )}
        </p>
      )}
      {coverage && coverage.target !== "nobody" && <Shares shares={coverage.shares} />}
      {coverage && <UnknownShare coverage={coverage} />}
      <TextField label={t.terminals.name} value={area.name} onCommit={(name) => change({ name })} />
      {groups.length > 1 && (
        <SelectField
          label={t.areas.talkgroup}
          value={area.talkgroupId ?? ""}
          options={[
            ["", command ? t.areas.worstTalkgroup : t.areas.anyTalkgroup],
            ...groups.map((group) => [group.id, talkgroupName(t, group)] as const),
          ]}
          onChange={(id) => change({ talkgroupId: id || undefined })}
        />
      )}
      <Tick
        label={t.areas.keepOut}
        hint={insideText(w).area.keepOutHint}
        checked={Boolean(area.keepOut)}
        onChange={(keepOut) => change({ keepOut: keepOut || undefined })}
      />
      {area.shape === "circle" ? (
        <div className="fields">
          <PositionField label={t.areas.centre} value={area.centre} onChange={(centre) => change({ centre })} />
          <NumberField
            label={t.areas.radius}
            unit="m"
            value={Math.round(area.radiusKm * 10_000) / 10}
            bounds={RADIUS_M}
            onChange={(m) => change({ radiusKm: m / 1000 })}
          />
        </div>
      ) : (
        <Corners selection={{ kind: "areas", ids }} />
      )}
      <Button
        label={insideText(w).area.toBuilding}
        icon={Building2}
        onClick={() => withBuildings(({ makeBuildingOf }) => makeBuildingOf(area))}
      />
      {coverage && <CallIns coverage={coverage} />}
      <h4>{t.network.closeGap}</h4>
      <SuggestRepeater goal={{ kind: "area", areaId: area.id }} />
    </>
  );
}
