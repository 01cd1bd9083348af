import { zipSync } from "fflate";
import { expect, test } from "vitest";
import { directoryOffset, listEntries } from "./zipDirectory";

const twoFiles = () => Buffer.from(zipSync({ "a.kml": new Uint8Array(3), "b.kml": new Uint8Array(5) }));
const pathsIn = (zip) =>
  listEntries(zip.subarray(directoryOffset(new DataView(Uint8Array.from(zip).buffer)))).map(({ path }) => path);

test("every entry is listed, and none of an empty archive", () => {
  expect(pathsIn(twoFiles())).toEqual(["a.kml", "b.kml"]);
  expect(pathsIn(zipSync({}))).toEqual([]);
});

test.each(["indexOf", "lastIndexOf"])("a damaged entry, found by %s, is refused and not left out", (find) => {
  const zip = twoFiles();
  zip[zip[find]("PK\x01\x02")] ^= 1;
  expect(() => pathsIn(zip)).toThrow(RangeError);
});
