import { CloudOff, EyeOff } from "lucide-react";
import type { ReactNode } from "react";
import { missesFile } from "@/lib/map/basemap/tileGrid";
import { scaleBar } from "@/lib/map/paint/scaleBar";
import { goToBasemapFile, useBasemap } from "@/lib/store/basemap";
import { useCamera } from "@/lib/store/camera";
import { isPrivate, usePreferences, useWording } from "@/lib/store/preferences";
import { useTerrain } from "@/lib/store/terrain";
import { Button } from "../ui/Button";

/** The scale bar, the credits, and one quiet line when there is no street map. */
export function MapCorner(): ReactNode {
  const { t, units } = useWording();
  const view = useCamera((state) => state.view);
  const { basemap, source, failing, attribution } = useBasemap();
  const terrainCredit = useTerrain((state) => state.attribution);
  const secret = usePreferences(isPrivate);
  const { widthPx, label } = scaleBar(view, units, 130);
  const credits = [attribution, terrainCredit].filter(Boolean).join(" · ");
  const name = basemap.kind === "service" ? basemap.service.name : basemap.kind === "file" ? basemap.file.name : "";
  return (
    <div className="map-corner">
      <div className="scale-bar" role="img" aria-label={t.map.scale(label)} style={{ width: widthPx }}>
        {label}
      </div>
      {(failing || secret) && (
        <p className="map-note" role="status">
          {failing ? <CloudOff size={13} aria-hidden /> : <EyeOff size={13} aria-hidden />}
          {failing ? (
            <span>
              {t.map.noTiles(name)} <span className="aside">{t.map.answersHold}</span>
            </span>
          ) : (
            t.map.private
          )}
        </p>
      )}
      {source && missesFile(view, source) && (
        <p className="map-note basemap-note" role="status">
          {t.basemaps.outside(source.name)} <Button label={t.basemaps.goTo} look="link" onClick={goToBasemapFile} />
        </p>
      )}
      {credits && <p className="map-note">{credits}</p>}
    </div>
  );
}
