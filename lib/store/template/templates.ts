import { readTemplate, writeTemplate } from "@/lib/formats/templateFile";
import type { TemplateFile } from "@/lib/formats/types";
import { templateText } from "@/lib/i18n/templateText";
import type { Plan } from "@/lib/plan/schema";
import { templateOf, withTemplate } from "@/lib/plan/template";
import type { TemplateUnits } from "@/lib/plan/template";
import { readValue, writeValue } from "../browser/localValues";
import { download } from "../download";
import { currentPlan, useEditor } from "../editor";
import { describeError, notify, notifyError, Refusal } from "../notices";
import { findPictures, holdPictures } from "../pictures/pictures";
import { chosenPreferences, setPreferences, usePreferences, wording } from "../preferences";
import { TEMPLATE_KEY, useTemplate } from "./state";
import type { TemplateState } from "./state";

/** The units of config.json's template that this browser has already been offered. */
const OFFERED_UNITS = "templateUnits";

export const inForce = ({ own, agency }: TemplateState): TemplateFile | undefined => own ?? agency;

function setUp(blank: Plan): Plan {
  const file = inForce(useTemplate.getState());
  return file ? withTemplate(blank, file.template) : blank;
}

/** A plan that names the template's crest gets it from there, whether it is new or came by a colleague's link. */
function supplyCrest(): void {
  const { crest = "" } = currentPlan().sop;
  const { own, agency } = useTemplate.getState();
  holdPictures([own, agency].find((file) => file?.pictures.has(crest))?.pictures);
}

useEditor.subscribe(({ planId }, before) => planId !== before.planId && supplyCrest());

function takeUnits({ distances, coordinates, grid }: TemplateUnits = {}): void {
  setPreferences({
    ...(distances && { units: distances }),
    ...((coordinates || grid) && { coordinates: coordinates ?? "decimal", grid: grid ?? "" }),
  });
}

/** Once, and only in place of the stock units, so that a user's own choice stands. */
function offerUnits(offered: TemplateUnits = {}): void {
  if (readValue(OFFERED_UNITS) === JSON.stringify(offered)) return;
  writeValue(OFFERED_UNITS, JSON.stringify(offered));
  const { units, coordinates, grid } = chosenPreferences();
  takeUnits({
    ...(coordinates === "decimal" && !grid && offered),
    distances: units === "metric" ? offered.distances : undefined,
  });
}

async function readOrSay(document: unknown, whose: "own" | "agency"): Promise<TemplateFile | undefined> {
  if (document === undefined || document === null) return undefined;
  try {
    return await readTemplate(document);
  } catch (error) {
    notify({ text: templateText(wording()).unusable[whose](describeError(error)), fault: true, lasting: true });
    return undefined;
  }
}

let reading = Promise.resolve();

/** Reads this browser's template and the agency's. One that cannot be used is named, and left where it is. */
export function readTemplates(): Promise<void> {
  return (reading = reading.then(async () => {
    const own = await readOrSay(readValue(TEMPLATE_KEY), "own");
    const agency = await readOrSay(usePreferences.getState().config.template, "agency");
    useTemplate.setState({ own, agency, setUp });
    if (agency && !own) offerUnits(agency.template.units);
    supplyCrest();
  }));
}

/** Puts `document` in the place of this browser's template, and says so with a way back. */
async function replace(document: unknown, text: string, undoMore?: () => void): Promise<void> {
  const store = (value: unknown): Promise<void> =>
    writeValue(TEMPLATE_KEY, value) ? readTemplates() : Promise.reject(new Refusal(templateText(wording()).notKept));
  const before = readValue(TEMPLATE_KEY);
  await store(document);
  const run = (): void => void store(before).then(undoMore, notifyError);
  notify({ text, action: { label: wording().t.app.undo, run } });
}

const documentOf = async (file: TemplateFile): Promise<unknown> => JSON.parse(await (await writeTemplate(file)).text());

/** Makes the open plan the pattern for new ones. Rejects where the browser does not keep it. */
export async function saveAsTemplate(): Promise<void> {
  const say = templateText(wording());
  const { units: distances, coordinates, grid } = chosenPreferences();
  const template = templateOf(currentPlan(), { distances, coordinates, ...(grid && { grid }) });
  const crest = template.sop?.crest;
  const pictures = await findPictures(crest ? [crest] : []);
  const lacking = crest && !pictures.size;
  if (lacking) delete template.sop?.crest;
  if (lacking) notify({ text: say.noCrest, fault: true });
  await replace(await documentOf({ kind: "template", template, pictures }), say.saved);
}

/** Takes a template that came as a file, with its units. Rejects where the browser does not keep it. */
export async function adoptTemplate(file: TemplateFile): Promise<void> {
  const { units, coordinates, grid } = chosenPreferences();
  const undoUnits = (): void => setPreferences({ units, coordinates, grid });
  await replace(await documentOf(file), templateText(wording()).adopted, undoUnits);
  takeUnits(file.template.units);
}

export function removeTemplate(): Promise<void> {
  return replace(undefined, templateText(wording()).removed);
}

export async function downloadTemplate(file: TemplateFile): Promise<void> {
  const name = file.template.name || templateText(wording()).title;
  download(await writeTemplate(file), name, "dmo-template.json", "application/json");
}
