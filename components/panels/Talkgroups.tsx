import { Eye, Plus, Trash2 } from "lucide-react";
import { useState } from "react";
import type { ReactNode } from "react";
import { talkgroupName } from "@/lib/i18n/names";
import { DEFAULT_TALKGROUP } from "@/lib/plan/defaults";
import { addItems, newTalkgroup, removeTalkgroup, updateItems } from "@/lib/plan/edits";
import { LIMITS } from "@/lib/plan/limits";
import type { Talkgroup } from "@/lib/plan/schema";
import { edit, usePlan } from "@/lib/store/editor";
import { useWording } from "@/lib/store/preferences";
import { setWorkspace, useWorkspace } from "@/lib/store/workspace";
import { Button } from "../ui/Button";
import { Tick } from "../ui/choices";
import { NumberField } from "../ui/NumberField";
import { TextField } from "../ui/TextField";

function TalkgroupForm({ group, open }: { group: Talkgroup; open: boolean }): ReactNode {
  const { t } = useWording();
  const say = t.network;
  const plan = usePlan();
  const alone = useWorkspace((state) => state.talkgroupId === group.id);
  const change = (fields: Partial<Talkgroup>, mergeKey?: string): void =>
    void edit((old) => updateItems(old, "talkgroups", [group.id], fields), mergeKey);
  const members = plan.terminals.filter(({ talkgroupIds }) => talkgroupIds.includes(group.id)).length;
  return (
    <details className="boxed" open={open} aria-label={talkgroupName(t, group)}>
      <summary>
        <span className="dot" style={{ background: group.colour }} />
        {talkgroupName(t, group)}{" "}
        <small>
          {say.groupSummary(
            members,
            group.frequencyMhz ?? plan.settings.frequencyMhz,
            group.frequencyEfficient ? 2 : 1,
          )}
        </small>
      </summary>
      <div className="stack">
        <div className="fields">
          <TextField
            label={t.terminals.name}
            value={group.name}
            placeholder={t.terms.defaultTalkgroup}
            onCommit={(name) => change({ name })}
          />
          <TextField label={say.purpose} value={group.purpose} onCommit={(purpose) => change({ purpose })} />
          <TextField
            label={say.channel}
            value={group.channel ?? ""}
            placeholder={say.channelHint}
            onCommit={(channel) => change({ channel: channel || undefined })}
          />
          <NumberField
            label={say.ownFrequency}
            unit="MHz"
            value={group.frequencyMhz}
            placeholder={plan.settings.frequencyMhz}
            bounds={LIMITS.frequencyMhz}
            onChange={(frequencyMhz) => change({ frequencyMhz })}
            onClear={() => change({ frequencyMhz: undefined })}
          />
          <label className="field">
            <span>{say.colour}</span>
            <input
              type="color"
              value={group.colour}
              onChange={({ target }) => change({ colour: target.value }, `colour ${group.id}`)}
            />
          </label>
        </div>
        <div>
          <Tick
            label={say.bypass}
            checked={Boolean(group.bypassRepeater)}
            onChange={(on) => change({ bypassRepeater: on || undefined })}
          />
          <Tick
            label={say.efficient}
            checked={Boolean(group.frequencyEfficient)}
            onChange={(on) => change({ frequencyEfficient: on || undefined })}
          />
        </div>
        <div className="actions">
          <Button
            label={say.showOnly}
            icon={Eye}
            aria-pressed={alone}
            onClick={() => setWorkspace({ talkgroupId: alone ? undefined : group.id })}
          />
          {group.id !== DEFAULT_TALKGROUP && (
            <Button
              label={t.app.delete}
              icon={Trash2}
              look="quiet"
              onClick={() => edit((old) => removeTalkgroup(old, group.id))}
            />
          )}
        </div>
      </div>
    </details>
  );
}

export function Talkgroups(): ReactNode {
  const { t } = useWording();
  const plan = usePlan();
  const [addedId, setAddedId] = useState<string>();
  const add = (): void => {
    const group = newTalkgroup(plan, t.network.talkgroup);
    edit((old) => addItems(old, "talkgroups", [group]));
    setAddedId(group.id);
  };
  return (
    <>
      <h3>{t.network.talkgroups}</h3>
      <p className="hint">{t.network.talkgroupsHint}</p>
      {plan.talkgroups.map((group) => (
        <TalkgroupForm key={group.id} group={group} open={group.id === addedId} />
      ))}
      <Button label={t.network.addTalkgroup} icon={Plus} onClick={add} />
    </>
  );
}
