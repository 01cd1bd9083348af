/** The service template, and the call signs that it gives a plan. */
export const template = {
  title: "Service template",
  named: (name: string): string => `Service template “${name}”`,
  about:
    "Set one plan up as your service works, and save it as the template. Each new plan then starts with its radios, talkgroups, call signs, SOP text and crest.",
  source: { own: "New plans start from it, in this browser.", agency: "Set by your agency. New plans start from it." },
  save: "Save this plan as the template",
  download: "Download the template",
  open: "Open a template",
  remove: "Remove the template",
  adopt: "Use for new plans",
  adoptHint: "New plans will start from it. Plans that you already have stay as they are.",
  replaces: (name: string): string => `It takes the place of “${name}”.`,
  saved: "Saved as the service template. New plans start from it.",
  adopted: "New plans now start from this template.",
  removed: "The template is removed from this browser.",
  notKept: "The browser did not keep the template: its storage is full or blocked. Nothing was changed.",
  noCrest: "The plan's crest is not on this device, so the template has none.",
  crestLacking: "It names a crest, but does not hold the picture.",
  unusable: {
    own: (cause: string): string =>
      `This browser's service template cannot be used, so new plans start without it. ${cause}`,
    agency: (cause: string): string =>
      `The service template in config.json cannot be used, so new plans start without it. ${cause}`,
  },
  holds: {
    radios: "Radios",
    talkgroups: "Talkgroups",
    callSigns: "Call signs",
    sop: "SOP",
    units: "Units",
    ranges: "Ranges",
    margin: (db: string): string => `${db} margin`,
    text: "Own text",
    crest: "Crest",
    contacts: (count: number): string => `Contacts: ${count}`,
    sections: "Choice of sections",
  },
  callSigns: {
    title: "Call signs to place",
    hint: "Choose one, then its place on the map.",
    next: "Next call sign",
    none: "No call sign",
    antenna: (height: string): string => `Antenna ${height}`,
    remove: (name: string): string => `Take “${name}” off the list`,
  },
};

export type TemplateText = typeof template;
