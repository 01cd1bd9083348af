import type { Words } from "./words";

export const danish: Words = {
  lat: "breddegrad",
  lon: "længdegrad",
  length: "længde",
  name: "navn",
  callSign: "kaldesignal, kaldenavn",
  unit: "enhed, hold",
  remark: "bemærkning",
  antennaHeight: "antennehøjde, mastehøjde",
  height: "højde",
  aboveGround: "over terræn",
  gain: "antenneforstærkning",
  off: "slukket",
  handheld: "håndterminal, bærbar",
  vehicle: "køretøj, vognradio, mobilterminal",
  command: "kommandostade, KST, indsatsleder",
  yes: "sand",
  no: "falsk",
};
