import { Copy, ImageDown, LoaderCircle, Share2 } from "lucide-react";
import { useEffect, useState } from "react";
import type { ReactNode } from "react";
import { picturesText } from "@/lib/i18n/picturesText";
import { slideText } from "@/lib/i18n/slideText";
import { picturesOf } from "@/lib/plan/pictures";
import { canSharePictures } from "@/lib/store/browser/shareSheet";
import { useEditor } from "@/lib/store/editor";
import { notify, notifyError } from "@/lib/store/notices";
import { copyPicture, downloadPicture, usePictureChoices } from "@/lib/store/picture";
import { useWording } from "@/lib/store/preferences";
import { forgetPicture, sendPicture } from "@/lib/store/sendPicture";
import { Button } from "../ui/Button";
import { Tick } from "../ui/choices";

type Job = "download" | "copy" | "send";

interface Props {
  /** The preview already lists what the picture lacks. */
  notesInView: boolean;
  /** Other buttons, set before the picture's. */
  children: ReactNode;
}

/** The switch for the plan stands beside the download, so that nobody passes a plan on unawares. */
export function PictureButtons({ notesInView, children }: Props): ReactNode {
  const wording = useWording();
  const say = wording.t.picture;
  const pictureCount = useEditor(({ plan }) => picturesOf(plan).length);
  const embedded = pictureCount ? `${say.embedded} ${picturesText(wording).notInPng(pictureCount)}` : say.embedded;
  const embedPlan = usePictureChoices((state) => state.embedPlan);
  const [busy, setBusy] = useState<Job>();
  const canSend = canSharePictures();
  useEffect(() => forgetPicture, []);
  const run = (name: Job, job: () => Promise<void>): void => {
    if (busy === name) return;
    setBusy(name);
    job()
      .catch(notifyError)
      .finally(() => setBusy(undefined));
  };
  const save = async (): Promise<void> => {
    const { notes } = await downloadPicture();
    if (notes.length && !notesInView) notify({ text: notes.join(" ") });
  };
  const copy = async (): Promise<void> => {
    const picture = await copyPicture();
    if (picture) notify({ text: [say.copied, ...(notesInView ? [] : picture.notes)].join(" ") });
    else notify({ text: say.notCopied, fault: true });
  };
  const send = async (): Promise<void> => {
    const picture = await sendPicture();
    if (picture?.notes.length && !notesInView) notify({ text: picture.notes.join(" ") });
  };
  return (
    <>
      <div className="picture-embed">
        <Tick
          label={say.embed}
          hint={embedPlan ? embedded : say.notEmbedded}
          checked={embedPlan}
          onChange={(checked) => usePictureChoices.setState({ embedPlan: checked })}
        />
      </div>
      <div className="briefing-buttons">
        {children}
        {!canSend && (
          <Button
            label={say.copy}
            icon={busy === "copy" ? LoaderCircle : Copy}
            className="picture-copy"
            aria-busy={busy === "copy"}
            onClick={() => run("copy", copy)}
          />
        )}
        <Button
          label={say.download}
          icon={busy === "download" ? LoaderCircle : ImageDown}
          look={canSend ? "plain" : "primary"}
          aria-busy={busy === "download"}
          onClick={() => run("download", save)}
        />
        {canSend && (
          <Button
            label={slideText(wording).send}
            icon={busy === "send" ? LoaderCircle : Share2}
            look="primary"
            aria-busy={busy === "send"}
            onClick={() => run("send", send)}
          />
        )}
      </div>
    </>
  );
}
