import { offset, planOf } from "../support/planner";

/** Made-up incidents on real ground, for the manual's pictures. Places are metres east and north of an origin. */
function around(origin) {
  const at = (eastM, northM) => offset(eastM, northM, origin);
  const ring = (corners) => [[corners.map(([eastM, northM]) => Object.values(at(eastM, northM)).reverse())]];
  return { at, area: (name, ...corners) => ({ id: name, name, shape: "polygon", parts: ring(corners) }) };
}

export function streetFire() {
  const { at } = around({ lat: -31.9445, lon: 115.8235 });
  return planOf(
    [
      { name: "Command", ...at(0, 0), radioId: "vehicle", role: "command" },
      { name: "Attack 1", ...at(170, 150) },
      { name: "Attack 2", ...at(300, 30) },
      { name: "Medic", ...at(-230, -150) },
      { name: "Water supply", ...at(-330, 330), radioId: "vehicle" },
      { name: "East cordon", ...at(590, -250) },
    ],
    {
      name: "Warehouse fire",
      marks: [{ id: "fire", kind: "incident", text: "Fire", at: at(290, 170) }],
      settings: { frequencyMhz: 800, environment: "urban" },
    },
  );
}

export function hillSearch() {
  const { at, area } = around({ lat: 42.5835, lon: 1.6635 });
  return planOf(
    [
      { name: "Search base", ...at(0, 0), radioId: "vehicle", role: "command", heightM: 6 },
      { name: "Party 1", ...at(450, 1300) },
      { name: "Party 2", ...at(2100, 2100) },
      { name: "Dog team", ...at(-1500, 300) },
    ],
    {
      name: "Search for a missing walker",
      areas: [area("Sector A", [400, 300], [2700, 1300], [2100, 2800], [100, 1900])],
      settings: { frequencyMhz: 400, environment: "rural" },
    },
  );
}
