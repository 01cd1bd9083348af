import type { CoordinateFailure, Failure } from "../codes/failures";
import { byCode } from "../byCode";
import type { Sentences } from "../byCode";
import { formatNumber as n } from "../formatting";

export const coordinateFailures: Sentences<CoordinateFailure> = {
  "not-coordinates": "This is not a position.",
  "link-without-position": "This link holds no position. Open it, then copy the full address or the coordinates.",
  "bad-coordinates": ({ value }) => `“${value}” cannot be read as one position. Write it like 37.485, 127.016.`,
  "lat-range": ({ value }) => `Latitude ${value} is not between −90 and 90.`,
  "lon-range": ({ value }) => `Longitude ${value} is not between −180 and 180.`,
  "looks-swapped": ({ value }) => `${value} has a latitude beyond 90°. Latitude and longitude look swapped.`,
  "bad-minutes": ({ value }) => `Minutes and seconds must be under 60 in “${value}”.`,
  "bad-hemisphere": ({ value }) => `The signs and the letters N, S, E and W do not fit together in “${value}”.`,
  projected: ({ value }) =>
    `${value} is not in degrees. It looks like projected metres: use WGS 84, or UTM with its zone.`,
  "bad-mgrs": ({ value }) =>
    `“${value}” is no MGRS reference. Check its letters, and that both halves have as many digits.`,
  "bad-grid-reference": ({ value }) =>
    `“${value}” is no grid reference. Both halves need as many digits, five at most.`,
  "off-grid": ({ value }) => `“${value}” lies outside the grid that you chose for coordinates.`,
  "bad-utm": ({ value }) => `“${value}” is no UTM position. Check its zone and band, and that the easting comes first.`,
};

const UPDATE = "Update DMO Planner to open it.";

export const failure = byCode<Failure>({
  ...coordinateFailures,
  "not-a-plan": "This is not a DMO Planner plan.",
  "too-new": ({ version, supported }) =>
    `This plan is from a newer version (format ${version}; this one reads up to ${supported}). ${UPDATE}`,
  "backup-too-new": ({ version, supported }) =>
    `This backup is from a newer version (format ${version}; this one reads up to ${supported}). ${UPDATE}`,
  "template-too-new": ({ version, supported }) =>
    `This template is from a newer version (format ${version}; this one reads up to ${supported}). ${UPDATE}`,
  "not-a-template": "This is not what a template file holds.",
  "template-field": ({ path }) => `A template cannot have the field ${path}.`,
  "template-bad-value": ({ path, value }) => `The template's field ${path} cannot be ${value}.`,
  "template-duplicate-id": ({ path, value }) => `The template has ${value} twice, at ${path}.`,
  "template-unknown-reference": ({ path, value }) =>
    `The template's field ${path} needs ${value}, which the template does not hold.`,
  "too-many-terminals": ({ count, limit }) => `That makes ${n(count)} terminals. A plan holds at most ${n(limit)}.`,
  "too-many-site-plans": ({ count, limit }) =>
    `That makes ${n(count)} site and floor plans. A plan holds at most ${n(limit)}.`,
  "too-many-buildings": ({ count, limit }) => `That makes ${n(count)} buildings. A plan holds at most ${n(limit)}.`,
  "too-many-vertices": ({ count, limit }) => `That makes ${n(count)} vertices. A plan holds at most ${n(limit)}.`,
  "vertex-limit": ({ limit }) => `The file is past the limit of ${n(limit)} vertices. Simplify its shapes.`,
  "bad-value": ({ path, value }) => `The plan's field ${path} cannot be ${value}.`,
  "duplicate-id": ({ path, value }) => `The plan uses the id ${value} twice, at ${path}.`,
  "unknown-reference": ({ path, value }) => `The plan's field ${path} needs ${value}, which the plan does not hold.`,
  "missing-field": ({ path }) => `The field ${path} is missing.`,
  "unknown-field": ({ path }) => `The plan has a field ${path} that this version does not know.`,
  "reporting-circle": ({ value }) => `Terminals report to each other in a circle, which ${value} is part of.`,
  "too-many-phases": ({ count, limit }) => `There are ${count} phases, and a plan may have ${limit} at most.`,
  "several-command-posts": "The plan has more than one command post.",
  "plan-not-unicode":
    "The file is not valid UTF-8, so its names cannot be trusted. Export it again, or save it as UTF-8.",
  "empty-file": "The file is empty.",
  "not-text": "This is none of the files that can be read: a plan, a table, a map file or a TAK file.",
  "other-format": ({ value }) => `${value} files cannot be read. Save the data as CSV, .xlsx, GeoJSON, KML or GPX.`,
  "old-workbook": "This is an old (.xls) or password-protected Office file. Save it as an unprotected .xlsx or as CSV.",
  shapefile: "A shapefile is several files. Zip its .shp, .dbf and .prj together, and open the zip.",
  "bad-shapefile": ({ value }) => `The shapefile's ${value} is damaged, or does not fit its other files.`,
  "too-many-elements": ({ limit }) => `The file is past the limit of ${n(limit)} XML or JSON elements. Split it up.`,
  "bad-zip": "The file is a damaged or incomplete zip archive.",
  "locked-zip": "The archive has a password or an unusual compression. Unpack it first.",
  "unknown-zip": "The archive holds no map file and is no .xlsx workbook. Unpack it and open the file inside.",
  "bad-workbook": "The workbook is damaged. Save it again as .xlsx or as CSV.",
  "png-without-plan":
    "This picture carries no plan. It was exported without one, or another program has saved it since.",
  "bad-png": "The picture is damaged or incomplete.",
  "not-a-picture": "The picture is no PNG or JPEG.",
  "bad-carried-picture": "A picture in the file is damaged or past the limits. Ask for the file again.",
  "too-many-pixels": ({ limit }) => `The picture has more than ${limit} million pixels. Scale it down.`,
  "picture-needs-scaling": ({ limit }) => `Only the app can scale a picture down to ${n(limit)} pixels a side.`,
  "unknown-json": "This JSON is no plan, backup, GeoJSON, Esri JSON or uMap backup.",
  "unknown-xml": ({ value }) => `This is not KML, GPX or a TAK event: it begins with <${value}>.`,
  "links-table": "This is an exported table of links. Import the table of terminals instead.",
  "file-too-large": ({ limitMb }) => `The file is larger than the limit of ${limitMb} MB.`,
  "unpacks-too-large": ({ limitMb }) => `The file unpacks to more than the limit of ${limitMb} MB.`,
  "too-deep": ({ limit }) => `The file is nested deeper than the limit of ${limit} levels.`,
  "too-many-rows": ({ limit }) =>
    `The file has more than ${n(limit)} rows or features. A plan holds at most 5,000 terminals.`,
  "too-many-cells": ({ limit }) =>
    `The table spans more than ${n(limit)} cells, or more columns than a spreadsheet has.`,
  "too-many-checks": ({ limit }) => `An import holds at most ${n(limit)} field checks.`,
  "too-many-links": ({ limit }) =>
    `The plan has more than the ${n(limit)} links that this export can hold. Split it up, or export the plan file.`,
  "bad-json": ({ detail }) => `The JSON is damaged or incomplete: ${detail}`,
  "bad-xml": ({ detail }) => `The XML is damaged or incomplete: ${detail}`,
  "open-quote": ({ row }) => `A quotation mark in row ${row} is not closed properly, so the rows cannot be told apart.`,
  "unknown-crs": ({ value }) => `The coordinate system ${value} is not known. Export the file in WGS 84 (EPSG:4326).`,
  "unknown-encoding": ({ value }) => `The text encoding “${value}” is not known. Save the file as UTF-8.`,
  "unknown-sheet": ({ value }) => `The workbook has no sheet “${value}”.`,
  "share-too-large": ({ limitMb }) =>
    `The plan is too large for a link (at most ${limitMb} MB unpacked, 2 MB as an address). Send the plan file instead.`,
  "share-cut-off": "This link is cut off. Ask for the whole link, or for the plan file.",
  "share-damaged": "This link was changed on its way and cannot be read. Ask for it again, or for the plan file.",
  "share-too-new": `This link is from a newer version. ${UPDATE}`,
  "search-timeout": "Place search did not answer in time. Coordinates still work.",
  "search-unreachable": "Place search cannot be reached. Coordinates still work.",
  "search-rubbish": "Place search gave an answer that cannot be read. Coordinates still work.",
  "search-refused": ({ status }) =>
    status === 429
      ? "Place search is busy (HTTP 429). Try again in a minute."
      : `Place search refused the request (HTTP ${status}). Coordinates still work.`,
});
