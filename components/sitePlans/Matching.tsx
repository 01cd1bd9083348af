import type { ReactNode } from "react";
import type { KeptPicture } from "@/lib/formats/pictures/keep";
import type { Match, Matched } from "@/lib/geo/matching";
import { distanceKm, toPosition } from "@/lib/geo/geometry";
import { sitePlansText } from "@/lib/i18n/sitePlansText";
import { useWording } from "@/lib/store/preferences";
import { PositionField } from "../ui/PositionField";
import { Remark } from "../ui/status";
import { MapPane, PicturePane } from "./MatchPanes";
import "./sitePlans.css";

interface Props {
  picture: KeptPicture;
  match: Match;
  matched: Matched;
  /** It changes the latest match, as a typed position is read some time after it is entered. */
  onChange(change: (match: Match) => Match): void;
  /** Further fields, set before the points' positions. */
  children?: ReactNode;
}

function withItem<Item>(items: Item[], index: number, item: Item): Item[] {
  return index < items.length ? items.with(index, item) : [...items, item];
}

/** The picture beside the map, with two points to be marked on each. */
export function Matching({ picture, match, matched, onChange, children }: Props): ReactNode {
  const w = useWording();
  const say = sitePlansText(w);
  const { pins, positions } = match;
  const setPosition = (index: number, position: Match["positions"][number]): void =>
    onChange((old) => ({ ...old, positions: withItem(old.positions, index, position) }));
  const step = matched.kind === "unfinished" ? matched.step : undefined;
  const corners = matched.kind === "placed" ? matched.corners : undefined;
  const side = (to: number): string =>
    corners ? w.distance(distanceKm(toPosition(corners[0]), toPosition(corners[to]))) : "";
  return (
    <>
      <div role="status" className="match-step">
        {step !== undefined && <Remark tone="note">{say.steps[step]}</Remark>}
        {corners && <Remark tone="good">{say.size(side(1), side(3))}</Remark>}
        {(matched.kind === "tooClose" || matched.kind === "tooFar") && (
          <Remark tone="warning">{say[matched.kind]}</Remark>
        )}
      </div>
      <div className="match-panes">
        <PicturePane
          picture={picture}
          points={pins}
          next={step === 0 || step === 2}
          onPoint={(index, pin) => onChange((old) => ({ ...old, pins: withItem(old.pins, index, pin) }))}
        />
        <MapPane
          picture={picture}
          corners={corners}
          points={positions}
          next={step === 1 || step === 3}
          onPoint={setPosition}
        />
      </div>
      <div className="match-fields">
        {children}
        {positions.map((position, index) => (
          <PositionField
            key={index}
            label={say.point.map(index + 1)}
            value={position}
            onChange={(typed) => setPosition(index, typed)}
          />
        ))}
      </div>
    </>
  );
}
