import { Eye, EyeOff, Move, Trash2 } from "lucide-react";
import { useState } from "react";
import type { ReactNode } from "react";
import { nameOf } from "@/lib/i18n/names";
import { sitePlansText } from "@/lib/i18n/sitePlansText";
import type { SitePlan } from "@/lib/plan/schema";
import { usePlan } from "@/lib/store/editor";
import { usePictures } from "@/lib/store/pictures/pictures";
import { adjustSitePlan, changeSitePlan, removeSitePlan, revealSitePlan } from "@/lib/store/pictures/sitePlans";
import { useWording } from "@/lib/store/preferences";
import { belongsTo } from "@/lib/words/sitePlanWords";
import { Button } from "../ui/Button";
import { Remark } from "../ui/status";
import { TextField } from "../ui/TextField";
import { BelongsToFields } from "./BelongsToFields";
import "./sitePlans.css";

function Fields({ sitePlan, missing }: { sitePlan: SitePlan; missing: boolean }): ReactNode {
  const w = useWording();
  const say = sitePlansText(w);
  const { id, name, opacity, floors } = sitePlan;
  const move = (moved: SitePlan["floors"]): void => {
    changeSitePlan(id, { floors: moved });
    revealSitePlan({ ...sitePlan, floors: moved });
  };
  return (
    <div className="site-plan-fields stack">
      {missing && <Remark tone="warning">{say.notHere}</Remark>}
      <div className="fields">
        <TextField label={say.name} value={name} onCommit={(text) => changeSitePlan(id, { name: text })} />
        <div className="field">
          <label htmlFor={`opacity-${id}`}>
            {say.opacity} <span aria-hidden>{w.percent(opacity)}</span>
          </label>
          <input
            id={`opacity-${id}`}
            type="range"
            min={10}
            max={100}
            step={5}
            value={Math.round(opacity * 100)}
            onChange={({ target }) => changeSitePlan(id, { opacity: target.valueAsNumber / 100 }, `opacity ${id}`)}
          />
        </div>
        <BelongsToFields floors={floors} onChange={move} />
      </div>
      <div className="actions">
        <Button label={say.adjust} icon={Move} disabled={missing} onClick={() => adjustSitePlan(sitePlan)} />
        <Button label={say.remove} icon={Trash2} look="quiet" onClick={() => removeSitePlan(sitePlan)} />
      </div>
    </div>
  );
}

export function SitePlanList(): ReactNode {
  const w = useWording();
  const say = sitePlansText(w);
  const plan = usePlan();
  const missing = usePictures((state) => state.missing);
  const [openId, setOpenId] = useState<string>();
  return (
    <>
      <h3>{say.title}</h3>
      <ul className="rows" aria-label={say.title}>
        {plan.sitePlans?.map((sitePlan) => {
          const { id, hidden, picture } = sitePlan;
          const [name, open] = [nameOf(w.t, sitePlan), id === openId];
          const toggle = (): void => {
            setOpenId(open ? undefined : id);
            if (!open) revealSitePlan(sitePlan);
          };
          return (
            <li key={id}>
              <div className="site-plan-row">
                <button type="button" className="row" aria-expanded={open} onClick={toggle}>
                  <span className="row-text">
                    <strong>{name}</strong> <small>{belongsTo(w, plan, sitePlan)}</small>
                  </span>{" "}
                  {missing.includes(picture) && <span className="chip marginal">{say.notHereShort}</span>}
                  {hidden && <span className="row-note">{say.hidden}</span>}
                </button>
                <Button
                  label={hidden ? say.show(name) : say.hide(name)}
                  icon={hidden ? EyeOff : Eye}
                  iconOnly
                  look="quiet"
                  onClick={() => changeSitePlan(id, { hidden: hidden ? undefined : true })}
                />
              </div>
              {open && <Fields sitePlan={sitePlan} missing={missing.includes(picture)} />}
            </li>
          );
        })}
      </ul>
    </>
  );
}
