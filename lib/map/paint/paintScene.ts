import { paintAreas, paintLines } from "./areas";
import type { Brush } from "./brush";
import { paintCircles, paintRadii } from "./circles";
import { paintLinks } from "./links";
import { paintChecks, paintMarks } from "./marks";
import type { Scene } from "./scene";
import { paintTerminals } from "./terminals";

const paintBuildings = (brush: Brush, scene: Scene): void => scene.buildings?.paint(brush, scene);
const paintGround = (brush: Brush, scene: Scene): void => scene.ground?.paintUnder(brush, scene);
const paintLandmarks = (brush: Brush, scene: Scene): void => scene.ground?.paintOver(brush, scene);

/** From the bottom up. */
const LAYERS = [
  paintGround,
  paintCircles,
  paintAreas,
  paintBuildings,
  paintLines,
  paintRadii,
  paintLinks,
  paintChecks,
  paintMarks,
  paintLandmarks,
  paintTerminals,
];

/** Paints the plan. Call `paintLabels` afterwards, once all that labels must avoid is among the brush's obstacles. */
export function paintScene(brush: Brush, scene: Scene): void {
  for (const paint of LAYERS) paint(brush, scene);
}
