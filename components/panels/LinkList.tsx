import { memo } from "react";
import type { ReactNode } from "react";
import { nameOf } from "@/lib/i18n/names";
import { linkRows } from "@/lib/network/linkRows";
import { isUnprovenPair } from "@/lib/network/pairLink";
import { reveal } from "@/lib/store/camera";
import { useLinkModel } from "@/lib/store/linkModel";
import { useWording } from "@/lib/store/preferences";
import { useEvaluation } from "@/lib/store/results";
import { Paged } from "../ui/Paged";
import { StatusChip } from "../ui/status";
import { NothingFound } from "./NothingFound";

const MOST_OF_A_STATUS = 500;

/** Every link of the plan, or those of one terminal. */
export const LinkList = memo(function LinkList({ terminalId }: { terminalId?: string }): ReactNode {
  const w = useWording();
  const { t } = w;
  const evaluation = useEvaluation();
  const { plan } = evaluation;
  const model = useLinkModel(plan);
  const { rows, total } = linkRows(evaluation, MOST_OF_A_STATUS, terminalId);
  if (!total) return <NothingFound text={t.links.none} />;
  return (
    <Paged label={t.app.tab.links} items={rows} first={terminalId ? 12 : 60} unlisted={total - rows.length}>
      {({ a, b, status, terrainUnknown, distanceKm }) => (
        <li key={`${a.id} ${b.id}`}>
          <button type="button" className="row" onClick={() => reveal({ kind: "link", ids: [a.id, b.id] })}>
            <span className="row-text">
              <strong>
                {[a, b]
                  .filter(({ id }) => id !== terminalId)
                  .map((end) => nameOf(t, end))
                  .join(" – ")}
              </strong>{" "}
              {status === "one-way" && <small>{t.links.hears(nameOf(t, a), nameOf(t, b))}</small>}
            </span>{" "}
            <span className="row-note">{w.distance(distanceKm)}</span>{" "}
            <StatusChip status={status} terrainUnknown={terrainUnknown} unproven={isUnprovenPair(plan, a, b, model)} />
          </button>
        </li>
      )}
    </Paged>
  );
});
