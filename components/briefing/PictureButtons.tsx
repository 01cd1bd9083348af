import { Copy, ImageDown, LoaderCircle } from "lucide-react";
import { useState } from "react";
import type { ReactNode } from "react";
import { picturesText } from "@/lib/i18n/picturesText";
import { picturesOf } from "@/lib/plan/pictures";
import { useEditor } from "@/lib/store/editor";
import { notify, notifyError } from "@/lib/store/notices";
import { copyPicture, downloadPicture, usePictureChoices } from "@/lib/store/picture";
import { useWording } from "@/lib/store/preferences";
import { Button } from "../ui/Button";
import { Tick } from "../ui/choices";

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
  const [busy, setBusy] = useState<"download" | "copy">();
  const run = (name: "download" | "copy", job: () => Promise<void>): void => {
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
        <Button
          label={say.copy}
          icon={busy === "copy" ? LoaderCircle : Copy}
          className="picture-copy"
          aria-busy={busy === "copy"}
          onClick={() => run("copy", copy)}
        />
        <Button
          label={say.download}
          icon={busy === "download" ? LoaderCircle : ImageDown}
          look="primary"
          aria-busy={busy === "download"}
          onClick={() => run("download", save)}
        />
      </div>
    </>
  );
}
