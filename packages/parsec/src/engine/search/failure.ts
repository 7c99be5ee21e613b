import { ParseError } from "../../errors/parse-error.ts";
import type { Job } from "../job.ts";

/** The best failure so far, by the rules of "Which failure is reported" in docs/parsec/semantics.md. */
export class Failure {
  /** How far it got. */
  reach = 0;
  /** If a `filter` caused it: the start of the match that was rejected, which is where it is shown. */
  #rejectedFrom: number | undefined;
  readonly #names = new Set<string>();

  /** Takes a failure into account. One with no name still says how far the search got. */
  record(reach: number, name: string | undefined, rejectedFrom: number | undefined): void {
    // At the same reach a rejection beats any other failure, and a later rejection beats an earlier.
    const lead = reach - this.reach || (rejectedFrom ?? -1) - (this.#rejectedFrom ?? -1);
    if (lead < 0) return;
    if (lead > 0 && this.#names.size > 0) this.#names.clear();
    this.reach = reach;
    this.#rejectedFrom = rejectedFrom;
    if (name !== undefined) this.#names.add(name);
  }

  toError({ text, program, locator }: Job, hint = program.mistake): ParseError {
    const offset = this.#rejectedFrom ?? this.reach;
    return new ParseError(text, offset, this.#names, { hint, position: locator?.(offset) });
  }
}
