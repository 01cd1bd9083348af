import { RadioTower } from "lucide-react";
import { useState } from "react";
import type { ReactNode } from "react";
import { insideText } from "@/lib/i18n/insideText";
import { nameOf } from "@/lib/i18n/names";
import { VEHICLE } from "@/lib/plan/defaults";
import type { Proposal } from "@/lib/siting/proposal";
import type { Siting, SitingRequest } from "@/lib/siting/repeater/suggestRepeater";
import { usePlan } from "@/lib/store/editor";
import { useWording } from "@/lib/store/preferences";
import { useWorkspace } from "@/lib/store/workspace";
import { pickTool } from "../map/Toolbar";
import { Button } from "../ui/Button";
import { SelectField } from "../ui/choices";
import { Remark } from "../ui/status";
import { EquipmentFields, preview, Progress, ProposalCard, useEquipment } from "./proposals";
import { useJob } from "./useJob";

/** Of two that do as much, the portable one, which needs no vehicle. */
function bestRepeater({ portable, repeater }: Siting): Proposal | undefined {
  if (!portable || !repeater) return portable ?? repeater;
  const gain = ({ connectedIds, lostIds }: Proposal): number => connectedIds.length - lostIds.length;
  return gain(repeater) > gain(portable) ? repeater : portable;
}

export function SuggestRepeater({ goal }: Pick<SitingRequest, "goal">): ReactNode {
  const w = useWording();
  const { t } = w;
  const say = t.network;
  const plan = usePlan();
  const [equipment, setEquipment] = useEquipment(VEHICLE);
  const [within, setWithin] = useState("");
  const withinAreaId = plan.areas.find(({ id }) => id === within)?.id;
  const { progress, result, ready, start, cancel } = useJob<Siting>();
  const { repeater, portable, relayPosts, grid } = result ?? {};
  const indoors = goal.kind === "terminals" && plan.terminals.some(({ inside }) => inside) && insideText(w).siting;

  const suggest = async (): Promise<void> => {
    // The banner of a tool that is still in hand would cover the proposal.
    if (useWorkspace.getState().tool !== "select") pickTool("select");
    const siting = await start((tasks, current, onProgress) =>
      tasks.suggestRepeater(current, { goal, withinAreaId, ...equipment }, onProgress),
    );
    // A repeater that would cut someone off is offered, but posts that harm nobody are shown first.
    const best = siting && bestRepeater(siting);
    if (siting?.relayPosts && (!best || best.lostIds.length)) preview(siting.relayPosts);
    else if (best) preview(best, { grid: best === siting.repeater ? siting.grid : undefined });
  };
  return (
    <>
      <EquipmentFields
        value={equipment}
        onChange={(value) => {
          cancel();
          setEquipment(value);
        }}
      />
      {plan.areas.length > 0 && (
        <SelectField
          label={say.within}
          value={withinAreaId ?? ""}
          options={[
            ["", say.anywhere],
            ...plan.areas.filter(({ keepOut }) => !keepOut).map((area) => [area.id, nameOf(t, area)] as const),
          ]}
          onChange={(id) => {
            cancel();
            setWithin(id);
          }}
        />
      )}
      {indoors && !result && <p className="hint">{indoors.hint}</p>}
      {progress === undefined ? (
        <Button label={say.suggest} disabled={!ready} icon={RadioTower} onClick={() => void suggest()} />
      ) : (
        <Progress share={progress} onCancel={cancel} />
      )}
      <div role="status">
        {result && (
          <Remark tone={result.outcome === "partial" || result.outcome === "impossible" ? "warning" : "note"}>
            {indoors && result.outcome === "impossible" ? indoors.impossible : say.outcome[result.outcome]}
          </Remark>
        )}
      </div>
      {portable && <ProposalCard title={t.floors.portable} proposal={portable} onPreview={() => preview(portable)} />}
      {repeater && (
        <ProposalCard title={say.oneRepeater} proposal={repeater} onPreview={() => preview(repeater, { grid })}>
          <Remark tone="note">{say.shading}</Remark>
          {result?.roomM !== undefined && (
            <Remark tone={result.roomM < 10 ? "warning" : "note"}>
              {result.roomM ? say.room(w.distance(result.roomM / 1000, "down")) : say.noRoom}
            </Remark>
          )}
        </ProposalCard>
      )}
      {relayPosts && (
        <ProposalCard
          title={say.posts(relayPosts.terminals.length)}
          proposal={relayPosts}
          onPreview={() => preview(relayPosts)}
        />
      )}
    </>
  );
}
