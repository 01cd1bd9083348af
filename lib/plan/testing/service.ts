import { BUILT_IN_RADIOS, emptyPlan, newTerminal } from "../defaults";

const at = { lat: 50.73, lon: 7.1 };

/** What a service writes once. */
export const SERVICE_TEXT = {
  agency: "Example Fire & Rescue <North>",
  preparedBy: "Communications officer",
  approvedBy: "Chief officer",
  marking: "Official use only",
  emergency: { means: "Three horn blasts, then 철수." },
  contacts: [{ position: "Fire control", name: "Duty supervisor", method: "Extension 100" }],
  sections: [
    { id: "ranges", printed: false },
    { id: "water", title: "Water supply", text: "- **Hydrant** at the gate" },
  ],
};

/** A plan of one incident, set up as its service works. */
export function servicePlan(sop = {}) {
  const plan = emptyPlan("Depot fire");
  return {
    ...plan,
    settings: { ...plan.settings, frequencyMhz: 400, marginDb: 10, environment: "rural", terrain: "off" },
    radios: [...BUILT_IN_RADIOS, { ...BUILT_IN_RADIOS[0], id: "atex", name: "ATEX handheld", powerDbm: 27 }],
    talkgroups: [
      { ...plan.talkgroups[0], name: "Command", channel: "DMO 310" },
      { id: "ba", name: "BA", purpose: "Crews to entry control", channel: "DMO 311", colour: "#a8488a" },
    ],
    terminals: [
      { name: "Unit 1", radioId: "vehicle", role: "command", talkgroupIds: ["default", "ba"], heightM: 6 },
      { name: "Alpha 1", radioId: "atex", talkgroupIds: ["ba"], building: "traditional", floor: 3 },
      { name: "Lookout", heightM: 30, extraLossDb: 3, locked: true },
      { name: "Pump 2", radioId: "vehicle" },
      { name: "" },
    ].map((fields, i) => newTerminal({ ...at, lon: at.lon + i / 2000, ...fields })),
    sop: {
      ...SERVICE_TEXT,
      incident: "Depot fire",
      period: "Tonight",
      version: "3",
      address: "1 Depot Road",
      number: "COM-014",
      reviewDate: "March 2028",
      ...sop,
    },
  };
}
