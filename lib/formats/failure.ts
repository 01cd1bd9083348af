import type { Failure } from "@/lib/i18n/codes/failures";

/** Input that was refused. The catalogue's `formats.failure` puts the cause into words. */
export class FormatError extends Error {
  readonly failure: Failure;

  constructor(failure: Failure) {
    super(failure.code);
    this.name = "FormatError";
    this.failure = failure;
  }
}
