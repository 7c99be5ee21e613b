import type { DottedKey, Get, ValidPath, ValueAt } from "twintype/types";
import * as v from "twintype/validate";

/** The paths that an input can be bound to. The `length` of a list is not one. */
export type FieldName<Values> = DottedKey<Values, { length: false }>;

/** The state of a form: its values, and a message for each field that is wrong. */
export class Form<Values> {
  #values: Values;
  readonly #errors = new Map<string, string>();

  constructor(initial: Values) {
    this.#values = initial;
  }

  get values(): Values {
    return this.#values;
  }

  get<Path extends string>(path: ValidPath<Values, Path>): Get<Values, Path> {
    return v.get<Values, Path>(this.#values, path);
  }

  /** Replaces the values by a copy, so a view can tell what changed by comparing them. */
  set<Path extends string>(path: ValidPath<Values, Path>, value: NoInfer<ValueAt<Values, Path>>): void {
    this.#values = v.set<Values, Path>(this.#values, path, value);
  }

  /** Sets the message of a field, or clears it. */
  report(field: FieldName<Values>, message: string | undefined): void {
    if (message === undefined) this.#errors.delete(field);
    else this.#errors.set(field, message);
  }

  errorAt(field: FieldName<Values>): string | undefined {
    return this.#errors.get(field);
  }
}
