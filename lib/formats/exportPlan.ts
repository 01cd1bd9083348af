import { planIn } from "@/lib/plan/phases";
import { holdsOnePhase } from "./exportList";
import type { ExportId } from "./exportList";
import type { ExportInput, Writer } from "./write/writer";

export type { ExportInput };

const WRITERS: Record<ExportId, () => Promise<Writer>> = {
  plan: async () => {
    const { planToJson } = await import("./planFile");
    const { withPictures } = await import("./pictures/carried");
    return ({ plan, pictures }) => (pictures?.size ? withPictures(planToJson(plan), pictures) : planToJson(plan));
  },
  geojson: async () => (await import("./write/geojson")).writeGeoJson,
  kml: async () => (await import("./write/kml")).writeKml,
  kmz: async () => (await import("./write/kml")).writeKmz,
  gpx: async () => (await import("./write/gpx")).writeGpx,
  "terminals-csv": async () => (await import("./write/csv")).writeTerminals,
  "links-csv": async () => (await import("./write/csv")).writeLinks,
  "checks-csv": async () => (await import("./write/csv")).writeChecks,
};

/** A plan as a file. One with pictures may be too large to hold in one piece, and is a Blob. Throws a FormatError. */
export async function exportPlan(id: ExportId, input: ExportInput): Promise<Uint8Array | Blob> {
  const plan = holdsOnePhase(id) ? planIn(input.plan, input.phaseId) : input.plan;
  const content = await (await WRITERS[id]())({ ...input, plan });
  return typeof content === "string" ? new TextEncoder().encode(content) : content;
}
