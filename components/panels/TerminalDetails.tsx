import { Copy, Lock, LockOpen, Power, Unplug } from "lucide-react";
import type { ReactNode } from "react";
import { placeTerminals } from "@/lib/buildings/edits";
import type { PlaceChange } from "@/lib/buildings/edits";
import { moveTo } from "@/lib/buildings/leaving";
import { nameOf, radioName, talkgroupName } from "@/lib/i18n/names";
import { circleRange } from "@/lib/link/circles";
import { radioOf } from "@/lib/link/stations";
import { describePartner } from "@/lib/map/paint/legend";
import { setMembership, setRole, updateItems } from "@/lib/plan/edits";
import { usesFloors } from "@/lib/plan/floors";
import { ENVIRONMENTS, LIMITS, ROLES } from "@/lib/plan/limits";
import type { Plan, Terminal } from "@/lib/plan/schema";
import { duplicateSelection } from "@/lib/store/commands";
import { edit, usePlan } from "@/lib/store/editor";
import { useWording } from "@/lib/store/preferences";
import { useEvaluation } from "@/lib/store/results";
import { useTerrain } from "@/lib/store/terrain";
import { setWorkspace, useWorkspace } from "@/lib/store/workspace";
import { isUnproven } from "@/lib/verdict/unproven";
import { describeGround } from "@/lib/words/hillWords";
import { describeRoute } from "@/lib/words/sentences";
import { OffOutline } from "../buildings/OffOutline";
import { FloorFields, StandsField } from "../buildings/PlaceFields";
import { PhaseFields } from "../phases/PhaseFields";
import { ReportFields, ReportRoute } from "../phases/ReportFields";
import { Button } from "../ui/Button";
import { optionsOf, SelectField, Tick } from "../ui/choices";
import { NumberField } from "../ui/NumberField";
import { PositionField } from "../ui/PositionField";
import { Remark } from "../ui/status";
import { TextField } from "../ui/TextField";
import { DetailsHead } from "./DetailsHead";
import { LinkList } from "./LinkList";
import { Remedies } from "./Remedies";

function Reach({ plan, terminal }: { plan: Plan; terminal: Terminal }): ReactNode {
  const w = useWording();
  const evaluation = useEvaluation();
  const route = evaluation.analysis.routes.get(terminal.id);
  const heightM = useTerrain(({ ground }) => ground?.heightM(terminal.lat, terminal.lon));
  const { minKm, maxKm } = circleRange(plan, terminal);
  const unproven = isUnproven(evaluation.verdict, terminal.id);
  const tone =
    route?.kind === "none"
      ? "bad"
      : route?.kind === "voice-relay" || route?.marginal || route?.terrainUnknown || unproven
        ? "warning"
        : "good";
  return (
    <div>
      <ReportRoute id={terminal.id} />
      {route && (
        <Remark tone={tone}>
          {w.t.terminals.toCommand(describeRoute(w, evaluation.plan, route))}
          {unproven && ` (${w.t.floors.walkIt})`}
        </Remark>
      )}
      <Remark tone="note">
        {w.t.terminals.range(w.distance(minKm, "down"), w.distance(maxKm, "down"), describePartner(w, plan))}
        {heightM !== undefined && ` ${describeGround(w, heightM)}.`}
      </Remark>
    </div>
  );
}

/** One terminal, or several edited together. A field on which they differ shows a dash. */
export function TerminalDetails({ ids }: { ids: string[] }): ReactNode {
  const { t } = useWording();
  const plan = usePlan();
  const failedId = useWorkspace((state) => state.failedId);
  const wanted = new Set(ids);
  const terminals = plan.terminals.filter(({ id }) => wanted.has(id));
  if (!terminals.length) return null;
  const [first] = terminals;
  const single = terminals.length === 1;
  const common = <Value,>(read: (terminal: Terminal) => Value): Value | undefined =>
    terminals.every((terminal) => read(terminal) === read(first)) ? read(first) : undefined;
  const change = (fields: Partial<Terminal>): void => void edit((old) => updateItems(old, "terminals", ids, fields));
  const [locked, off] = [terminals.every((each) => each.locked), terminals.every((each) => each.off)];
  const place = (move: PlaceChange): void => void edit((old) => placeTerminals(old, ids, move));
  // Among buildings, where a terminal stands is what is changed most.
  const floored = usesFloors(plan);
  const roles = ROLES.filter((role) => single || role !== "command");

  return (
    <>
      <DetailsHead title={single ? nameOf(t, first) : t.terminals.several(terminals.length)}>
        <Button
          label={off ? t.terminals.switchOn : t.terminals.switchOff}
          icon={Power}
          iconOnly
          look="quiet"
          className={off ? "active" : ""}
          onClick={() => change({ off: !off || undefined })}
        />
        <Button
          label={locked ? t.terminals.unlock : t.terminals.lock}
          icon={locked ? Lock : LockOpen}
          iconOnly
          look="quiet"
          className={locked ? "active" : ""}
          onClick={() => change({ locked: !locked || undefined })}
        />
        <Button label={t.app.duplicate} icon={Copy} iconOnly look="quiet" onClick={duplicateSelection} />
      </DetailsHead>
      {off ? <Remark tone="note">{t.terminals.offNote}</Remark> : single && <Reach plan={plan} terminal={first} />}
      {single && <OffOutline terminal={first} />}
      <div className="fields">
        {single && <TextField label={t.terminals.name} value={first.name} onCommit={(name) => change({ name })} />}
        <SelectField
          label={t.terminals.role}
          value={common(({ role }) => role ?? "")}
          options={[["", t.terminals.noRole], ...optionsOf(roles, t.terms.role)]}
          onChange={(role) => edit((old) => setRole(old, ids, role || undefined))}
        />
        {floored && <StandsField places={terminals} onChange={place} />}
        <FloorFields places={terminals} onChange={place} />
        {single && (
          <PositionField
            label={t.terminals.position}
            value={first}
            disabled={locked}
            onChange={(to) => change(moveTo(plan, first, to))}
          />
        )}
        <SelectField
          label={t.terminals.radio}
          value={common(({ radioId }) => radioId)}
          options={plan.radios.map((radio) => [radio.id, radioName(t, radio)])}
          onChange={(radioId) => change({ radioId })}
        />
        <NumberField
          label={t.terminals.height}
          unit="m"
          value={common(({ heightM }) => heightM)}
          placeholder={common(({ heightM, radioId }) => heightM ?? radioOf(plan, radioId).heightM) ?? "–"}
          bounds={LIMITS.heightM}
          onChange={(heightM) => change({ heightM })}
          onClear={() => change({ heightM: undefined })}
        />
        <SelectField
          label={t.terminals.environment}
          value={common(({ environment }) => environment ?? "")}
          options={[["", t.terminals.asPlan], ...optionsOf(ENVIRONMENTS, t.terms.environment)]}
          onChange={(environment) => change({ environment: environment || undefined })}
        />
        {!floored && <StandsField places={terminals} onChange={place} />}
        <NumberField
          label={t.terminals.extraLoss}
          unit="dB"
          value={common(({ extraLossDb }) => extraLossDb)}
          placeholder={common(({ extraLossDb }) => extraLossDb ?? 0) === undefined ? "–" : t.terminals.extraLossHint}
          bounds={LIMITS.extraLossDb}
          onChange={(extraLossDb) => change({ extraLossDb })}
          onClear={() => change({ extraLossDb: undefined })}
        />
      </div>
      <ReportFields terminals={terminals} onChange={change} />
      {plan.talkgroups.length > 1 && (
        <fieldset className="actions">
          <legend>{t.network.talkgroups}</legend>
          {plan.talkgroups.map((group) => (
            <Tick
              key={group.id}
              label={talkgroupName(t, group)}
              checked={terminals.every(({ talkgroupIds }) => talkgroupIds.includes(group.id))}
              onChange={(member) => edit((old) => setMembership(old, ids, group.id, member))}
            />
          ))}
        </fieldset>
      )}
      {single && <Remedies ids={ids} />}
      <PhaseFields terminals={terminals} />
      {single && !off && (
        <Button
          label={t.network.whatIf}
          icon={Unplug}
          aria-pressed={failedId === first.id}
          onClick={() => setWorkspace({ failedId: failedId === first.id ? undefined : first.id })}
        />
      )}
      {single && !off && <h4>{t.app.tab.links}</h4>}
      {single && !off && <LinkList terminalId={first.id} />}
    </>
  );
}
