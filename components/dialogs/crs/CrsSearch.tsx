import { useCallback, useDeferredValue, useId, useState } from "react";
import type { ReactNode } from "react";
import { crsLabel } from "@/lib/geo/crs/crs";
import type { CrsInfo } from "@/lib/geo/crs/crs";
import { searchSystems } from "@/lib/geo/crs/find";
import { crsText } from "@/lib/i18n/crsText";
import type { Position } from "@/lib/plan/schema";
import { useWording } from "@/lib/store/preferences";
import { useLoaded } from "./useLoaded";
import "./crs.css";

interface Props {
  label: string;
  hint?: Position;
  /** Leaves out systems in degrees, and lists those in use at `hint` until something is typed. */
  grids?: boolean;
  onChoose(system: CrsInfo): void;
}

/** Finds a coordinate system by name, country or code. */
export function CrsSearch({ label, hint, grids, onChoose }: Props): ReactNode {
  const say = crsText(useWording());
  const id = useId();
  const [typed, setTyped] = useState("");
  const text = useDeferredValue(typed.trim());
  const { value: found, failed } = useLoaded(
    useCallback(async () => (text || grids ? searchSystems(text, hint, grids) : undefined), [text, hint, grids]),
  );
  return (
    <div className="field wide">
      <label htmlFor={id}>{label}</label>
      <input id={id} type="text" autoComplete="off" value={typed} onChange={({ target }) => setTyped(target.value)} />
      {(failed || (text && found?.length === 0)) && (
        <p className={failed ? "error" : "hint"} role="status">
          {failed ? say.loadFailed : say.nothingFound}
        </p>
      )}
      {found && found.length > 0 && (
        <ul className="rows crs-found">
          {found.map((system) => (
            <li key={system.id}>
              <button
                type="button"
                className="row"
                onClick={() => {
                  setTyped("");
                  onChoose(system);
                }}
              >
                <span className="row-text">
                  <strong>{crsLabel(system)}</strong>
                  <small>{system.area?.name}</small>
                </span>
              </button>
            </li>
          ))}
        </ul>
      )}
    </div>
  );
}
