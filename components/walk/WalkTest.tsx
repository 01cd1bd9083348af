import { AudioWaveform, Check, Unlink, VolumeX } from "lucide-react";
import type { LucideIcon } from "lucide-react";
import { useEffect, useRef, useState } from "react";
import type { ReactNode } from "react";
import { misplaced } from "@/lib/calibration/walk";
import { distanceKm } from "@/lib/geo/geometry";
import { nameOf, radioName, talkgroupName } from "@/lib/i18n/names";
import { walkText } from "@/lib/i18n/walkText";
import { GRADES } from "@/lib/plan/limits";
import { usePlan } from "@/lib/store/editor";
import { useWording } from "@/lib/store/preferences";
import { useEvaluation } from "@/lib/store/results";
import { callOf, followWalker, logHeld, takeBackLast, tapGrade, useWalk } from "@/lib/store/walk";
import type { Call, Grade } from "@/lib/store/walk";
import { setWorkspace } from "@/lib/store/workspace";
import { describeSpot } from "@/lib/words/spotWords";
import { describeDoubt, describeFix } from "@/lib/words/walkWords";
import type { Statement } from "@/lib/words/sentences";
import { Button } from "../ui/Button";
import { SelectField } from "../ui/choices";
import { Remark } from "../ui/status";
import { Spots } from "./Spots";
import "./walk.css";

const ICONS: Record<Grade, LucideIcon> = { clear: Check, noisy: AudioWaveform, broken: Unlink, nothing: VolumeX };
/** In a larger plan only command, the repeaters and the chosen terminal are offered. */
const MOST_PARTNERS = 200;

/** The time, once a second, so that a fix is seen to age. */
function useNow(): number {
  const [now, setNow] = useState(Date.now);
  useEffect(() => {
    const timer = setInterval(() => setNow(Date.now()), 1000);
    return () => clearInterval(timer);
  }, []);
  return now;
}

function Whereabouts({ partner }: Call): ReactNode {
  const w = useWording();
  const say = walkText(w);
  const plan = usePlan();
  const { fix, fault, spot, onSpot, held } = useWalk();
  const now = useNow();
  const said = (): Statement => {
    if (held) return { text: say.notYet, tone: "warning" };
    if (onSpot && spot) return { text: say.standing(describeSpot(w, plan, spot).place), tone: "note" };
    if (fix) return describeFix(w, fix, partner, now);
    return fault ? { text: `${say.fault[fault]} ${say.noFix}`, tone: "bad" } : { text: say.locating, tone: "note" };
  };
  const { text, tone } = said();
  return (
    <div className="walk-fix">
      <Remark tone={tone}>{text}</Remark>
    </div>
  );
}

function Grades({ partner }: Call): ReactNode {
  const w = useWording();
  const say = walkText(w);
  const { fix, onSpot, held } = useWalk();
  const question = say.ask(nameOf(w.t, partner));
  if (held) {
    return (
      <div className="walk-held" role="alert">
        <strong>{describeDoubt(w, held.fix, held.at)}</strong>
        <Button label={say.wait} look="primary" autoFocus onClick={() => useWalk.setState({ held: undefined })} />
        <Button label={say.anyway(say.grade[held.grade])} onClick={logHeld} />
      </div>
    );
  }
  return (
    <div className="walk-grades" role="group" aria-label={question}>
      <p>{question}</p>
      {GRADES.map((grade) => (
        <Button
          key={grade}
          className={grade}
          label={say.grade[grade]}
          icon={ICONS[grade]}
          disabled={!onSpot && (!fix || Boolean(misplaced(fix, partner)))}
          onClick={() => tapGrade(grade)}
        />
      ))}
    </div>
  );
}

function LastLogged(): ReactNode {
  const w = useWording();
  const say = walkText(w);
  const last = useWalk((state) => state.last);
  const { worseCheckIds } = useEvaluation();
  const check = usePlan().checks.find(({ id }) => id === last?.id);
  return (
    <div className="walk-last" role="status">
      {check && last && (
        <>
          <span>
            {say.logged(say.grade[last.grade], w.distance(distanceKm(check.from, check.to)))}{" "}
            {worseCheckIds.includes(check.id) && <strong>{say.worse}</strong>}
          </span>
          <Button label={w.t.app.undo} onClick={takeBackLast} />
        </>
      )}
    </div>
  );
}

function CallFields({ partner, talkgroupId, radioId }: Call): ReactNode {
  const w = useWording();
  const [{ t }, say] = [w, walkText(w)];
  const { terminals, talkgroups, radios } = usePlan();
  const offered = terminals.filter(
    (each) => !each.off && (terminals.length <= MOST_PARTNERS || each.role || each === partner),
  );
  const groups = talkgroups.filter(({ id }) => partner.talkgroupIds.includes(id));
  return (
    <>
      <div className="fields">
        <SelectField
          label={say.partner}
          value={partner.id}
          options={offered.map((each) => [each.id, nameOf(t, each)])}
          onChange={(partnerId) => useWalk.setState({ partnerId })}
        />
        <SelectField
          label={say.radio}
          value={radioId}
          options={radios.map((radio) => [radio.id, radioName(t, radio)])}
          onChange={(chosen) => useWalk.setState({ radioId: chosen })}
        />
        {groups.length > 1 && (
          <SelectField
            label={t.network.talkgroup}
            value={talkgroupId}
            options={groups.map((group) => [group.id, talkgroupName(t, group)])}
            onChange={(chosen) => useWalk.setState({ talkgroupId: chosen })}
          />
        )}
      </div>
      <p className="hint">{say.outdoors}</p>
    </>
  );
}

/** Logs radio checks between the phone's position and command, one tap each. */
export function WalkTest(): ReactNode {
  const w = useWording();
  const say = walkText(w);
  const plan = usePlan();
  const call = callOf(plan, useWalk());
  const section = useRef<HTMLElement>(null);
  const onSpot = useWalk((state) => state.onSpot);
  useEffect(followWalker, []);
  // The tick is down the list, and what comes next is a tap on the buttons.
  useEffect(() => void (onSpot && section.current?.closest(".panel-scroll")?.scrollTo(0, 0)), [onSpot]);
  const repeater =
    call?.partner.role !== "repeater" &&
    plan.terminals.find(
      ({ role, off, talkgroupIds }) => call && role === "repeater" && !off && talkgroupIds.includes(call.talkgroupId),
    );
  return (
    <section ref={section} className="walk stack" aria-label={w.t.checks.walk}>
      <div className="walk-head">
        <h2>{w.t.checks.walk}</h2>
        <Button label={say.end} onClick={() => setWorkspace({ walk: undefined })} />
      </div>
      {call ? (
        <>
          <Whereabouts {...call} />
          <Grades {...call} />
          <LastLogged />
          {repeater && (
            <Remark tone="warning">{say.viaRepeater(nameOf(w.t, repeater), nameOf(w.t, call.partner))}</Remark>
          )}
        </>
      ) : (
        <Remark tone="warning">{say.needsCommand}</Remark>
      )}
      <Spots />
      {call && <CallFields {...call} />}
    </section>
  );
}
