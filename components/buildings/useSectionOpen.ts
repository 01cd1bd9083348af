import { useEditor } from "@/lib/store/editor";
import { shownFloor, useFloors } from "@/lib/store/indoors/floors";

/** Wide enough for the map, the section and the panel side by side. */
const ROOMY = "(min-width: 1200px)";

/** Until the user has opened or closed it, the section shows for a building of several floors, if there is room. */
export function useSectionOpen(): boolean {
  const floors = useFloors();
  const tall = useEditor(({ plan }) => {
    const { building } = shownFloor(plan, floors);
    return building && building.floors + building.basements > 1;
  });
  return tall !== undefined && (floors.section ?? (tall && matchMedia(ROOMY).matches));
}
