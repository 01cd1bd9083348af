import { useEffect, useRef, useState } from "react";
import type { ReactNode } from "react";
import { boxAround } from "@/lib/geo/boxes";
import { radioName, talkgroupName } from "@/lib/i18n/names";
import { radioOf } from "@/lib/link/stations";
import { addItems, inAnyPhase, nameGiver } from "@/lib/plan/edits";
import { LIMITS } from "@/lib/plan/limits";
import type { Proposal } from "@/lib/siting/proposal";
import { moveCamera } from "@/lib/store/camera";
import { currentPlan, edit, usePlan } from "@/lib/store/editor";
import { useWording, wording } from "@/lib/store/preferences";
import { loadTerrainForMast } from "@/lib/store/terrain";
import { setWorkspace, useWorkspace } from "@/lib/store/workspace";
import type { Workspace } from "@/lib/store/workspace";
import { spotName } from "@/lib/words/floorWords";
import { gainNames } from "@/lib/words/linkWords";
import { terminalNames } from "@/lib/words/names";
import { Button } from "../ui/Button";
import { SelectField } from "../ui/choices";
import { NumberField } from "../ui/NumberField";
import { Remark } from "../ui/status";
import { Shares } from "./Shares";

/** The parts that "Suggest a repeater" and "Relay chain" share: what to set up, progress, preview and acceptance. */

interface Equipment {
  radioId: string;
  heightM: number;
}

/** What the user has chosen, or the radio type `usualId` at its own height: at first, and once their type is deleted. */
export function useEquipment(usualId: string): [Equipment, (chosen: Equipment) => void] {
  const plan = usePlan();
  const [chosen, setChosen] = useState<Equipment>();
  const usual = { radioId: usualId, heightM: radioOf(plan, usualId).heightM };
  return [chosen && plan.radios.some(({ id }) => id === chosen.radioId) ? chosen : usual, setChosen];
}

export function EquipmentFields({
  value,
  onChange,
}: {
  value: Equipment;
  onChange(value: Equipment): void;
}): ReactNode {
  const { t } = useWording();
  const plan = usePlan();
  useEffect(() => loadTerrainForMast(value.heightM), [value.heightM]);
  return (
    <div className="fields">
      <SelectField
        label={t.terminals.radio}
        value={value.radioId}
        options={plan.radios.map((radio) => [radio.id, radioName(t, radio)])}
        onChange={(radioId) => onChange({ radioId, heightM: radioOf(plan, radioId).heightM })}
      />
      <NumberField
        label={t.terminals.height}
        unit="m"
        value={value.heightM}
        bounds={LIMITS.heightM}
        onChange={(heightM) => onChange({ ...value, heightM })}
      />
    </div>
  );
}

export function Progress({ share, onCancel }: { share: number; onCancel(): void }): ReactNode {
  const { t } = useWording();
  return (
    <div className="actions">
      <progress aria-label={t.network.working} value={share || undefined} />
      <Button label={t.app.cancel} onClick={onCancel} />
    </div>
  );
}

/** Shows the plan as it would be with the proposal's terminals. The plan itself is not touched. */
export function preview(
  { terminals }: Proposal,
  extras: Omit<NonNullable<Workspace["preview"]>, "terminals"> = {},
): void {
  const { t } = wording();
  const nextName = nameGiver(inAnyPhase(currentPlan()));
  const named = terminals.map((each) => ({
    ...each,
    name: nextName(each.role === "repeater" ? t.terms.role.repeater : t.network.relayStem),
  }));
  setWorkspace({ preview: { ...extras, terminals: named }, failedId: undefined });
  const box = boxAround(named);
  if (box) moveCamera({ kind: "reveal", box });
}

/** What a proposal promises. It is accepted as one undo step, and only while it is the one being previewed. */
export function ProposalCard({
  title,
  proposal,
  onPreview,
  children,
}: {
  title: string;
  proposal: Proposal;
  onPreview(): void;
  children?: ReactNode;
}): ReactNode {
  const w = useWording();
  const say = w.t.network;
  const plan = usePlan();
  const firstId = proposal.terminals[0]?.id;
  const shown = useWorkspace((state) => (state.preview?.terminals[0]?.id === firstId ? state.preview : undefined));
  useEffect(
    () => () => {
      if (useWorkspace.getState().preview?.terminals[0]?.id === firstId) setWorkspace({ preview: undefined });
    },
    [firstId],
  );
  const card = useRef<HTMLDivElement>(null);
  useEffect(() => void (shown && card.current?.scrollIntoView({ block: "nearest" })), [shown]);
  const { connectedIds, stillCutOffIds, lostIds, newSplits, terrainUnknown, unprovenIds, areaShares, otherGap } =
    proposal;
  const names = (ids: string[]): string => terminalNames(w, plan, ids);
  return (
    <div ref={card} className={`proposal stack ${shown ? "shown" : ""}`} role="group" aria-label={title}>
      <strong>{title}</strong>
      <div>
        {children}
        {proposal.terminals.map((terminal) => {
          const place = spotName(w, plan, terminal);
          return (
            place && (
              <Remark key={terminal.id} tone="note">
                {place}.
              </Remark>
            )
          );
        })}
        {connectedIds.length > 0 && (
          <Remark tone={terrainUnknown || unprovenIds.length ? "note" : "good"}>
            {say.connects(connectedIds.length, names(connectedIds))}
          </Remark>
        )}
        {unprovenIds.length > 0 && <Remark tone="warning">{w.t.floors.unprovenProposal(names(unprovenIds))}</Remark>}
        {stillCutOffIds.length > 0 && <Remark tone="warning">{say.stillCutOff(names(stillCutOffIds))}</Remark>}
        {lostIds.length > 0 && <Remark tone="bad">{say.loses(names(lostIds))}</Remark>}
        {proposal.terminals[0]?.role === "repeater" && (
          <Remark tone={newSplits ? "warning" : "note"}>{say.splits(newSplits)}</Remark>
        )}
        {otherGap && (
          <Remark tone="warning">
            {say.otherGap(
              talkgroupName(
                w.t,
                plan.talkgroups.find(({ id }) => id === otherGap.talkgroupId)!,
              ),
              w.percent(otherGap.share),
            )}
          </Remark>
        )}
        {terrainUnknown && <Remark tone="warning">{say.restsOnUnknown}</Remark>}
        {proposal.gainIds.length > 0 && (
          <Remark tone="warning">{say.restsOnGains(gainNames(w, proposal.gainIds))}</Remark>
        )}
      </div>
      {areaShares && <Shares shares={areaShares.after} />}
      {firstId && (
        <div className="actions">
          {shown ? (
            <Button
              label={say.accept}
              look="primary"
              onClick={() => edit((old) => addItems(old, "terminals", shown.terminals))}
            />
          ) : (
            <Button label={say.preview} onClick={onPreview} />
          )}
        </div>
      )}
    </div>
  );
}
