import { BUILT_IN_RADIOS, DEFAULT_TALKGROUP, HANDHELD } from "@/lib/plan/defaults";
import type { RadioType, Talkgroup } from "@/lib/plan/schema";
import type { Doubts } from "../table/cells";
import { foldName, isBlank, talkgroupLabels } from "../table/cellText";
import { kindOf, variantOf } from "../table/vocabulary";
import type { ImportedRadio, ImportedTalkgroup } from "../types";

type Terms = Partial<Omit<RadioType, "id" | "name" | "kind">>;

/** Equal for two radio types that differ in their id alone. */
export function radioKey(radio: RadioType): string {
  const { name, kind, powerDbm, txLossDb, rxLossDb, gainDb, sensitivityDbm, heightM } = radio;
  return JSON.stringify([name, kind, powerDbm, txLossDb, rxLossDb, gainDb, sensitivityDbm, heightM]);
}

const builtIn = (id: string | undefined): RadioType | undefined => BUILT_IN_RADIOS.find((radio) => radio.id === id);

/** The radio types and talkgroups that an import's rows name, each listed once. */
export class Equipment {
  readonly radios: ImportedRadio[] = [];
  readonly talkgroups: ImportedTalkgroup[] = [];
  private readonly radioIds = new Map<string, string>();
  private readonly radioIdsByName = new Map<string, string>();
  private readonly talkgroupIds = new Map([["", DEFAULT_TALKGROUP]]);

  constructor(private readonly doubts: Doubts) {}

  /** Starts from the lists that one of our own exports carries. */
  adopt(radios: RadioType[], talkgroups: Talkgroup[]): void {
    for (const radio of radios) {
      this.radios.push(radio);
      if (!this.radioIds.has(radioKey(radio))) this.radioIds.set(radioKey(radio), radio.id);
      if (radio.name) this.radioIdsByName.set(radio.name, radio.id);
    }
    for (const talkgroup of talkgroups) this.talkgroups.push(talkgroup);
    for (const [id, label] of talkgroupLabels(talkgroups)) this.talkgroupIds.set(foldName(label), id);
  }

  private listed(key: string, radio: Omit<ImportedRadio, "id">): string {
    const id = this.radioIds.get(key) ?? `imported-${this.radios.length}`;
    if (!this.radioIds.has(key)) this.radios.push({ ...radio, id });
    this.radioIds.set(key, id);
    return id;
  }

  /** A row's type, from its `type` and `radio` cells. Link-budget terms that it leaves out are those of the built-in type. */
  radioId(type: string, name: string, terms: Terms): string {
    const adopted =
      this.radios.find(({ id }) => id === type && !builtIn(id))?.id ?? this.radioIdsByName.get(name || type);
    const [byType, byName] = [type, name].map((cell) => builtIn(kindOf(cell) ?? variantOf(cell)));
    const hasTerms = Object.keys(terms).length > 0;
    if (adopted && !hasTerms) return adopted;
    const label = isBlank(name) ? type : name;
    if (!byType && !byName && !isBlank(label)) this.doubts.doubt("type", isBlank(type) ? name : type);
    if (hasTerms) {
      const radio = { ...(byType ?? byName ?? BUILT_IN_RADIOS[0]), name, ...terms };
      return this.listed(radioKey(radio), radio);
    }
    if (byType && byName && byType.kind !== byName.kind) this.doubts.doubt("radio", name);
    else if (byName) return byName.id;
    if (byName || isBlank(label) || (byType && label === type)) return byType?.id ?? HANDHELD;
    const kind = byType?.kind ?? "handheld";
    return this.listed(`${kind} ${foldName(label)}`, { name: label, kind });
  }

  talkgroupId(label: string): string {
    const key = foldName(label);
    const id = this.talkgroupIds.get(key) ?? `imported-${this.talkgroups.length}`;
    if (!this.talkgroupIds.has(key)) this.talkgroups.push({ id, name: label });
    this.talkgroupIds.set(key, id);
    return id;
  }
}
