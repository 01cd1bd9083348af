import type { Wording } from "@/lib/i18n";
import { buildingsText } from "@/lib/i18n/buildingsText";

/** A smaller share is not worth naming. */
const LEAST_SHARE = 0.05;

/** Why Rural does not suit ground with this cover. */
export function describeNotRural(w: Wording, { woods, houses }: Record<"woods" | "houses", number>): string {
  const share = (of: number): string | undefined => (of >= LEAST_SHARE ? w.percent(of) : undefined);
  return buildingsText(w).rural(share(woods), share(houses));
}
