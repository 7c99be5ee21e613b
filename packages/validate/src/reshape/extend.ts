import type { Simplify, Throw } from "@twintype/types";
import type { StepSchema } from "../checks/steps.ts";
import { rulesOfMember } from "../core/foreign.ts";
import type { AnySchema, Infer, MemberSchema } from "../core/schema.ts";
import { intersection } from "../schemas/intersection.ts";
import { createObject, type ObjectSchema, type Shape } from "../schemas/object.ts";
import { createUnion } from "../schemas/union.ts";
import type { Reshaped } from "./keys.ts";
import { type Composite, reshape, type Shaped } from "./objects.ts";

/** The schema that is left when all its checks are taken off. */
export type Unchecked<S> =
  unknown extends S ? S
  : S extends { readonly "~step": "check"; readonly inner: infer Inner } ? Unchecked<Inner>
  : S;

type Wider<Base, More> =
  Base extends Shaped<infer Fields, infer Mode> ?
    ObjectSchema<Simplify<Omit<Fields, keyof More> & More>, Mode>
  : never;

/** If a type guard has narrowed the output, it stays narrowed. */
type Rechecked<Inner, Output, More, Extended = Wider<Unchecked<Inner>, More>> = StepSchema<
  Extended,
  Infer<Unchecked<Inner>> extends Output ? Infer<Extended> : Simplify<Infer<Extended> & Output>,
  "check"
>;

/** The checks were written for the old fields, so a new one must give a value that the old one could. */
type Compatible<Base, More> =
  Base extends Shaped<infer Fields, unknown> ?
    {
      [Key in keyof More]: Key extends keyof Fields ?
        Infer<More[Key]> extends Infer<Fields[Key]> ?
          More[Key]
        : Throw<`a check may rely on the type of '${Key & (string | number)}'`>
      : More[Key];
    }
  : Throw<"only an object schema can be extended">;

/**
 * An object schema with more keys, or a union or an intersection of them.
 * A key that it already has is replaced. If the schema has checks, from `refine`,
 * `check` or `checkAsync`, the result has them too, and a key can be replaced only by one that fits its type.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 *
 * const stored = v.extend(v.object({ name: v.string() }), { id: v.number() });
 * type Stored = v.Infer<typeof stored>; //=> { name: string; id: number }
 *
 * const span = v.refine(v.object({ from: v.number(), to: v.number() }), ({ from, to }) => from <= to, "empty");
 * const booking = v.extend(span, { room: v.string() });
 * type Booking = v.Infer<typeof booking>; //=> { from: number; to: number; room: string }
 * ```
 */
export function extend<S extends Composite, More extends Shape>(
  schema: S,
  shape: More,
): Reshaped<S, "extend", More>;
export function extend<Fields, Mode, More extends Shape>(
  schema: Shaped<Fields, Mode>,
  shape: More,
): ObjectSchema<Simplify<Omit<Fields, keyof More> & More>, Mode>;
export function extend<S extends AnySchema, More extends Shape>(
  schema: S,
  shape: More & NoInfer<Compatible<Unchecked<S>, More>>,
): Rechecked<S, Infer<S>, More>;
export function extend(schema: AnySchema, shape: Shape): AnySchema {
  return extendBy(schema, createObject(shape));
}

function extendBy(schema: MemberSchema, more: Shaped): AnySchema {
  const { check, kind } = rulesOfMember(schema).definition;
  if (check) return check.onto(extendBy(check.inner, more));
  if (kind === "union" && "branches" in schema) {
    return createUnion(
      (schema.branches as MemberSchema[]).map((branch) => extendBy(branch, more)),
      false,
    );
  }
  if (kind !== "intersection" || !("members" in schema))
    return reshape(schema, (entries) => [...entries, ...Object.entries(more.shape)]);
  const rest = reshape<{ members: AnySchema[] }>(schema, (entries) =>
    entries.filter(([key]) => !Object.hasOwn(more.shape, key)),
  );
  return intersection([...rest.members, more]);
}
