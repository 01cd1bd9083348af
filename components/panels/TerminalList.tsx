import { Building2, ListChecks, Lock } from "lucide-react";
import { useState } from "react";
import type { ReactNode } from "react";
import { paintTerminalSymbol } from "@/lib/map/paint/symbols";
import { colourOf, shapeOf } from "@/lib/map/paint/terminals";
import { placeName } from "@/lib/words/floorWords";
import { terminalName } from "@/lib/words/names";
import { describeRoute } from "@/lib/words/sentences";
import { nameOf } from "@/lib/i18n/names";
import { holds } from "@/lib/network/reports";
import { isIndoors } from "@/lib/plan/floors";
import type { Plan, Terminal } from "@/lib/plan/schema";
import { reveal } from "@/lib/store/camera";
import { useEditor } from "@/lib/store/editor";
import { useWording } from "@/lib/store/preferences";
import { useEvaluation } from "@/lib/store/results";
import { select, setWorkspace, toggleTerminal, useWorkspace } from "@/lib/store/workspace";
import { Boundary } from "../ui/Boundary";
import { pickTool } from "../map/Toolbar";
import { Button } from "../ui/Button";
import { Tick } from "../ui/choices";
import { onDemand } from "../ui/onDemand";
import { Paged } from "../ui/Paged";
import { Swatch } from "../ui/Swatch";

const UnplacedCallSigns = onDemand(() => import("../template/CallSigns"), "UnplacedCallSigns");
const AbsentTerminals = onDemand(() => import("../phases/PhaseFields"), "AbsentTerminals");

/** From this many terminals on, the list has a filter. */
const FILTER_FROM = 12;

export function TerminalRow({ plan, terminal }: { plan: Plan; terminal: Terminal }): ReactNode {
  const w = useWording();
  const { t } = w;
  const evaluation = useEvaluation();
  const { id, role, off, locked } = terminal;
  const route = evaluation.analysis.routes.get(id);
  const broken = evaluation.analysis.reports.find((report) => report.id === id && !holds(report));
  const about = [
    terminal.function,
    role && t.terms.role[role],
    isIndoors(terminal) && placeName(w, plan, terminal),
  ].filter(Boolean);
  return (
    <button type="button" className="row" onClick={() => reveal({ kind: "terminals", ids: [id] })}>
      <Swatch
        paint={(brush) =>
          paintTerminalSymbol(
            { ...brush, size: 0.72 },
            { x: 12, y: 9 },
            shapeOf(plan, terminal),
            off ? brush.palette.muted : colourOf(plan, terminal),
            off,
          )
        }
      />
      <span className="row-text">
        <strong>{nameOf(t, terminal)}</strong> {about.length > 0 && <small>{about.join(" · ")}</small>}
      </span>
      {locked && <Lock size={13} aria-label={t.terminals.locked} />}{" "}
      <span className={`row-note ${broken || route?.kind === "none" ? "tone bad" : ""}`}>
        {off
          ? t.verdict.legend.off
          : broken && route?.kind !== "none"
            ? t.reports.cannotReach(terminalName(w, evaluation.plan, broken.to))
            : route && describeRoute(w, evaluation.plan, route)}
      </span>
    </button>
  );
}

function PlacedTerminals(): ReactNode {
  const { t } = useWording();
  const plan = useEditor((state) => state.beforeGesture ?? state.plan);
  const { ticking, selection, talkgroupId } = useWorkspace();
  const [filter, setFilter] = useState("");
  const ticked = new Set(selection?.kind === "terminals" ? selection.ids : []);
  const terminals = plan.terminals.filter(
    ({ name, talkgroupIds }) =>
      name.toLowerCase().includes(filter.toLowerCase()) && (!talkgroupId || talkgroupIds.includes(talkgroupId)),
  );
  if (!plan.terminals.length && !plan.phase?.absent.length)
    return (
      <>
        {!plan.buildings?.length && (
          <p className="hint first-step">
            <Button label={t.terminals.addBuilding} icon={Building2} onClick={() => pickTool("building")} />{" "}
            {t.terminals.addBuildingHint}
          </p>
        )}
        <p className="hint">{t.terminals.none}</p>
      </>
    );
  return (
    <>
      {(plan.terminals.length >= FILTER_FROM || filter) && (
        <input
          type="text"
          aria-label={t.terminals.filter}
          placeholder={t.terminals.filter}
          value={filter}
          onChange={({ target }) => setFilter(target.value)}
        />
      )}
      {ticking && (
        <div className="actions">
          <Button
            label={t.terminals.editTicked(ticked.size)}
            look="primary"
            disabled={!ticked.size}
            onClick={() => select(selection)}
          />
          <Button
            label={t.terminals.tickAll}
            disabled={!terminals.length}
            onClick={() => setWorkspace({ selection: { kind: "terminals", ids: terminals.map(({ id }) => id) } })}
          />
          <Button label={t.app.cancel} look="quiet" onClick={() => select()} />
        </div>
      )}
      <Paged label={t.app.tab.terminals} items={terminals}>
        {(terminal) => (
          <li key={terminal.id}>
            {ticking ? (
              <Tick
                label={nameOf(t, terminal)}
                checked={ticked.has(terminal.id)}
                onChange={() => toggleTerminal(terminal.id)}
              />
            ) : (
              <TerminalRow plan={plan} terminal={terminal} />
            )}
          </li>
        )}
      </Paged>
      {!terminals.length && plan.terminals.length > 0 && <p className="hint">{t.exchange.nothingFound}</p>}
      {!ticking && terminals.length > 1 && (
        <Button
          label={t.terminals.selectSeveral}
          icon={ListChecks}
          look="link"
          onClick={() => setWorkspace({ ticking: true })}
        />
      )}
      <Boundary>{plan.phase && !ticking && <AbsentTerminals />}</Boundary>
    </>
  );
}

export function TerminalList(): ReactNode {
  const hasCallSigns = useEditor((state) => state.plan.callSigns !== undefined);
  return (
    <>
      <PlacedTerminals />
      {hasCallSigns && (
        <Boundary>
          <UnplacedCallSigns />
        </Boundary>
      )}
    </>
  );
}
