import { LocateFixed, Search } from "lucide-react";
import { useRef, useState } from "react";
import type { ReactNode } from "react";
import { formatPosition } from "@/lib/geo/coordinates/format";
import { RADIO_KINDS } from "@/lib/plan/limits";
import { useEditor } from "@/lib/store/editor";
import { describeError } from "@/lib/store/notices";
import { findPlaces, goTo, placeAtMyPosition } from "@/lib/store/places";
import type { Found, Place } from "@/lib/store/typedPlaces";
import { usePreferences, useWording } from "@/lib/store/preferences";
import { placeTerminal, TOOLS } from "@/lib/store/tools";
import { setWorkspace } from "@/lib/store/workspace";
import { Button } from "../ui/Button";
import { useDismiss } from "../ui/useDismiss";

/** One box for coordinates in any spelling, and for place names. It asks on Enter only. */
export function SearchBox(): ReactNode {
  const { t } = useWording();
  const format = usePreferences((state) => state.coordinates);
  const hasCommand = useEditor(({ plan }) => plan.terminals.some(({ role }) => role === "command"));
  const [found, setFound] = useState<Found>();
  const latest = useRef(0);
  const close = (): void => {
    latest.current++;
    setFound(undefined);
    setWorkspace({ spot: undefined });
  };
  const choose = (result: Found, chosen?: Place): void => {
    setFound({ ...result, chosen });
    if (chosen) goTo(chosen.position);
  };
  const search = async (text: string): Promise<void> => {
    if (!text.trim()) return;
    const asked = ++latest.current;
    setFound({ places: [], messages: [t.exchange.searching] });
    const result = await findPlaces(text).catch((error): Found => ({ places: [], messages: [describeError(error)] }));
    if (asked === latest.current) choose(result, result.chosen);
  };
  const chosen = found?.chosen;
  return (
    <div className="search" role="search" ref={useDismiss(found !== undefined, close)}>
      <Search size={16} aria-hidden />
      <input
        type="text"
        enterKeyHint="search"
        autoComplete="off"
        aria-label={t.exchange.search}
        placeholder={t.exchange.search}
        onKeyDown={({ key, currentTarget, nativeEvent }) =>
          key === "Enter" && !nativeEvent.isComposing && void search(currentTarget.value)
        }
      />
      <Button label={t.exchange.myPosition} icon={LocateFixed} iconOnly look="quiet" onClick={placeAtMyPosition} />
      {found && (
        <div className="popover-panel stack">
          {found.messages.map((message) => (
            <p key={message} role="status">
              {message}
            </p>
          ))}
          <ul className="rows">
            {found.places.map((place, i) => (
              <li key={i}>
                <button
                  type="button"
                  className="row"
                  aria-current={place === chosen}
                  onClick={() => choose(found, place)}
                >
                  <span className="row-text">
                    <strong>{place.name || formatPosition(place.position, format)}</strong>
                    <small>{place.detail}</small>
                  </span>
                </button>
              </li>
            ))}
          </ul>
          {chosen && (
            <div className="actions">
              {!hasCommand && (
                <Button
                  label={t.exchange.placeHere.command}
                  look="primary"
                  onClick={() => {
                    TOOLS.command.finish?.([chosen.position]);
                    close();
                  }}
                />
              )}
              {RADIO_KINDS.map((kind) => (
                <Button
                  key={kind}
                  label={t.exchange.placeHere[kind]}
                  onClick={() => {
                    placeTerminal(kind, chosen.position);
                    close();
                  }}
                />
              ))}
            </div>
          )}
        </div>
      )}
    </div>
  );
}
