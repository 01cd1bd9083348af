import type { ReactNode } from "react";
import { foldName } from "@/lib/formats/table/cellText";
import { ENCODINGS } from "@/lib/formats/types";
import type { Features, ImportOptions, Meaning } from "@/lib/formats/types";
import { importText } from "@/lib/i18n/importText";
import { radioName } from "@/lib/i18n/names";
import { ROLES } from "@/lib/plan/limits";
import { usePlan } from "@/lib/store/editor";
import { useWording } from "@/lib/store/preferences";
import { optionsOf, SelectField, Tick } from "../../ui/choices";
import type { Option } from "../../ui/choices";

interface Props {
  features: Features;
  options: ImportOptions;
  onChange(correction: ImportOptions): void;
}

type Word = Omit<Meaning, "means">;

const keyOf = ({ column, word }: Word): string => `${column} ${foldName(word)}`;

/** The types and roles that were not understood. "…" stands for those past the first few. */
function unknownWords({ notes }: Features): Word[] {
  return notes.flatMap((note): Word[] => {
    const isRole = note.code === "unknown-value" && note.column === "role";
    if (!(isRole || note.code === "unknown-type") || note.value === "…") return [];
    return [{ column: isRole ? "role" : "type", word: note.value }];
  });
}

/** A question for each guess that the reader made, and for each word that it did not know. */
export function ImportChoices({ features, options, onChange }: Props): ReactNode {
  const w = useWording();
  const say = importText(w);
  const { radios } = usePlan();
  const { table, notes, gridPoints } = features;
  const { meanings = [], everyFix = false, swapLatLon = false, asBuildings = false, encoding } = options;
  const noted = (...codes: string[]): boolean => notes.some(({ code }) => codes.includes(code));
  const inPlan = ({ column, word }: Word): boolean =>
    column === "type" && radios.some(({ name }) => foldName(name) === foldName(word));
  // Sorted, so that a field stays put once it is answered.
  const words = [...new Map([...unknownWords(features), ...meanings].map((each) => [keyOf(each), each]))]
    .filter(([, word]) => !inPlan(word))
    .sort(([a], [b]) => a.localeCompare(b));
  const answers: Record<Meaning["column"], Option<string>[]> = {
    type: radios.map((radio) => [radio.name || radio.id, radioName(w.t, radio)]),
    role: [["", say.noRole], ...optionsOf(ROLES, w.t.terms.role)],
  };
  const askEncoding = !table && (encoding !== undefined || noted("guessed-encoding", "damaged-text"));
  return (
    <>
      {(words.length > 0 || table?.letterO || askEncoding) && (
        <div className="fields four">
          {table?.letterO && (
            <SelectField
              label={say.letterO}
              value={table.letterO}
              options={optionsOf(["east", "west"], say.sides)}
              onChange={(letterO) => onChange({ letterO })}
            />
          )}
          {words.map(([key, { column, word }]) => (
            <SelectField
              key={key}
              label={say.meaningOf[column](word)}
              value={meanings.find((each) => keyOf(each) === key)?.means}
              options={answers[column]}
              onChange={(means) =>
                onChange({ meanings: [...meanings.filter((each) => keyOf(each) !== key), { column, word, means }] })
              }
            />
          ))}
          {askEncoding && (
            <SelectField
              label={say.encoding}
              value={encoding}
              options={optionsOf(ENCODINGS, say.encodings)}
              onChange={(chosen) => onChange({ encoding: chosen })}
            />
          )}
        </div>
      )}
      <div>
        {(everyFix || noted("latest-fixes", "last-fixes")) && (
          <Tick label={say.everyFix} checked={everyFix} onChange={(keep) => onChange({ everyFix: keep })} />
        )}
        {(asBuildings || features.areas.length > 0) && (
          <Tick label={say.asBuildings} checked={asBuildings} onChange={(take) => onChange({ asBuildings: take })} />
        )}
        {!gridPoints && (table || !noted("no-features") || features.skipped.length > 0 || swapLatLon) && (
          <Tick
            label={say.swap}
            checked={table?.swapLatLon ?? swapLatLon}
            onChange={(swap) => onChange({ swapLatLon: swap })}
          />
        )}
      </div>
    </>
  );
}
