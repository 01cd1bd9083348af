import { embedPlan } from "@/lib/formats/pngPlan";
import { slideText } from "@/lib/i18n/slideText";
import { useBasemap } from "./basemap";
import { shareFile } from "./browser/shareSheet";
import { fileName } from "./download";
import { currentPlan, wholePlan } from "./editor";
import { notify } from "./notices";
import { chosenPicture, pictureName, usePictureChoices } from "./picture";
import type { Picture, PictureChoices } from "./picture";
import { wording } from "./preferences";

/** The last picture made, without the plan, and what it follows from. With it the share sheet opens at once. */
let kept: { inputs: unknown[]; making: Promise<Picture>; made?: Picture } | undefined;

function inputsOf({ embedPlan, ...drawn }: PictureChoices): unknown[] {
  return [JSON.stringify(drawn), currentPlan(), wording(), useBasemap.getState().basemap];
}

/** Makes the picture without the plan, and keeps it for sending until `forgetPicture`. */
export function keepPicture(overruled: Partial<PictureChoices> = {}): Promise<Picture> {
  const inputs = inputsOf({ ...usePictureChoices.getState(), ...overruled });
  const mine: NonNullable<typeof kept> = { inputs, making: chosenPicture({ ...overruled, embedPlan: false }) };
  kept = mine;
  mine.making.then(
    (picture) => (mine.made = picture),
    () => kept === mine && forgetPicture(),
  );
  return mine.making;
}

export function forgetPicture(): void {
  kept = undefined;
}

/** Hands the picture to the system's share sheet. Undefined where it was not sent. */
export async function sendPicture(): Promise<Picture | undefined> {
  const [choices, plan, w] = [usePictureChoices.getState(), wholePlan(), wording()];
  const same = inputsOf(choices).every((input, i) => input === kept?.inputs[i]) ? kept : undefined;
  const ready = same?.made;
  const picture = ready ?? (await (same?.making ?? keepPicture()));
  const png = choices.embedPlan ? embedPlan(new Uint8Array(await picture.blob.arrayBuffer()), plan) : picture.blob;
  const outcome = await shareFile(new File([png as BlobPart], fileName(pictureName(), "png"), { type: "image/png" }));
  const say = slideText(w);
  if (outcome === "refused") notify(ready ? { text: say.notSent, fault: true } : { text: say.pressAgain });
  return outcome === "shared" ? picture : undefined;
}
