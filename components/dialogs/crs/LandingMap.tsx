import { useCallback, useEffect, useMemo, useRef, useState } from "react";
import type { ReactNode } from "react";
import { crsText } from "@/lib/i18n/crsText";
import { paintBasemap } from "@/lib/map/basemap/paintBasemap";
import { loadWorld } from "@/lib/map/paint/background";
import { DARK, LIGHT, newBrush } from "@/lib/map/paint/brush";
import { landingView, paintLanding } from "@/lib/map/paint/landing";
import type { Landing, LandingScale } from "@/lib/map/paint/landing";
import { useBasemap } from "@/lib/store/basemap";
import { usePreferences, useWording } from "@/lib/store/preferences";
import { optionsOf, Segmented } from "../../ui/choices";
import { useLoaded } from "./useLoaded";
import { printedCredit } from "@/lib/map/basemap/credit";

const [WIDTH_PX, HEIGHT_PX] = [400, 240];
const TILES = { pixelRatio: 2, timeoutMs: 8000 };

/** A small map of where a file would land. It needs no network, and shows the user's basemap close up. */
export function LandingMap({ landing }: { landing: Landing }): ReactNode {
  const wording = useWording();
  const say = crsText(wording);
  const dark = usePreferences((state) => state.dark);
  const source = useBasemap((state) => state.source);
  const canvas = useRef<HTMLCanvasElement>(null);
  const [scale, setScale] = useState<LandingScale>("region");
  const placed = landing.points.length > 0;
  const close = placed && scale === "close";
  const view = useMemo(() => landingView(landing, close ? "close" : "region", WIDTH_PX, HEIGHT_PX), [landing, close]);
  const { value: world } = useLoaded(loadWorld);
  const { value: tiles } = useLoaded(
    useCallback(
      async () => close && source && { view, ...(await paintBasemap(source, view, TILES)) },
      [close, source, view],
    ),
  );
  const image = tiles && tiles.view === view ? tiles.image : undefined;
  useEffect(() => {
    const ctx = canvas.current?.getContext("2d");
    if (!ctx) return;
    ctx.setTransform(TILES.pixelRatio, 0, 0, TILES.pixelRatio, 0, 0);
    const brush = newBrush({ ctx, view, palette: dark && !image ? DARK : LIGHT, wording, size: 1 });
    paintLanding(brush, close ? { ...landing, pins: [] } : landing, world, image);
  }, [landing, close, view, world, image, dark, wording]);
  return (
    <div className="crs-map">
      <canvas
        ref={canvas}
        role="img"
        aria-label={say.map}
        width={WIDTH_PX * TILES.pixelRatio}
        height={HEIGHT_PX * TILES.pixelRatio}
      />
      {placed && source && (
        <Segmented
          label={say.scale}
          value={scale}
          options={optionsOf(["region", "close"], say.scales)}
          onChange={setScale}
        />
      )}
      {image && source && <p className="hint">{printedCredit(source.attribution)}</p>}
    </div>
  );
}
