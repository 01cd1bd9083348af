/** `datum` and `area` are places in the other lists. The definition, PROJ text or WKT, holds no datum shift. */
export type SystemRow = [code: number, name: string, definition: string, datum: number, area: number];
/** `code` is that of the datum's geographic system, and `shift` is PROJ text: empty where none is needed or at hand. */
export type DatumRow = [code: number, names: string[], shift: string, doubtM: number];
export type AreaRow = [name: string, west: number, south: number, east: number, north: number];

export interface Definitions {
  systems: SystemRow[];
  datums: DatumRow[];
  areas: AreaRow[];
  /** Esri's codes, retired codes and systems with heights, each with the code that stands for it. */
  aliases: Record<number, number>;
}

/** definitions.js is written at build time, by scripts/coordinateSystems.ts. */
declare const definitions: Definitions;
export default definitions;
