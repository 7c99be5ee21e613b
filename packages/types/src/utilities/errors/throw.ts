/**
 * An error that is a type. The compiler shows `Message` wherever it prints the type, and no value fits it.
 *
 * @example
 * ```ts
 * import type { Throw } from "twintype/types";
 *
 * type Named<S> = S extends "" ? Throw<"a name cannot be empty"> : S;
 * type Empty = Named<"">; //=> Throw<"a name cannot be empty">
 * ```
 */
export interface Throw<Message extends string = string> {
  // String keys, where symbols would make each copy of these declarations (ESM, CJS) a different type.
  readonly "~message": Message;
  readonly "~thrown": never;
}
