import { useState } from "react";
import type { ReactNode } from "react";
import { useWording } from "@/lib/store/preferences";
import { PhaseChoice } from "../phases/BriefingChoices";
import { optionsOf, Segmented } from "../ui/choices";
import { Dialog } from "../ui/Dialog";
import { PictureButtons } from "./PictureButtons";
import { PicturePane } from "./PicturePane";
import { SopButtons } from "./SopButtons";
import { SopPane } from "./SopPane";
import "./picture.css";

export function BriefingDialog(): ReactNode {
  const { t } = useWording();
  const [product, setProduct] = useState<"picture" | "sop">("picture");
  const footer = (
    <PictureButtons notesInView={product === "picture"}>
      <SopButtons />
    </PictureButtons>
  );
  return (
    <Dialog title={t.app.briefing} size="page" footer={footer}>
      <div className="briefing-products">
        <Segmented
          label={t.picture.product}
          value={product}
          options={optionsOf(["picture", "sop"], t.picture.products)}
          onChange={setProduct}
        />
        <PhaseChoice of={product} />
      </div>
      {product === "picture" ? <PicturePane /> : <SopPane />}
    </Dialog>
  );
}
