import { useCallback, useId, useMemo, useState } from "react";
import type { ReactNode } from "react";
import { formatPosition } from "@/lib/geo/coordinates/format";
import { crsLabel, inAreaOfUse, NOTABLE_DOUBT_M } from "@/lib/geo/crs/crs";
import type { Xy } from "@/lib/geo/crs/crs";
import { likelySystems } from "@/lib/geo/crs/find";
import { landing, landings, middleOf } from "@/lib/geo/crs/landing";
import type { Reading } from "@/lib/geo/crs/landing";
import { openCrs } from "@/lib/geo/crs/open";
import { distanceKm } from "@/lib/geo/geometry";
import { crsText } from "@/lib/i18n/crsText";
import { useCamera } from "@/lib/store/camera";
import { useWording } from "@/lib/store/preferences";
import { Tick } from "../ui/choices";
import { Remark } from "../ui/status";
import { CrsSearch } from "./crs/CrsSearch";
import { LandingMap } from "./crs/LandingMap";
import { useLoaded } from "./crs/useLoaded";

export interface CrsChoice {
  /** What `openCrs` takes, such as "EPSG:27700". */
  crs: string;
  /** Whether the file's first number is the northing. */
  swapped: boolean;
}

interface Props {
  /** The file's numbers, or a sample of them, or its corners. The same array from one render to the next. */
  points: Xy[];
  /** Nothing is chosen for the user. */
  value: CrsChoice | undefined;
  onChange(choice: CrsChoice): void;
  /** For a file whose easting can only come first. */
  fixedOrder?: boolean;
  /** In place of the usual question. */
  ask?: string;
}

const NEAR_KM = 500;

/**
 * Asks which coordinate system a file's numbers are in. It offers the likely ones, going by where the map is looking,
 * and any other by name or code. Load it with `onDemand`.
 */
export function CrsChooser({ points, value, onChange, fixedOrder, ask }: Props): ReactNode {
  const w = useWording();
  const say = crsText(w);
  const group = useId();
  const [hint] = useState(() => useCamera.getState().view.centre);
  const { value: likely, failed } = useLoaded(useCallback(() => likelySystems(points, hint), [points, hint]));
  const [id, swapped] = [value?.crs, value?.swapped ?? false];
  const { value: opened } = useLoaded(useCallback(async () => (id ? openCrs(id) : undefined), [id]));

  const { offers, chosen, shown } = useMemo(() => {
    const middle = middleOf(points);
    const isChosen = (each: Reading): boolean => each.crs.id === id && each.swapped === swapped;
    const readings: Reading[] = likely?.filter((each) => !(fixedOrder && each.swapped)) ?? [];
    if (opened && opened.id === id && !readings.some(isChosen)) readings.push({ crs: opened, swapped });
    const all = readings.map((each) => ({ ...each, position: landing(each, middle), chosen: isChosen(each) }));
    const own = all.find(isChosen);
    const pins = all.flatMap((each) => (each.position ? { position: each.position, chosen: each.chosen } : []));
    return { offers: all, chosen: own, shown: { pins, points: own ? landings(own, points) : [] } };
  }, [points, likely, opened, id, swapped, fixedOrder]);

  const whereItLands = ({ position }: (typeof offers)[number]): string => {
    if (!position) return say.nowhere;
    const [place, awayKm] = [formatPosition(position, "decimal"), distanceKm(position, hint)];
    return awayKm < NEAR_KM ? say.landsNear(place, w.distance(awayKm)) : say.lands(place);
  };
  return (
    <section className="crs-chooser" aria-label={say.title}>
      <fieldset>
        <legend>
          {failed ? say.loadFailed : !likely ? say.looking : offers.length ? (ask ?? say.ask) : say.noneLikely}
        </legend>
        {offers.map((offer, at) => (
          <Tick
            key={`${offer.crs.id} ${offer.swapped}`}
            group={group}
            label={`${at + 1}. ${crsLabel(offer.crs)}${offer.swapped ? `, ${say.northingFirst}` : ""}`}
            hint={whereItLands(offer)}
            checked={offer.chosen}
            onChange={() => onChange({ crs: offer.crs.id, swapped: offer.swapped })}
          />
        ))}
      </fieldset>
      <div className="stack">
        <LandingMap landing={shown} />
        <div role="status">
          {chosen?.position && chosen.crs.area && !inAreaOfUse(chosen.crs, chosen.position, true) && (
            <Remark tone="warning">{say.outside(chosen.crs.area.name)}</Remark>
          )}
          {chosen && chosen.crs.doubtM >= NOTABLE_DOUBT_M && (
            <Remark tone="note">{say.doubt(w.distance(chosen.crs.doubtM / 1000, "up"))}</Remark>
          )}
        </div>
        <CrsSearch label={say.search} hint={hint} onChoose={(system) => onChange({ crs: system.id, swapped: false })} />
        {value && !fixedOrder && (
          <Tick label={say.swap} checked={swapped} onChange={(turned) => onChange({ ...value, swapped: turned })} />
        )}
      </div>
    </section>
  );
}
