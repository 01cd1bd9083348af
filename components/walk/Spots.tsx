import { useEffect, useMemo } from "react";
import type { ReactNode } from "react";
import { distanceKm } from "@/lib/geo/geometry";
import { walkText } from "@/lib/i18n/walkText";
import { paintWalk } from "@/lib/map/paint/walk";
import { useLinkModel } from "@/lib/store/linkModel";
import { useWording } from "@/lib/store/preferences";
import { useEvaluation, useResults } from "@/lib/store/results";
import { chooseSpot, useWalk } from "@/lib/store/walk";
import { setWorkspace, useWorkspace } from "@/lib/store/workspace";
import type { Workspace } from "@/lib/store/workspace";
import { spotsToCheck } from "@/lib/verdict/spotsToCheck";
import type { SpotToCheck } from "@/lib/verdict/spotsToCheck";
import { describeSpot, wayTo } from "@/lib/words/spotWords";
import { Tick } from "../ui/choices";

const isSame = (one: SpotToCheck, other?: SpotToCheck): boolean =>
  one.terminalId === other?.terminalId && one.towardId === other?.towardId && distanceKm(one.at, other.at) < 0.001;

/** The spots most worth checking, in the list and numbered on the map. */
export function Spots(): ReactNode {
  const w = useWording();
  const say = walkText(w);
  const evaluation = useEvaluation();
  const pending = useResults((state) => state.pending);
  const model = useLinkModel(evaluation.plan);
  const spots = useMemo(() => spotsToCheck(evaluation, model), [evaluation, model]);
  const { fix, spot: chosen, onSpot = false } = useWalk();
  // A spot that has been checked leaves the list, and the walker is back to calling command.
  const gone = chosen && !pending && !spots.some((spot) => isSame(spot, chosen));
  useEffect(() => void (gone && chooseSpot()), [gone]);
  useEffect(() => {
    const show = (walk: Workspace["walk"]): unknown => useWorkspace.getState().walk && setWorkspace({ walk });
    show({ paint: (brush) => paintWalk(brush, spots, fix) });
    return () => void show({});
  }, [spots, fix]);
  return (
    <>
      <h3>{say.spots}</h3>
      {!spots.length && !pending && <p className="hint">{say.noSpots}</p>}
      <ul className="rows walk-spots" aria-label={say.spots}>
        {spots.map((spot, i) => {
          const { place, call, why } = describeSpot(w, evaluation.plan, spot);
          const picked = isSame(spot, chosen);
          return (
            <li key={i}>
              <button
                type="button"
                className="row"
                aria-pressed={picked}
                onClick={() => chooseSpot(picked ? undefined : spot)}
              >
                <span className="walk-number">{i + 1}</span>{" "}
                <span>
                  <strong>{place}</strong>{" "}
                  <small>
                    {call} {why}
                  </small>{" "}
                  {fix && <small>{say.fromMe(...wayTo(w, fix, spot.at))}</small>}
                </span>
              </button>
              {picked && (
                <Tick
                  label={say.onSpot}
                  hint={say.onSpotHint}
                  checked={onSpot}
                  onChange={(now) => useWalk.setState({ onSpot: now, held: undefined })}
                />
              )}
            </li>
          );
        })}
      </ul>
    </>
  );
}
