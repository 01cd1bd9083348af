import type { ReactNode } from "react";
import { useWording } from "@/lib/store/preferences";
import { setWorkspace, useWorkspace } from "@/lib/store/workspace";
import { optionsOf, Segmented } from "../ui/choices";
import { onDemand } from "../ui/onDemand";
import { Checks } from "./Checks";
import { LinkList } from "./LinkList";
import { Matrix } from "./Matrix";

const WalkTest = onDemand(() => import("../walk/WalkTest"), "WalkTest");
const VIEWS = { list: LinkList, matrix: Matrix, checks: Checks };

export function LinksTab(): ReactNode {
  const { t } = useWording();
  const view = useWorkspace((state) => state.linksView);
  const walking = useWorkspace((state) => state.walk !== undefined);
  const View = VIEWS[view];
  if (walking) return <WalkTest />;
  return (
    <>
      <Segmented
        label={t.links.viewAs}
        value={view}
        options={optionsOf(["list", "matrix", "checks"], t.links.view)}
        onChange={(linksView) => setWorkspace({ linksView })}
      />
      <View />
    </>
  );
}
