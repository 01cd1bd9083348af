import { LoaderCircle } from "lucide-react";
import { useEffect, useState } from "react";
import type { ReactNode } from "react";
import { forgetTiles } from "@/lib/map/basemap/tileCache";
import { useBasemap } from "@/lib/store/basemap";
import { useCamera } from "@/lib/store/camera";
import { usePlan } from "@/lib/store/editor";
import { describeError } from "@/lib/store/notices";
import { usePictureChoices } from "@/lib/store/picture";
import { useWording } from "@/lib/store/preferences";
import { retryResults } from "@/lib/store/results";
import { forgetPicture, keepPicture } from "@/lib/store/sendPicture";
import { Button } from "../ui/Button";
import { Remark } from "../ui/status";

interface Preview {
  url?: string;
  notes: string[];
  /** Another try may do better. */
  incomplete: boolean;
}

/** Choices made in quick succession are drawn once. */
const REST_MS = 120;

export function PicturePreview(): ReactNode {
  const w = useWording();
  const say = w.t.picture;
  const plan = usePlan();
  const { format, orientation, frame, floor, sectionOf, subject } = usePictureChoices();
  const view = useCamera((state) => frame === "view" && state.view);
  const basemap = useBasemap((state) => state.basemap);
  const [attempt, setAttempt] = useState(0);
  const [busy, setBusy] = useState(true);
  const [{ url, notes, incomplete }, setPreview] = useState<Preview>({ notes: [], incomplete: false });

  useEffect(() => {
    let current = true;
    const show = (preview: () => Preview): void => {
      if (!current) return;
      setPreview(preview());
      setBusy(false);
    };
    setBusy(true);
    const draw = (): Promise<void> =>
      keepPicture({ resolution: "standard" }).then(
        (made) =>
          show(() => ({ url: URL.createObjectURL(made.blob), notes: made.notes, incomplete: made.tilesFailed })),
        (error: unknown) => show(() => ({ notes: [describeError(error)], incomplete: true })),
      );
    const timer = setTimeout(draw, REST_MS);
    return () => {
      current = false;
      clearTimeout(timer);
      forgetPicture();
    };
  }, [w, plan, format, orientation, frame, floor, sectionOf, subject, view, basemap, attempt]);
  useEffect(() => () => (url ? URL.revokeObjectURL(url) : undefined), [url]);
  useEffect(() => {
    const again = (): void => setAttempt((count) => count + 1);
    addEventListener("online", again);
    return () => removeEventListener("online", again);
  }, []);

  const retry = (): void => {
    retryResults();
    forgetTiles();
    setAttempt(attempt + 1);
  };
  return (
    <div className="picture-preview">
      <div className="picture-stage" aria-busy={busy}>
        {url && <img src={url} alt={say.preview} />}
        {busy && (
          <p className="picture-busy card">
            <LoaderCircle size={16} aria-hidden />
            {say.drawing}
          </p>
        )}
      </div>
      <div className="picture-notes" role="status">
        {notes.map((note) => (
          <Remark key={note} tone="warning">
            {note}
          </Remark>
        ))}
        {incomplete && <Button label={w.t.app.retry} look="link" onClick={retry} />}
      </div>
    </div>
  );
}
