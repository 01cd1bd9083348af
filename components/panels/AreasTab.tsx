import type { ReactNode } from "react";
import { areaKm2 } from "@/lib/geo/areaShape";
import { lineKm } from "@/lib/geo/geometry";
import { insideText } from "@/lib/i18n/insideText";
import { nameOf } from "@/lib/i18n/names";
import { reveal } from "@/lib/store/camera";
import { usePlan } from "@/lib/store/editor";
import { useWording } from "@/lib/store/preferences";
import { useEvaluation } from "@/lib/store/results";
import { onTalkgroup } from "@/lib/words/sentences";
import { BuildingList } from "../buildings/BuildingList";
import { pickTool } from "../map/Toolbar";
import { importFiles } from "../shell/useIncoming";
import { Boundary } from "../ui/Boundary";
import { Button } from "../ui/Button";
import { FileButton } from "../ui/FileButton";
import { onDemand } from "../ui/onDemand";
import { Paged } from "../ui/Paged";
import { Shares } from "./Shares";

const SitePlanList = onDemand(() => import("../sitePlans/SitePlanList"), "SitePlanList");

/** Areas with their shares, and the buildings, lines and marks that lie among them. */
export function AreasTab(): ReactNode {
  const w = useWording();
  const { t } = w;
  const plan = usePlan();
  const { areas, buildings = [], lines, marks } = plan;
  const { coverages } = useEvaluation();
  const others = [
    ...lines.map((line) => ({
      kind: "lines" as const,
      id: line.id,
      name: nameOf(t, line),
      note: () => w.distance(lineKm(line)),
    })),
    ...marks.map(({ id, text, kind }) => ({
      kind: "marks" as const,
      id,
      name: text || t.terms.mark[kind],
      note: () => t.terms.mark[kind],
    })),
  ];
  return (
    <>
      {!areas.length && <p className="hint">{t.areas.none}</p>}
      <Paged label={t.app.tab.areas} items={areas}>
        {(area) => {
          const coverage = coverages.find(({ areaId }) => areaId === area.id);
          return (
            <li key={area.id}>
              <button type="button" className="row wraps" onClick={() => reveal({ kind: "areas", ids: [area.id] })}>
                <span className="row-text">
                  <strong>{nameOf(t, area)}</strong>
                  {onTalkgroup(w, plan, coverage?.talkgroupId)}{" "}
                  {Boolean(coverage?.terrainUnknownShare) && <small>{t.terms.terrainUnknown}</small>}
                </span>{" "}
                <span className="row-note">{w.area(coverage?.areaKm2 ?? areaKm2(area))}</span>{" "}
                {coverage && coverage.target !== "nobody" && <Shares shares={coverage.shares} />}
              </button>
            </li>
          );
        }}
      </Paged>
      <div className="actions">
        {(["polygon", "circle", "line"] as const).map((tool) => (
          <Button key={tool} label={t.areas.draw[tool]} onClick={() => pickTool(tool)} />
        ))}
        <Button label={t.terminals.addBuilding} onClick={() => pickTool("building")} />
        <FileButton label={insideText(w).addSitePlan} onFiles={importFiles} />
      </div>
      {buildings.length > 0 && <BuildingList buildings={buildings} />}
      {Boolean(plan.sitePlans?.length) && (
        <Boundary>
          <SitePlanList />
        </Boundary>
      )}
      {others.length > 0 && <h3>{t.areas.others}</h3>}
      <Paged label={t.areas.others} items={others}>
        {({ kind, id, name, note }) => (
          <li key={`${kind} ${id}`}>
            <button type="button" className="row" onClick={() => reveal({ kind, ids: [id] })}>
              <span className="row-text">
                <strong>{name}</strong>
              </span>{" "}
              <span className="row-note">{note()}</span>
            </button>
          </li>
        )}
      </Paged>
    </>
  );
}
