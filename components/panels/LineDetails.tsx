import { Waypoints } from "lucide-react";
import type { ReactNode } from "react";
import { nameOf } from "@/lib/i18n/names";
import { lineKm } from "@/lib/geo/geometry";
import type { RelayChain } from "@/lib/siting/relays/relayChain";
import { HANDHELD } from "@/lib/plan/defaults";
import { updateItems } from "@/lib/plan/edits";
import { edit, usePlan } from "@/lib/store/editor";
import { useWording } from "@/lib/store/preferences";
import { Button } from "../ui/Button";
import { Remark } from "../ui/status";
import { TextField } from "../ui/TextField";
import { Corners } from "./Corners";
import { DetailsHead } from "./DetailsHead";
import { EquipmentFields, preview, Progress, ProposalCard, useEquipment } from "./proposals";
import { useJob } from "./useJob";

/** A reference line, and the relay chain along it. */
export function LineDetails({ ids }: { ids: string[] }): ReactNode {
  const w = useWording();
  const { t } = w;
  const say = t.network;
  const plan = usePlan();
  const [equipment, setEquipment] = useEquipment(HANDHELD);
  const { progress, result, ready, start, cancel } = useJob<RelayChain>();
  const line = plan.lines.find(({ id }) => id === ids[0]);
  if (!line) return null;
  const show = (chain?: RelayChain): void => chain && preview(chain.proposal, { gaps: chain.gaps });
  const space = (): void =>
    void start((tasks, current, onProgress) =>
      tasks.relayChain(current, { lineId: line.id, ...equipment }, onProgress),
    ).then(show);
  return (
    <>
      <DetailsHead title={nameOf(t, line)} />
      <p className="figure">
        <strong>{w.distance(lineKm(line))}</strong>
      </p>
      <TextField
        label={t.terminals.name}
        value={line.name}
        onCommit={(name) => void edit((old) => updateItems(old, "lines", ids, { name }))}
      />
      <Corners selection={{ kind: "lines", ids }} />
      <h4>{say.chainTitle}</h4>
      <EquipmentFields
        value={equipment}
        onChange={(value) => {
          cancel();
          setEquipment(value);
        }}
      />
      {progress === undefined ? (
        <Button label={say.chain} disabled={!ready} icon={Waypoints} onClick={space} />
      ) : (
        <Progress share={progress} onCancel={cancel} />
      )}
      {result && (
        <ProposalCard
          title={say.posts(result.proposal.terminals.length)}
          proposal={result.proposal}
          onPreview={() => show(result)}
        >
          {result.gaps.length ? (
            <Remark tone="bad">{say.chainGaps(result.gaps.length)}</Remark>
          ) : (
            <Remark tone="note">{say.chainWhole}</Remark>
          )}
          {!result.joinsCommand && <Remark tone="warning">{say.chainApart}</Remark>}
        </ProposalCard>
      )}
    </>
  );
}
