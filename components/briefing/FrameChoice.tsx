import type { ReactNode } from "react";
import { FRAMES } from "@/lib/briefing/picture/framing";
import { usePictureChoices } from "@/lib/store/picture";
import { useWording } from "@/lib/store/preferences";
import { optionsOf, Segmented } from "../ui/choices";

/** A few choices side by side, under their label. */
export function Choice<Value extends string>(props: Parameters<typeof Segmented<Value>>[0]): ReactNode {
  return (
    <div className="field picture-choice">
      <span aria-hidden>{props.label}</span>
      <Segmented {...props} />
    </div>
  );
}

/** One choice frames both the picture and the SOP's map. */
export function FrameChoice(): ReactNode {
  const say = useWording().t.picture;
  const chosen = usePictureChoices((state) => state.frame);
  return (
    <Choice
      label={say.frame}
      value={chosen}
      options={optionsOf(FRAMES, say.frames)}
      onChange={(frame) => usePictureChoices.setState({ frame })}
    />
  );
}
