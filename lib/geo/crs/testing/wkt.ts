const RD_PARAMETERS =
  'PARAMETER["False_Easting",155000.0],PARAMETER["False_Northing",463000.0],PARAMETER["Central_Meridian",5.38763888888889],' +
  'PARAMETER["Scale_Factor",0.9999079],PARAMETER["Latitude_Of_Origin",52.1561605555556]';

export const esriDegrees = (datum, spheroid) =>
  `GEOGCS["GCS_${datum}",DATUM["D_${datum}",SPHEROID[${spheroid}]],PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]]`;

/** A .prj in Esri's spelling, which names no code. */
export const esriPrj = (name, degrees, method, parameters) =>
  `PROJCS["${name}",${degrees},PROJECTION["${method}"],${parameters},UNIT["Meter",1.0]]`;

export const transverse = (meridian, scale, east, north, origin) =>
  Object.entries({
    False_Easting: east,
    False_Northing: north,
    Central_Meridian: meridian,
    Scale_Factor: scale,
    Latitude_Of_Origin: origin,
  })
    .map(([name, value]) => `PARAMETER["${name}",${value}]`)
    .join();

export const BESSEL = '"Bessel_1841",6377397.155,299.1528128';
export const RD_PRJ = esriPrj("RD_New", esriDegrees("Amersfoort", BESSEL), "Double_Stereographic", RD_PARAMETERS);
export const UTM_32_PRJ = esriPrj(
  "ETRS_1989_UTM_Zone_32N",
  esriDegrees("ETRS_1989", '"GRS_1980",6378137.0,298.257222101'),
  "Transverse_Mercator",
  transverse(9, 0.9996, 500000, 0, 0),
);
