import type { TerrainFailure } from "@/lib/i18n/codes/terrain";

export class TerrainError extends Error {
  override readonly name = "TerrainError";

  constructor(readonly failure: TerrainFailure) {
    super(failure.code);
  }
}

/** The failure behind whatever was thrown while a file was read. */
export function fileFailure(error: unknown, name: string): TerrainFailure {
  return error instanceof TerrainError ? error.failure : { code: "damaged", name };
}
