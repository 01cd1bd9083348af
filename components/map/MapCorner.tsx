import { CloudOff, EyeOff } from "lucide-react";
import type { ReactNode } from "react";
import { creditParts, OSM_COPYRIGHT } from "@/lib/map/basemap/credit";
import { isTooClose, missesFile } from "@/lib/map/basemap/tileGrid";
import { scaleBar } from "@/lib/map/paint/scaleBar";
import { goToBasemapFile, useBasemap } from "@/lib/store/basemap";
import { useBuildings } from "@/lib/store/buildings/state";
import { useCamera } from "@/lib/store/camera";
import { isPrivate, usePreferences, useWording } from "@/lib/store/preferences";
import { useTerrain } from "@/lib/store/terrain";
import { Button } from "../ui/Button";

function Credits({ text }: { text: string }): ReactNode {
  const { before, osm, after } = creditParts(text);
  return (
    <p className="map-note basemap-note">
      {before}
      {osm && (
        <a href={`https://www.${OSM_COPYRIGHT}`} target="_blank" rel="noreferrer">
          {osm}
        </a>
      )}
      {after}
    </p>
  );
}

/** The scale bar, the credits, and one quiet line when there is no street map. */
export function MapCorner(): ReactNode {
  const { t, units } = useWording();
  const view = useCamera((state) => state.view);
  const { basemap, source, failing, attribution } = useBasemap();
  const terrainCredit = useTerrain((state) => state.attribution);
  const buildingsCredit = useBuildings((state) => state.credit);
  const secret = usePreferences(isPrivate);
  const { widthPx, label } = scaleBar(view, units, 130);
  const credits = [...new Set([attribution, terrainCredit, buildingsCredit])].filter(Boolean).join(" · ");
  const name = basemap.kind === "service" ? basemap.service.name : basemap.kind === "file" ? basemap.file.name : "";
  const outside = source && missesFile(view, source);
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
      {source && !outside && isTooClose(view, source) && (
        <p className="map-note" role="status">
          {t.basemaps.tooClose(source.name)}
        </p>
      )}
      {outside && (
        <p className="map-note basemap-note" role="status">
          {t.basemaps.outside(source.name)} <Button label={t.basemaps.goTo} look="link" onClick={goToBasemapFile} />
        </p>
      )}
      {credits && <Credits text={credits} />}
    </div>
  );
}
