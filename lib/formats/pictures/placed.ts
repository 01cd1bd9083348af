import type { Corners } from "@/lib/geo/corners";
import { MAX_SITE_PLANS } from "@/lib/plan/pictures";
import type { SitePlan } from "@/lib/plan/schema";
import { FormatError } from "../failure";
import type { Collector } from "../read/collector";
import { withoutExif } from "./header";
import { keepPicture } from "./keep";

/** Refuses before any picture is decoded. */
export function checkRoomFor(more: number, into: Collector): void {
  const count = into.sitePlans.length + more;
  if (count > MAX_SITE_PLANS) throw new FormatError({ code: "too-many-site-plans", count, limit: MAX_SITE_PLANS });
}

/** Adds a picture whose file says where it lies. One that cannot be kept is left out, with a note of the cause. */
export async function addPlaced(
  bytes: Uint8Array,
  fields: Omit<SitePlan, "id" | "picture" | "corners">,
  cornersOf: (bytes: Uint8Array) => Corners | undefined,
  into: Collector,
): Promise<void> {
  try {
    const corners = cornersOf(bytes);
    if (!corners) return;
    const { hash, blob } = await keepPicture(withoutExif(bytes));
    into.pictures.set(hash, blob);
    into.sitePlans.push({ id: `site-plan-${into.sitePlans.length}`, picture: hash, corners, ...fields });
  } catch (error) {
    if (!(error instanceof FormatError)) throw error;
    into.note({ code: "picture-refused", value: fields.name, failure: error.failure });
  }
}
