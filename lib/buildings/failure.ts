import type { BuildingsFailure } from "@/lib/i18n/codes/buildings";

export class BuildingsError extends Error {
  override readonly name = "BuildingsError";

  constructor(readonly failure: BuildingsFailure) {
    super(failure.code);
  }
}

/** The failure behind whatever was thrown. */
export function failureOf(error: unknown, otherwise: BuildingsFailure): BuildingsFailure {
  return error instanceof BuildingsError ? error.failure : otherwise;
}
