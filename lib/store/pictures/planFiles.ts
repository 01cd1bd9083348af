import { withPictures } from "@/lib/formats/pictures/carried";
import { picturesText } from "@/lib/i18n/picturesText";
import type { Pictures } from "@/lib/plan/pictures";
import type { PlanRecord } from "../browser/database";
import { notify } from "../notices";
import { wording } from "../preferences";
import { findPictures } from "./pictures";
import { picturesOfRecord } from "./stored";

/** The pictures of stored plans, for a file that is being written. It is said where the file must go without some. */
export async function picturesToCarry(records: Pick<PlanRecord, "json">[]): Promise<Pictures> {
  const named = [...new Set(records.flatMap(picturesOfRecord))];
  const pictures = await findPictures(named);
  const lacking = named.length - pictures.size;
  if (lacking) notify({ text: picturesText(wording()).notCarried(lacking), fault: true });
  return pictures;
}

/** A stored plan's text as a plan file, with its pictures. */
export const planFileOf = async (json: string): Promise<Blob> => withPictures(json, await picturesToCarry([{ json }]));
