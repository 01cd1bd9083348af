import { expect, it } from "vitest";
import { pixelsOf } from "./formats";

it.each([
  ["slide", "landscape", "standard", [1920, 1080, 144]],
  ["slide", "portrait", "highest", [3840, 2160, 288]],
  ["a4", "landscape", "highest", [3508, 2480, 300]],
  ["letter", "portrait", "highest", [2550, 3300, 300]],
])("%s, %s, %s is %j", (format, orientation, resolution, pixels) => {
  expect(pixelsOf({ format, orientation, resolution })).toEqual(pixels);
});
