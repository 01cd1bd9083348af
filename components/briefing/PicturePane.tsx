import type { ReactNode } from "react";
import { FORMATS, isPaper, ORIENTATIONS, pixelsOf, RESOLUTIONS } from "@/lib/briefing/picture/formats";
import { formatNumber } from "@/lib/i18n/formatting";
import { setShown } from "@/lib/plan/edits";
import { edit, usePlan } from "@/lib/store/editor";
import { showsDiagram, usePictureChoices } from "@/lib/store/picture";
import { useWording } from "@/lib/store/preferences";
import { PictureSubject } from "../phases/BriefingChoices";
import { optionsOf, SelectField, Tick } from "../ui/choices";
import type { Option } from "../ui/choices";
import { Choice } from "./FrameChoice";
import { MapChoices } from "./MapChoices";
import { PicturePreview } from "./PicturePreview";

export function PicturePane(): ReactNode {
  const { t } = useWording();
  const say = t.picture;
  const choices = usePictureChoices();
  const shownPlan = usePlan();
  const hasMap = !showsDiagram(choices, shownPlan);
  const choose = usePictureChoices.setState;
  const resolutions = RESOLUTIONS.map((resolution): Option<typeof resolution> => {
    const [width, height, dpi] = pixelsOf({ ...choices, resolution }).map((figure) => formatNumber(figure));
    return [resolution, say.pixels(width, height, dpi)];
  });
  return (
    <div className="picture-pane">
      <PicturePreview />
      <div className="picture-choices">
        <PictureSubject />
        <Choice
          label={say.format}
          value={choices.format}
          options={optionsOf(FORMATS, say.formats)}
          onChange={(format) => choose({ format })}
        />
        {isPaper(choices.format) && (
          <Choice
            label={say.orientation}
            value={choices.orientation}
            options={optionsOf(ORIENTATIONS, say.orientations)}
            onChange={(orientation) => choose({ orientation })}
          />
        )}
        {hasMap && <MapChoices />}
        <SelectField
          label={say.resolution}
          value={choices.resolution}
          options={resolutions}
          onChange={(resolution) => choose({ resolution })}
        />
        {hasMap && (
          <fieldset>
            <legend>{say.layers}</legend>
            {(["circles", "links", "commandRadius", "teamRadius"] as const).map((layer) => (
              <Tick
                key={layer}
                label={t.map.layer[layer]}
                checked={shownPlan.show[layer]}
                onChange={(shown) => edit((plan) => setShown(plan, layer, shown))}
              />
            ))}
          </fieldset>
        )}
      </div>
    </div>
  );
}
