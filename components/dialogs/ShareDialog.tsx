import { Copy, Download } from "lucide-react";
import { useMemo } from "react";
import type { ReactNode } from "react";
import { encode } from "uqr";
import { EXPORTS, holdsOnePhase } from "@/lib/formats/exportList";
import { encodeShare } from "@/lib/formats/shareLink";
import { phaseText } from "@/lib/i18n/phaseText";
import { picturesText } from "@/lib/i18n/picturesText";
import { picturesOf } from "@/lib/plan/pictures";
import { download } from "@/lib/store/download";
import { usePlan, useWholePlan } from "@/lib/store/editor";
import { modelOf } from "@/lib/store/linkModel";
import { describeError, notify, notifyError } from "@/lib/store/notices";
import { picturesToCarry } from "@/lib/store/pictures/planFiles";
import { useWording } from "@/lib/store/preferences";
import { Button } from "../ui/Button";
import { Dialog } from "../ui/Dialog";
import { Remark } from "../ui/status";

/** The most bytes that a QR code holds. */
const QR_BYTES = 2953;
/** Mail and chat programs often cut longer links. */
const LONG_LINK = 8000;

function QrCode({ text, label }: { text: string; label: string }): ReactNode {
  const { data, size } = useMemo(() => encode(text, { ecc: "L", border: 4 }), [text]);
  const modules = data.flatMap((row, y) => row.map((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : "")));
  return (
    <svg
      className="qr"
      role="img"
      aria-label={label}
      viewBox={`0 0 ${size} ${size}`}
      style={{ width: size * Math.max(2, Math.floor(380 / size)) }}
      shapeRendering="crispEdges"
    >
      <rect width={size} height={size} fill="#fff" />
      <path d={modules.join("")} />
    </svg>
  );
}

function ShareLink(): ReactNode {
  const wording = useWording();
  const say = wording.t.exchange;
  const plan = useWholePlan();
  const pictureCount = picturesOf(plan).length;
  const { link, fault } = useMemo(() => {
    try {
      return { link: `${location.origin}${location.pathname}#${encodeShare(plan)}` };
    } catch (error) {
      return { fault: describeError(error) };
    }
  }, [plan]);
  if (!link) return <Remark tone="bad">{fault}</Remark>;
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(link);
      notify({ text: say.copied });
    } catch {
      notify({ text: say.copyByHand, fault: true });
    }
  };
  return (
    <>
      <div className="field-row">
        <input type="text" readOnly aria-label={say.link} value={link} onFocus={({ target }) => target.select()} />
        <Button label={say.copy} icon={Copy} look="primary" onClick={() => void copy()} />
      </div>
      <p className="hint">{say.linkHint}</p>
      {link.length > LONG_LINK && <Remark tone="warning">{say.longLink}</Remark>}
      {plan.settings.terrain === "files" && <Remark tone="warning">{say.terrainStays}</Remark>}
      {pictureCount > 0 && <Remark tone="warning">{picturesText(wording).notInLink(pictureCount)}</Remark>}
      {link.length <= QR_BYTES ? <QrCode text={link} label={say.qr} /> : <p className="hint">{say.noQr}</p>}
    </>
  );
}

export function ShareDialog(): ReactNode {
  const wording = useWording();
  const say = wording.t.exchange;
  const plan = useWholePlan();
  const { phase } = usePlan();
  const save = async ({ id, extension, mime }: (typeof EXPORTS)[number]): Promise<void> => {
    const { exportPlan } = await import("@/lib/formats/exportPlan");
    const bytes = await exportPlan(id, {
      plan,
      phaseId: phase?.id,
      wording,
      model: modelOf(plan),
      pictures: id === "plan" || id === "kmz" ? await picturesToCarry([{ json: JSON.stringify(plan) }]) : undefined,
      onNote: (text) => notify({ text, fault: true }),
    });
    const name = phase && holdsOnePhase(id) ? wording.t.reports.inPhase(plan.name, phase.name) : plan.name;
    download(bytes, id.endsWith("-csv") ? [name, id.replace("-csv", "")] : name, extension, mime);
  };
  return (
    <Dialog title={say.share} size="wide">
      <div className="columns">
        <section className="stack">
          <h3>{say.asLink}</h3>
          <ShareLink />
        </section>
        <section className="stack">
          <h3>{say.asFile}</h3>
          <ul className="rows">
            {EXPORTS.filter(({ id }) => id !== "checks-csv" || plan.checks.length).map((format) => (
              <li key={format.id}>
                <button type="button" className="row" onClick={() => void save(format).catch(notifyError)}>
                  <Download size={17} aria-hidden />
                  <span className="row-text">
                    <strong>{say.exports[format.id][0]}</strong> <small>{say.exports[format.id][1]}</small>
                  </span>
                </button>
              </li>
            ))}
          </ul>
          {phase && <p className="hint">{phaseText(wording).exported(phase.name)}</p>}
        </section>
      </div>
    </Dialog>
  );
}
