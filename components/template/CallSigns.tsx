import { X } from "lucide-react";
import type { ReactNode } from "react";
import type { Wording } from "@/lib/i18n";
import { radioName, talkgroupName } from "@/lib/i18n/names";
import { templateText } from "@/lib/i18n/templateText";
import { radioOf } from "@/lib/link/stations";
import { kindOf, unplacedCallSigns } from "@/lib/plan/callSigns";
import { compact } from "@/lib/plan/edits";
import type { CallSign, Plan } from "@/lib/plan/schema";
import { callSignsInHand, nextCallSign } from "@/lib/store/callSigns";
import { edit, useEditor } from "@/lib/store/editor";
import { useWording } from "@/lib/store/preferences";
import { TOOLS } from "@/lib/store/tools";
import { setWorkspace, useWorkspace } from "@/lib/store/workspace";
import type { Tool } from "@/lib/store/workspace";
import { pickTool } from "../map/Toolbar";
import { Button } from "../ui/Button";
import { SelectField } from "../ui/choices";
import type { Option } from "../ui/choices";
import { Paged } from "../ui/Paged";
import "./template.css";

const useSettledPlan = (): Plan => useEditor((state) => state.beforeGesture ?? state.plan);

/** What a terminal gets with this call sign that changes whom it reaches. */
function describeSetup(w: Wording, plan: Plan, { role, heightM, talkgroupIds }: CallSign): string[] {
  const groups = plan.talkgroups.length > 1 ? plan.talkgroups.filter(({ id }) => talkgroupIds.includes(id)) : [];
  return [
    ...(role ? [w.t.terms.role[role]] : []),
    ...groups.map((group) => talkgroupName(w.t, group)),
    ...(heightM ? [templateText(w).callSigns.antenna(w.height(heightM))] : []),
  ];
}

function toolOf(plan: Plan, sign: CallSign): Tool {
  const kind = kindOf(plan, sign) ?? "handheld";
  if (sign.role === "command") return kind === "vehicle" ? "command" : "commandOnFoot";
  return sign.role === "repeater" ? "repeater" : kind;
}

/** The service's call signs that are not on the map yet. */
export function UnplacedCallSigns(): ReactNode {
  const w = useWording();
  const say = templateText(w).callSigns;
  const plan = useSettledPlan();
  const hasCommand = plan.terminals.some(({ role }) => role === "command");
  const signs = unplacedCallSigns(plan).filter(({ role }) => !hasCommand || role !== "command");
  if (!signs.length) return null;
  const take = (sign: CallSign): void => {
    pickTool(toolOf(plan, sign));
    setWorkspace({ callSign: sign.name });
  };
  const remove = (sign: CallSign): void =>
    void edit((old) => {
      const left = old.callSigns?.filter((each) => each !== sign);
      return compact({ ...old, callSigns: left?.length ? left : undefined });
    });
  return (
    <section className="call-signs" aria-label={say.title}>
      <h3>{say.title}</h3>
      <p className="hint">{say.hint}</p>
      <Paged label={say.title} items={signs} first={12}>
        {(sign, i) => (
          <li key={i} className="with-buttons">
            <button type="button" className="row" onClick={() => take(sign)}>
              <span className="row-text">
                <strong>{sign.name}</strong>{" "}
                <small>
                  {[radioName(w.t, radioOf(plan, sign.radioId)), ...describeSetup(w, plan, sign)].join(" · ")}
                </small>
              </span>
            </button>
            <Button label={say.remove(sign.name)} icon={X} iconOnly look="quiet" onClick={() => remove(sign)} />
          </li>
        )}
      </Paged>
    </section>
  );
}

/** Says which call sign the next click on the map places, and offers the others. */
export function NextCallSign(): ReactNode {
  const w = useWording();
  const say = templateText(w).callSigns;
  const plan = useSettledPlan();
  const workspace = useWorkspace();
  const places = workspace.tool === "select" ? undefined : TOOLS[workspace.tool].places;
  const signs = places ? callSignsInHand(plan, workspace, places) : [];
  if (!places || !signs.length) return null;
  const options = signs.map((sign): Option<string> => [
    sign.name,
    [sign.name, ...describeSetup(w, plan, sign)].join(" · "),
  ]);
  return (
    <div className="next-call-sign">
      <SelectField
        label={say.next}
        value={nextCallSign(plan, workspace, places)?.name ?? ""}
        options={[...options, ["", say.none]]}
        onChange={(callSign) => setWorkspace({ callSign })}
      />
    </div>
  );
}
