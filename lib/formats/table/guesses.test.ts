import fc from "fast-check";
import { strToU8 } from "fflate";
import { describe, expect, it } from "vitest";
import {
  expectOpensOrRefuses,
  mutations,
  noteCodes,
  openAsNew,
  places,
  read,
  skipCodes,
  workbook,
} from "../testing/files";
import { LANGUAGES, wordsFor } from "./languages";

const at = (lat, lon, digits = 5) => ({ lat: expect.closeTo(lat, digits), lon: expect.closeTo(lon, digits) });
const withColumn = (header, cell, options) => read(`name,lat,lon,${header}\nA,50.5,7.5,${cell}`, "a.csv", options);

describe("a height", () => {
  it.each([
    ["height_m", "24", 24],
    ["height_ft", "30", 9.144],
    ["Antenna height (')", "30", 9.144],
    ["Antenna height", "30'", 9.144],
    ["Mast height [feet AGL]", "30", 9.144],
    ["Hauteur d'antenne (m)", "12", 12],
    ["Antennehoogte (m)", "12", 12],
  ])("under %s is the antenna's", async (header, cell, heightM) => {
    expect((await withColumn(header, cell)).terminals[0].heightM).toBeCloseTo(heightM);
  });

  it.each([
    "Height (m)",
    "Height (ft)",
    "Antenna height (m above sea level)",
    "Antenna height ASL",
    "Antenna height (m AMSL)",
    "Antennenhöhe ü. NN",
    "Building height",
    "Hoogte (m NAP)",
    "Altitude",
    "Elevation (m)",
  ])("under %s is left unused, by name", async (header) => {
    const { terminals, notes } = await withColumn(header, "85");
    expect([terminals[0].heightM, notes]).toEqual([undefined, [expect.objectContaining({ names: [header] })]]);
  });
});

describe("a position", () => {
  it.each([
    ["name,Latitude,N/S,Longitude,E/W\nA,53.4808,N,2.2426,W", 53.4808, -2.2426],
    ["name,lat,lat_dir,lon,lon_dir\nA,33.5,S,70.25,W", -33.5, -70.25],
    ["name,Lat_N,Lon_W\nA,53.4808,2.2426", 53.4808, -2.2426],
    ["name,Latitude (S),Longitude (W)\nA,12.55,70.25", -12.55, -70.25],
    ["name,Latitude,Longitude (°W)\nA,53.5,2.25", 53.5, -2.25],
    ["name,Latitude,Longitude West\nA,53.5,-2.25", 53.5, -2.25],
    ["name,X (lat),Y (lon)\nA,59.3326,18.0649", 59.3326, 18.0649],
    ["naam;lengtegraad;breedtegraad\nA;4,9041;52,3676", 52.3676, 4.9041],
    ["name,Lat (DD.MMSS),Lon (DD.MMSS)\nA,50.4348,7.0602", 50.73, 7.10056],
    ["name,Lat (DD.MMSS),Lon (DD.MMSS)\nA,50.3,-7.06", 50.5, -7.1],
    ["name,Lat (DDMM.mmm),Lon (DDDMM.mmm)\nA,5043.800,00706.000", 50.73, 7.1],
    ["name,lat_deg,lat_min,lat_sec,lon_deg,lon_min,lon_sec\nA,50,43,48.4,7,6,1.6", 50.730111, 7.100444],
    ["name,lat_deg,lat_min,lon_deg,lon_min\nA,51,30,-0,7.5", 51.5, -0.125],
    ["센터,좌표X,좌표Y,경위도X,경위도Y\nA,209279.74,445982.35,127.104975,37.513220", 37.51322, 127.104975],
    ["nombre,latitud,longitud\nA,40.4168 N,3.7038 O", 40.4168, -3.7038],
    ["Name,Breite,Länge\nA,50.73 N,7.1 O", 50.73, 7.1],
    // From GDAL 3.6.2.
    ["Name;Zone;Ostwert;Nordwert\nA;32U;365908;5621510", 50.729891, 7.099971],
    ["name,lat,lon,x,y,epsg\nA,,,121687,487484,28992", 52.374218, 4.89801],
    ["name,zone,x,y,datum\nA,32U,365908,5621510,ETRS89", 50.729891, 7.099971],
    ["name,x,y,epsg\nA,121687,487484,28992", 52.374218, 4.89801],
    ["name,wkt\nA,SRID=28992;POINT(121687 487484)", 52.374218, 4.89801],
  ])("is read from %j", async (text, lat, lon) => expect((await read(text)).terminals).toMatchObject([at(lat, lon)]));

  it("with the letter O says which side was taken, and takes the other", async () => {
    const text = "name,lat,lon\nA,40.4168 N,3.7038 O";
    expect((await read(text)).notes).toEqual([{ code: "letter-o", side: "east" }]);
    expect(places(await read(text, "a.csv", { letterO: "west" }))).toEqual([["A", 40.4168, -3.7038]]);
  });

  it("in an unnamed grid waits for its system", async () => {
    const text = "STATION_NAME,STATION_EASTING,STATION_NORTHING\nA,383800,398100";
    expect(await read(text)).toMatchObject({ terminals: [], gridPoints: [[383800, 398100]] });
    const british = await read(text, "a.csv", { crs: "EPSG:27700" });
    expect([british.terminals, noteCodes(british)]).toMatchObject([
      [at(53.47937, -2.24557, 4)],
      ["reprojected", "datum-doubt"],
    ]);
    const turned = await read("x;y\n487484;121687", "a.csv", { crs: "EPSG:28992", swapLatLon: true });
    expect(turned.terminals).toMatchObject([at(52.374218, 4.89801)]);
    expect(noteCodes(await read("x;y\n365908;5621510", "a.csv", { crs: "EPSG:28992" }))).toContain("outside-system");
  });

  it("on another datum is shifted or skipped, never taken for WGS 84", async () => {
    const { terminals } = await withColumn("datum", "ED50");
    // By gdaltransform, from EPSG:4230.
    expect(terminals).toMatchObject([at(50.49919, 7.498799, 4)]);
    expect(skipCodes(await read("zone,x,y,datum\n32U,365908,5621510,ED50"))).toEqual([[2, "projected"]]);
  });

  it("that lost its decimal point is refused as that", async () => {
    expect(skipCodes(await read("name;lat;lon\nA;5073012;710045"))).toEqual([[2, "decimal-lost"]]);
  });
});

describe("a log of positions", () => {
  const log = (...times) => `time,name,lat,lon\n${times.map((time, i) => `${time},Team,50.${i + 1},7.5`).join("\n")}`;

  it.each([
    [["2026-03-01 10:01:00", "2026-03-01 10:01:30"], 50.2, "latest-fixes"],
    [["10:15", "9:50"], 50.1, "latest-fixes"],
    [["2026-03-01T10:00Z", "2026-03-01T10:30+01:00"], 50.1, "latest-fixes"],
    [["01/02/2026 10:00", "02/01/2026 10:00"], 50.2, "last-fixes"],
  ])("at %j gives one terminal", async (times, lat, code) => {
    const imported = await read(log(...times));
    expect([places(imported), noteCodes(imported)]).toEqual([[["Team", lat, 7.5]], [code]]);
  });

  it("keeps every fix on request, and notes namesakes that have no times", async () => {
    expect((await read(log("10:00", "10:05"), "a.csv", { everyFix: true })).terminals).toHaveLength(2);
    expect(noteCodes(await read(log("", "")))).toEqual(["same-names"]);
  });
});

it("switches off a row that is out of use, or hidden in a workbook", async () => {
  expect((await withColumn("active", "no")).terminals[0].off).toBe(true);
  const cell = (ref, text) => `<c r="${ref}" t="inlineStr"><is><t>${text}</t></is></c>`;
  const row = (r, more, a, b) => `<row r="${r}"${more}>${cell(`A${r}`, a)}${cell(`B${r}`, b)}</row>`;
  const sheet = row(1, "", "lat", "lon") + row(2, ' hidden="1"', "1.5", "2.5") + row(3, "", "1.6", "2.5");
  expect((await read(workbook({ A: sheet }))).terminals.map(({ off }) => off)).toEqual([true, undefined]);
});

it("skips a level that free space does not allow", async () => {
  // 900 m of free space at 800 MHz take 89.6 dB.
  const rows = ["0", "-20", "-78"].map((level) => `50.73,7.1,50.738094,7.1,${level}`);
  const imported = await read(["from_lat,from_lon,to_lat,to_lon,rssi", ...rows].join("\n"));
  expect([imported.checks.length, skipCodes(imported)]).toEqual([
    1,
    [
      [2, "beats-free-space"],
      [3, "beats-free-space"],
    ],
  ]);
});

it("takes names from the column that tells rows apart", async () => {
  const imported = await read("구분,안전센터,위도,경도\n본서,가람,37.51,127.02\n본서,누리,37.512,127.021");
  expect([imported.terminals.map(({ name }) => name), noteCodes(imported)[0]]).toEqual([
    ["가람", "누리"],
    "guessed-names",
  ]);
});

it("takes a row with a radius for an area, in the header's unit", async () => {
  expect((await withColumn("Radius (mi)", "2")).areas).toMatchObject([{ radiusKm: expect.closeTo(3.218688) }]);
});

it("takes a gain in dBd", async () => {
  expect(openAsNew(await withColumn("Gain (dBd)", "3")).radios.at(-1).gainDb).toBeCloseTo(5.15);
});

describe("languages", () => {
  it.each([
    ["Naam;Breedtegraad;Lengtegraad;Type;Rol", "mobilofoon;commandopost"],
    ["Nom;Latitude;Longitude;Type;Rôle", "véhicule;poste de commandement"],
    ["Nombre;Latitud;Longitud;Tipo;Función", "vehículo;puesto de mando"],
    ["Nome;Latitudine;Longitudine;Tipo;Ruolo", "veicolare;posto di comando"],
    ["Nome;Latitude;Longitude;Tipo;Função", "viatura;posto de comando"],
    ["Namn;Latitud;Longitud;Typ;Roll", "fordon;ledningsplats"],
    ["Navn;Breddegrad;Lengdegrad;Type;Rolle", "kjøretøy;kommandoplass"],
    ["Navn;Breddegrad;Længdegrad;Type;Rolle", "køretøj;kommandostade"],
    ["Nimi;Leveysaste;Pituusaste;Tyyppi;Rooli", "ajoneuvo;johtopaikka"],
    ["Nafn;Breiddargráða;Lengdargráða;Tegund;Hlutverk", "bílstöð;stjórnstöð"],
    ["Nazwa;Szerokość geograficzna;Długość geograficzna;Typ;Rola", "przewoźny;stanowisko dowodzenia"],
  ])("reads %s", async (headers, cells) => {
    const { terminals, notes } = await read(`${headers}\nA;50,5;7,5;${cells}`);
    expect([terminals, notes]).toMatchObject([
      [{ name: "A", ...at(50.5, 7.5), radioId: "vehicle", role: "command" }],
      [],
    ]);
  });

  it.each([
    [["handheld", "vehicle", "command", "repeater", "gateway"]],
    [["lat", "lon", "north", "south", "east", "west", "name", "type", "role", "height", "antennaHeight"]],
    [["breadth", "length", "inUse", "off"]],
    [["yes", "no"]],
  ])("give no word two of the meanings %j", (meanings) => {
    const words = meanings.flatMap((meaning) => wordsFor([meaning], LANGUAGES));
    expect(words.filter((word, i) => words.indexOf(word) !== i)).toEqual([]);
  });

  it("reads types as crews name them, and a role among them", async () => {
    const { terminals } = await read("lat,lon,type\n1.5,1.5,Mobile\n1.6,1.5,Base station\n1.7,1.5,Repeater");
    expect(terminals).toMatchObject([{ radioId: "vehicle" }, { radioId: "vehicle" }, { role: "repeater" }]);
  });

  it("takes the user's word for an unknown type or role", async () => {
    const meanings = [
      { column: "type", word: "hlf", means: "vehicle-10w" },
      { column: "role", word: "Chief", means: "command" },
    ];
    const { terminals, notes } = await withColumn("type,role", "HLF,Chief", { meanings });
    expect([terminals, notes]).toMatchObject([[{ radioId: "vehicle-10w", role: "command" }], []]);
  });
});

it.each([
  "time,name,lat_deg,lat_min,N/S,lon_deg,lon_min,E/W,radius\n10:00,A,50,43.5,N,7,6.5,O,\n10:05,A,50,44,N,7,6,W,30",
  "name;Zone;Easting;Northing;Gain (dBd)\nA;32U;365.908,5;5.621.510;3",
  "name,Lat (DD.MMSS),Lon_W (DD.MMSS),epsg\nA,50.4348,7.0602,4230",
  "name,wkt\nA,SRID=28992;POINT(121687 487484)",
])("a mutation of %j opens as a valid plan or is refused by name", async (text) => {
  const property = fc.asyncProperty(
    mutations(strToU8(text)),
    async (bytes) => void (await expectOpensOrRefuses(bytes, "a.csv")),
  );
  await fc.assert(property, { numRuns: 80 });
});
