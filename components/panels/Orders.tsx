import { Eye, EyeOff } from "lucide-react";
import type { ReactNode } from "react";
import { setShown } from "@/lib/plan/edits";
import { edit, useEditor } from "@/lib/store/editor";
import { useWording } from "@/lib/store/preferences";
import type { Evaluation } from "@/lib/verdict/evaluate";
import { describeFloorOrders } from "@/lib/words/floorOrderWords";
import { describeOrder, describeTeamRadius, usesIndoors } from "@/lib/words/promiseWords";
import type { PromiseWords } from "@/lib/words/promiseWords";
import { Remark } from "../ui/status";

function Radius({ layer, words }: { layer: "commandRadius" | "teamRadius"; words: PromiseWords }): ReactNode {
  const { t } = useWording();
  const shown = useEditor((state) => state.plan.show[layer]);
  return (
    <button
      type="button"
      className="radius"
      aria-pressed={shown}
      title={`${words.text} ${t.verdict.order.pressToDraw}`}
      onClick={() => edit((old) => setShown(old, layer, !shown))}
    >
      <small>
        {words.label}
        {shown ? <Eye size={14} aria-hidden /> : <EyeOff size={14} aria-hidden />}
      </small>{" "}
      <strong>{words.figure}</strong> <small>{t.app.outdoors}</small>
    </button>
  );
}

/** How far crews may go: a tile for each order and for the team radius, and the sentences that a figure cannot stand for. */
export function Orders({ evaluation }: { evaluation: Evaluation }): ReactNode {
  const w = useWording();
  const { plan, orders, teamRadius, analysis } = evaluation;
  const described = orders.map((order) => ({ order, words: describeOrder(w, plan, order) }));
  const team = describeTeamRadius(w, evaluation);
  // Beside an order, a team radius that cannot be promised is not worth a word.
  const withTeam = teamRadius.radiusM > 0 || !analysis.commandId;
  return (
    <>
      {describeFloorOrders(w, evaluation).map(({ text, tone }, i) => (
        <Remark key={i} tone={tone}>
          {text}
        </Remark>
      ))}
      <div className="radii">
        {described.map(({ order, words }) => (
          <Radius key={order.talkgroupIds[0]} layer="commandRadius" words={words} />
        ))}

        {withTeam && <Radius layer="teamRadius" words={team} />}
      </div>
      {described.map(({ order, words }) => {
        const text = [words.needsText && words.text, usesIndoors(plan) && words.indoors].filter(Boolean).join(" ");
        const tone = !order.radiusM ? "bad" : order.terrainUnknown ? "warning" : "note";
        return (
          text && (
            <Remark key={order.talkgroupIds[0]} tone={tone}>
              {text}
            </Remark>
          )
        );
      })}
      {withTeam && team.needsText && <Remark tone="note">{team.text}</Remark>}
    </>
  );
}
