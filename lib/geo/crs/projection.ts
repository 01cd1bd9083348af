import proj4 from "proj4";
import type { Crs, CrsInfo, Xy } from "./crs";

/** A projection is trusted only where the way back ends this near to where it began, in the system's units. */
const ROUND_TRIP = 5;

function attempt(convert: () => number[]): Xy | undefined {
  try {
    const [x, y] = convert();
    return Number.isFinite(x + y) ? [x, y] : undefined;
  } catch {
    return undefined;
  }
}

/**
 * A system from its definition, as PROJ text or WKT. `shift`, as PROJ text, takes the place of any datum shift that
 * proj4 would choose by the datum's name. Throws where proj4 cannot handle the definition.
 */
export function project(info: CrsInfo, definition: string, shift: string): Crs {
  const own = new proj4.Proj(definition);
  const { a, b } = own.datum;
  Object.assign(own, { datumCode: "none", datum: new proj4.Proj(`+proj=longlat +a=${a} +b=${b} ${shift}`).datum });
  const converter = proj4(own, new proj4.Proj("WGS84"));
  // In PROJ text the axes say which way numbers grow. In WKT they give an order, which files do not keep to.
  const turned = definition.includes("+axis=");
  const fromPosition: Crs["fromPosition"] = ({ lat, lon }) => attempt(() => converter.inverse([lon, lat], turned));
  return {
    ...info,
    unitM: info.geographic ? undefined : ((own as { to_meter?: number }).to_meter ?? 1),
    fromPosition,
    toPosition: (x, y) => {
      const [lon, lat] = attempt(() => converter.forward([x, y], turned)) ?? [NaN, NaN];
      if (!(Math.abs(lat) <= 90)) return undefined;
      if (info.geographic)
        return Math.abs(x) <= 540 ? { lat, lon: lon + 360 * Math.round((x - lon) / 360) } : undefined;
      const back = fromPosition({ lat, lon });
      return back && Math.hypot(back[0] - x, back[1] - y) < ROUND_TRIP ? { lat, lon } : undefined;
    },
  };
}
