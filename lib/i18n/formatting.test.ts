import fc from "fast-check";
import { expect, test } from "vitest";
import { formatNumber, formatting } from "./formatting";
import { parseNumber } from "./parseNumber";

const metric = formatting("metric");
const imperial = formatting("imperial");

test.each([
  [metric.order(0.3469), "340 m"],
  [metric.order(0.34), "340 m"],
  [metric.order(2.0499), "2.04 km"],
  [metric.orderSpan(0.3469, 0.5279), "340–520 m"],
  [metric.orderSpan(0.729, 1.099), "0.72–1.09 km"],
  [metric.distance(0.9996), "1.00 km"],
  [metric.distance(0.1201, "up"), "121 m"],
  [imperial.distance(0.3048), "1,000 ft"],
  [imperial.distance(1.609344), "1.00 mi"],
  [imperial.area(2.589988), "1.00 mi²"],
  [metric.percent(0.999), ">99%"],
  [metric.percent(0.001), "<1%"],
  [formatNumber(-0.01, 1, 1), "0.0"],
])("%s is %s", (text, expected) => expect(text).toBe(expected));

test("an order never promises more than the range, in either system of units", () => {
  const KM = { m: 0.001, km: 1, ft: 0.0003048, mi: 1.609344 };
  fc.assert(
    fc.property(fc.double({ min: 0, max: 100, noNaN: true }), fc.constantFrom(metric, imperial), (km, { order }) => {
      const [figure, unit] = order(km).replace(",", "").split(" ");
      expect(Number(figure) * KM[unit]).toBeLessThanOrEqual(km + 1e-9);
    }),
  );
});

test("a field takes its own unit after the number, and no other", () => {
  expect([parseNumber("10 m", "m"), parseNumber("20db", "dB"), parseNumber("10 km", "m")]).toEqual([10, 20, NaN]);
});

test.each([
  ["2,5", 2.5],
  [" −103 ", -103],
  ["８００", 800],
  ["0,125", 0.125],
  ["1,500", NaN],
  ["1e3", NaN],
  ["0x10", NaN],
  ["", NaN],
])("the typed number %j is %d", (text, expected) => expect(parseNumber(text)).toBe(expected));
