import { expect, test } from "vitest";
import { printedCredit } from "./credit";

test.each([
  ["© OpenStreetMap contributors", "© OpenStreetMap contributors (openstreetmap.org/copyright)"],
  ["© OpenStreetMap | © Protomaps", "© OpenStreetMap (openstreetmap.org/copyright) | © Protomaps"],
  ["© OpenStreetMap, openstreetmap.org/copyright", "© OpenStreetMap, openstreetmap.org/copyright"],
  ["© County GIS", "© County GIS"],
])("paper prints %s as %s", (credit, printed) => expect(printedCredit(credit)).toBe(printed));
