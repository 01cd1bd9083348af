import { create } from "zustand";
import { buildSop } from "@/lib/briefing/sop/buildSop";
import type { SopOptions } from "@/lib/briefing/sop/buildSop";
import { MAP_SIZE } from "@/lib/briefing/sop/document";
import type { Drawing, Extent, Listed, Paper, SopDocument } from "@/lib/briefing/sop/document";
import { gatherFacts, listedTerminals } from "@/lib/briefing/sop/facts";
import type { SopFacts } from "@/lib/briefing/sop/facts";
import { Contacts } from "@/lib/coverage/contact";
import type { Plan } from "@/lib/plan/schema";
import type { Sop } from "@/lib/plan/sopSchema";
import { cardsOf } from "@/lib/verdict/cards";
import type { Card } from "@/lib/verdict/cards";
import type { Evaluation } from "@/lib/verdict/evaluate";
import { Lane, WorkerStopped } from "@/lib/worker/lane";
import { readValue, writeValue } from "./browser/localValues";
import { drawCrest } from "./crest";
import { currentPlan, edit, useEditor } from "./editor";
import { drawSections } from "./indoors/sopSections";
import { modelOf } from "./linkModel";
import { describeError } from "./notices";
import { drawDiagrams } from "./phases/diagram";
import { drawPhases } from "./phases/sopPhases";
import { makePicture, usePictureChoices } from "./picture";
import type { Picture } from "./picture";
import { usePictures } from "./pictures/pictures";
import { usePreferences, wording } from "./preferences";
import { retryResults, useResults } from "./results";
import { drawLargeMap } from "./sopLargeMap";
import type { MapSize } from "./sopLargeMap";
import { useSurroundings } from "./surroundings";

export interface SopState {
  paper: Paper;
  extent: Extent;
  /** The SOP's text with what is being typed, which the plan takes over when the field is left. */
  draft?: Sop;
  /** Absent while it is being worked out. It is never that of an earlier plan. */
  document?: SopDocument;
  /** The latest document's. They stay while the next is worked out, so that the form keeps still. */
  contents: Listed[];
  /** The plan names a crest that this device does not have. */
  crestMissing?: boolean;
  map?: Picture & { url: string } & Pick<SopOptions, "sections" | "largeMap" | "diagrams" | "phases">;
  /** Why the document or its map will not come. */
  fault?: string;
}

const LETTER_REGIONS = /-(US|CA|MX|PH)\b/i;
/** About 270 dots to the inch on the page. */
const MAP_PIXEL_RATIO = 2.5;
/** The pages are rewritten once typing has rested this long, so that a long SOP does not hold up the keys. */
const TYPING_REST_MS = 200;

function firstPaper(): Paper {
  const kept = readValue("sopPaper");
  if (kept === "a4" || kept === "letter") return kept;
  return LETTER_REGIONS.test(navigator.language) ? "letter" : "a4";
}

export const useSop = create<SopState>(() => ({ paper: firstPaper(), extent: "full", contents: [] }));

export function setPaper(paper: Paper): void {
  writeValue("sopPaper", paper);
  useSop.setState({ paper });
}

const lane = new Lane();
/** What the figures and the map follow from, and how far they have come. A change to any input starts a new round. */
let round: { inputs: unknown[]; started?: boolean; facts?: SopFacts } = { inputs: [] };
let crest: { inputs: unknown[]; loading?: boolean; drawing?: Drawing } = { inputs: [] };
let written: unknown[] = [];
let typing: ReturnType<typeof setTimeout> | undefined;

const same = (a: unknown[], b: unknown[]): boolean => a.length === b.length && a.every((each, i) => each === b[i]);
const withoutText = ({ sop, ...rest }: Plan): unknown[] => Object.values(rest);

const cardsInPage = (evaluation: Evaluation): Card[] =>
  cardsOf(evaluation, new Contacts(evaluation.plan, modelOf(evaluation.plan)), listedTerminals(evaluation));

async function cardsInWorker(evaluation: Evaluation): Promise<Card[]> {
  try {
    return await lane.run(useSurroundings.getState().data, (tasks) =>
      tasks.cards(evaluation.plan, listedTerminals(evaluation)),
    );
  } catch (error) {
    if (!(error instanceof WorkerStopped) || error.why !== "died") throw error;
    return cardsInPage(evaluation);
  }
}

function write(): void {
  const { draft, map, extent } = useSop.getState();
  const { coordinates } = usePreferences.getState();
  const facts = crest.loading ? undefined : round.facts;
  const sop = draft ?? currentPlan().sop;
  const now = [facts, sop, coordinates, map, extent, crest];
  if (same(now, written)) return;
  written = now;
  const { notes: mapNotes = [], sections, largeMap, diagrams, phases } = map ?? {};
  const options = { sop, coordinates, date: new Date(), mapNotes, sections, largeMap, diagrams, phases };
  const document = facts && buildSop(wording(), facts, { ...options, extent, crest: crest.drawing });
  useSop.setState({ document, ...(document && { contents: document.contents }) });
}

function followCrest(): void {
  const hash = currentPlan().sop.crest;
  const inputs = [hash, hash && usePictures.getState().found.has(hash)];
  if (same(inputs, crest.inputs)) return;
  crest = { inputs, loading: hash !== undefined };
  useSop.setState({ crestMissing: false });
  if (!hash) return;
  void drawCrest(hash).then((drawing) => {
    if (crest.inputs !== inputs) return;
    crest = { inputs, drawing };
    useSop.setState({ crestMissing: !drawing });
    write();
  });
}

/** At once on flat ground. */
function factsOf(evaluation: Evaluation): SopFacts | Promise<SopFacts> {
  const model = modelOf(evaluation.plan);
  const gather = (cards: Card[]): SopFacts => gatherFacts(evaluation, model, cards);
  return model.sampled ? cardsInWorker(evaluation).then(gather) : gather(cardsInPage(evaluation));
}

function mapOf(ofPhase?: Evaluation, size: MapSize = MAP_SIZE): Promise<Picture> {
  const options = { ...size, pixelRatio: MAP_PIXEL_RATIO, heading: false, embedPlan: false };
  return makePicture({ ...options, frame: usePictureChoices.getState().frame }, ofPhase);
}

/** On flat ground the text is there before this first yields, so that even an immediate print has it. */
async function workOut(): Promise<void> {
  const mine = round;
  const { evaluation } = useResults.getState();
  const figures = async (): Promise<void> => {
    const facts = factsOf(evaluation);
    mine.facts = facts instanceof Promise ? await facts : facts;
    write();
  };
  const map = async (): Promise<void> => {
    const picture = await mapOf();
    const largeMap = await drawLargeMap(evaluation.plan, (size) => mapOf(undefined, size));
    const phases = await drawPhases(evaluation, { factsOf, mapOf, isWanted: () => mine === round });
    if (mine !== round) return;
    const [sections, diagrams] = [drawSections(evaluation), drawDiagrams(evaluation)];
    useSop.setState({
      map: { ...picture, url: URL.createObjectURL(picture.blob), sections, largeMap, diagrams, phases },
    });
    write();
  };
  try {
    await Promise.all([figures(), map()]);
  } catch (error) {
    if (mine === round) useSop.setState({ fault: describeError(error) });
  }
}

function newRound(inputs: unknown[]): void {
  round = { inputs };
  written = [];
  lane.cancel();
  const { map } = useSop.getState();
  if (map) URL.revokeObjectURL(map.url);
  useSop.setState({ document: undefined, map: undefined, fault: undefined });
}

function refresh(): void {
  const { surroundings, loading } = useSurroundings.getState();
  const { evaluation, pending, fault } = useResults.getState();
  const plan = withoutText(currentPlan());
  const inputs = [...plan, surroundings, loading, fault, wording(), usePictureChoices.getState().frame];
  if (!same(inputs, round.inputs)) newRound(inputs);
  followCrest();
  if (fault) useSop.setState({ fault: describeError(fault) });
  if (!round.started && !pending && !loading && same(plan, withoutText(evaluation.plan))) {
    round.started = true;
    void workOut();
  }
  write();
}

export function retrySop(): void {
  retryResults();
  newRound([]);
  refresh();
}

export function setExtent(extent: Extent): void {
  useSop.setState({ extent });
  write();
}

/** One undo step. */
export function editSop(change: (sop: Sop) => Sop): void {
  edit((plan) => ({ ...plan, sop: change(plan.sop) }));
}

export function setDraft(draft?: Sop): void {
  useSop.setState({ draft });
  clearTimeout(typing);
  if (draft) typing = setTimeout(write, TYPING_REST_MS);
  else write();
}

/** Keeps the SOP current until the returned function is called. */
export function startSop(): () => void {
  const stops = [useEditor, useResults, useSurroundings, usePreferences, usePictures, usePictureChoices].map((store) =>
    store.subscribe(refresh),
  );
  refresh();
  return () => {
    for (const stop of stops) stop();
    useSop.setState({ draft: undefined, extent: "full", contents: [] });
    newRound([]);
  };
}
