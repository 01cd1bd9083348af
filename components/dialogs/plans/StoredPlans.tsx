import { Download, Trash2 } from "lucide-react";
import { useState } from "react";
import type { ReactNode } from "react";
import { DEVICE_TEXT, formatBytes, formatTime } from "@/lib/i18n/device";
import { nameOf } from "@/lib/i18n/names";
import { useEditor } from "@/lib/store/editor";
import { describeError, notifyError } from "@/lib/store/notices";
import { useWording } from "@/lib/store/preferences";
import { deletePlan, deletePlansForGood } from "@/lib/store/saving/deleting";
import { totalBytes } from "@/lib/store/saving/inventory";
import type { Inventory, ListedPlan } from "@/lib/store/saving/inventory";
import { downloadRecord, KEEP_DELETED_DAYS, openRecord } from "@/lib/store/saving/library";
import { markDeleted } from "@/lib/store/saving/records";
import { useSaving } from "@/lib/store/saving/writes";
import { openDialog } from "@/lib/store/workspace";
import { Button } from "../../ui/Button";
import { Remark } from "../../ui/status";
import { Sure } from "./Sure";

interface RowProps {
  plan: ListedPlan;
  onChange(): void;
}

function PlanText({ plan }: { plan: ListedPlan }): ReactNode {
  const { t, language } = useWording();
  return (
    <span className="row-text">
      <strong>{nameOf(t, plan)}</strong>{" "}
      <small>
        {formatTime(plan.savedAt, language)} · {formatBytes(totalBytes([plan]))}
      </small>
    </span>
  );
}

function ForGood({ plans, onDone }: { plans: ListedPlan[]; onDone(): void }): ReactNode {
  const { t, language } = useWording();
  const say = DEVICE_TEXT[language].storage;
  return (
    <Sure
      question={plans.length === 1 ? say.sure(nameOf(t, plans[0])) : say.sureOfAll(plans.length)}
      onAnswer={(sure) => void deletePlansForGood(sure ? plans : []).then(onDone)}
    />
  );
}

function KeptRow({ plan, onChange }: RowProps): ReactNode {
  const { t, language } = useWording();
  const say = DEVICE_TEXT[language].storage;
  const isOpen = useEditor(({ planId }) => planId === plan.id);
  const unsaved = useSaving(({ state }) => state === "failed") && plan.waiting;
  // Where there is not even room to mark it as deleted, deleting it for good is the way out.
  const [stuck, setStuck] = useState(false);
  const remove = async (): Promise<void> => {
    setStuck(!(await deletePlan(plan, onChange)));
    onChange();
  };
  const answered = (): void => {
    setStuck(false);
    onChange();
  };
  if (stuck) return <ForGood plans={[plan]} onDone={answered} />;
  const name = nameOf(t, plan);
  return (
    <div className="with-buttons">
      <button
        type="button"
        className="row"
        aria-current={isOpen}
        onClick={() => (isOpen || openRecord(plan)) && openDialog(undefined)}
      >
        <PlanText plan={plan} />
        {unsaved && <span className="chip out-of-range">{t.plans.state.failed}</span>}
        {plan.failure && (
          <span className="chip out-of-range">{plan.failure.code === "too-new" ? say.newer : say.damaged}</span>
        )}
      </button>
      <Button
        label={say.downloadNamed(name)}
        icon={Download}
        iconOnly
        look="quiet"
        onClick={() => downloadRecord(plan)}
      />
      <Button label={say.deleteNamed(name)} icon={Trash2} iconOnly look="quiet" onClick={() => void remove()} />
    </div>
  );
}

function DeletedPlans({ plans, onChange }: { plans: ListedPlan[]; onChange(): void }): ReactNode {
  const { t, language } = useWording();
  const say = DEVICE_TEXT[language].storage;
  const [asking, setAsking] = useState<{ id?: string }>();
  const answered = (): void => {
    setAsking(undefined);
    onChange();
  };
  const title = say.recentlyDeleted(KEEP_DELETED_DAYS);
  return (
    <details>
      <summary>
        {title} <small>{say.total(plans.length, formatBytes(totalBytes(plans)))}</small>
      </summary>
      <ul className="rows" aria-label={title}>
        {plans.map((plan) => (
          <li key={plan.id}>
            {asking?.id === plan.id ? (
              <ForGood plans={[plan]} onDone={answered} />
            ) : (
              <div className="with-buttons">
                <button
                  type="button"
                  className="row"
                  onClick={() => void markDeleted(plan.id, false).then(onChange, notifyError)}
                >
                  <PlanText plan={plan} /> <span className="row-action">{say.restore}</span>
                </button>
                <Button
                  label={say.forGoodNamed(nameOf(t, plan))}
                  icon={Trash2}
                  iconOnly
                  look="quiet"
                  onClick={() => setAsking({ id: plan.id })}
                />
              </div>
            )}
          </li>
        ))}
      </ul>
      {asking && !asking.id ? (
        <ForGood plans={plans} onDone={answered} />
      ) : (
        plans.length > 1 && <Button label={say.allForGood} look="link" onClick={() => setAsking({})} />
      )}
    </details>
  );
}

export function StoredPlans({ inventory, onChange }: { inventory: Inventory; onChange(): void }): ReactNode {
  const say = DEVICE_TEXT[useWording().language].storage;
  const { kept, deleted, fault } = inventory;
  return (
    <section className="stored-part">
      <div className="stored-head">
        <h3>{say.stored}</h3>
        <small>{say.total(kept.length, formatBytes(totalBytes(kept)))}</small>
      </div>
      {fault !== undefined && <Remark tone="bad">{say.unread(describeError(fault))}</Remark>}
      <ul className="rows" aria-label={say.stored}>
        {kept.map((plan) => (
          <li key={plan.id}>
            <KeptRow plan={plan} onChange={onChange} />
          </li>
        ))}
      </ul>
      {deleted.length > 0 && <DeletedPlans plans={deleted} onChange={onChange} />}
    </section>
  );
}
