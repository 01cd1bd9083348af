import { create } from "zustand";
import type { TemplateFile } from "@/lib/formats/types";
import type { Plan } from "@/lib/plan/schema";
import { readValue } from "../browser/localValues";
import { notifyError } from "../notices";
import { usePreferences } from "../preferences";

export const TEMPLATE_KEY = "template";

export interface TemplateState {
  /** The one that was saved or opened in this browser. It counts before the agency's. */
  own?: TemplateFile;
  /** The one in config.json. */
  agency?: TemplateFile;
  /** Sets an empty plan up by the one that counts. */
  setUp(blank: Plan): Plan;
}

export const useTemplate = create<TemplateState>(() => ({ setUp: (blank) => blank }));

/** The code for templates is loaded only where there is one. */
async function refresh(): Promise<void> {
  const { own, agency } = useTemplate.getState();
  if (!(own ?? agency ?? readValue(TEMPLATE_KEY) ?? usePreferences.getState().config.template)) return;
  await import("./templates").then(({ readTemplates }) => readTemplates()).catch(notifyError);
}

/** Resolves once "New plan" will use the template, and follows config.json and other tabs from then on. */
export function startTemplate(): Promise<void> {
  usePreferences.subscribe(({ config }, before) => config !== before.config && void refresh());
  addEventListener("storage", ({ key }) => key?.endsWith(`.${TEMPLATE_KEY}`) && void refresh());
  return refresh();
}
