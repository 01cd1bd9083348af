import { useState } from "react";
import type { ReactNode } from "react";
import { COORDINATE_FORMATS } from "@/lib/geo/coordinates/format";
import { NOTABLE_DOUBT_M } from "@/lib/geo/crs/crs";
import { crsText } from "@/lib/i18n/crsText";
import { DEVICE_TEXT } from "@/lib/i18n/device";
import type { Position } from "@/lib/plan/schema";
import { useCamera } from "@/lib/store/camera";
import { setPreferences, usePreferences, useWording } from "@/lib/store/preferences";
import { optionsOf, SelectField } from "../../ui/choices";
import type { Option } from "../../ui/choices";
import { CrsSearch } from "./CrsSearch";

/** The format in which positions are shown and printed: a plain one, or any national grid. */
export function CoordinateFields(): ReactNode {
  const w = useWording();
  const say = crsText(w);
  const preferences = DEVICE_TEXT[w.language].preferences;
  const format = usePreferences((state) => state.coordinates);
  const [searchingAt, setSearchingAt] = useState<Position>();
  const grid = typeof format === "object" ? format : undefined;
  const options: Option<string>[] = [
    ...optionsOf(COORDINATE_FORMATS, preferences.formats),
    ...optionsOf(["british", "irish"], say.formats),
    ...(grid && grid.id === grid.crs.id ? [[grid.id, grid.label] as const] : []),
    ["other", say.formats.other],
  ];
  const choose = (id: string): void => {
    setSearchingAt(id === "other" ? useCamera.getState().view.centre : undefined);
    const plain = COORDINATE_FORMATS.find((each) => each === id);
    if (id !== "other") setPreferences({ coordinates: plain ?? "decimal", grid: plain ? "" : id });
  };
  const doubtM = grid?.crs.doubtM ?? 0;
  return (
    <>
      <SelectField
        label={preferences.coordinates}
        value={searchingAt ? "other" : typeof format === "object" ? format.id : format}
        options={options}
        onChange={choose}
      />
      {searchingAt && (
        <CrsSearch label={say.searchDisplay} hint={searchingAt} grids onChoose={({ id }) => choose(id)} />
      )}
      {grid && !searchingAt && (
        <p className="hint crs-hint">
          {say.offGrid} {doubtM >= NOTABLE_DOUBT_M && say.doubt(w.distance(doubtM / 1000, "up"))}
        </p>
      )}
    </>
  );
}
