import type { Sneaky } from "@twintype/types";
import type { Unmeasured } from "@twintype/types/grammar";
import { parse } from "../core/parse.ts";
import type { AnySchema } from "../core/schema.ts";
import type { Expected } from "./expected.ts";

/**
 * A parameter type that both infers `T` and checks it. The compiler infers from the bare `T` in the first branch, though
 * that branch is never taken, and then checks the argument against `Parameter` in the second. Inside the function, where
 * `T` is still generic, `Sneaky` lets the parameter be used as a plain `T`.
 */
type Inferring<T, Parameter> = [T] extends [never] ? T : NoInfer<Sneaky<T, Parameter, T>>;

/**
 * A parameter type that admits `T` if it passes the schema, as far as the checker can tell: formats and
 * number bounds are checked in literals. A plain `string` passes, unless the schema has a `brand`: then it
 * must be a literal, or come from `parse` or `is`.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 *
 * const percent = v.number({ min: 0, max: 100 });
 * declare function fade<const T extends number>(opacity: v.Valid<typeof percent, T>): void;
 *
 * fade(50);
 * fade(150); //! expected at most 100
 * ```
 */
export type Valid<S extends AnySchema, T> =
  [Unmeasured<S, T>, S, T, 0] extends [Unmeasured<S, T>, NoInfer<S>, NoInfer<T>, infer _] ?
    Inferring<T, Expected<S, T, "asked">>
  : never;

/**
 * Checks a literal against a schema at compile time, and gives it back with its own type. The error is at the
 * offending property. It also validates at run time, for what the checker cannot see, and throws a
 * `ValidationError`. No defaults or transforms are applied to the result.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 *
 * const server = v.object({ port: v.number({ integer: true, max: 65535 }) });
 * const local = v.constant(server, { port: 8080 }); //=> { readonly port: 8080 }
 * v.constant(server, { port: 80800 }); //! expected at most 65535
 * ```
 */
export function constant<S extends AnySchema, const T>(
  schema: S,
  value: Inferring<T, Expected<S, T, "waived">>,
): T {
  parse(schema, value);
  return value as T;
}
