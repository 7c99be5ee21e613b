import type { Brand } from "@twintype/types";
import { rulesOfMember } from "../core/foreign.ts";
import { createSchema } from "../core/rules.ts";
import type { AbsenceOf, Infer, InferInput, MemberSchema, Proven, Schema } from "../core/schema.ts";

type Branded<Value, Name extends string> = Value extends null | undefined ? Value : Brand<Value, Name>;

/**
 * The type of `brand(inner, name)`.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 *
 * const id: v.BrandSchema<v.Schema<string>, "Id"> = v.brand(v.string(), "Id");
 * ```
 */
export interface BrandSchema<Inner, Name extends string> extends Schema {
  readonly "~kind": "brand";
  readonly "~absence": AbsenceOf<Inner>;
  readonly "~gives": Branded<Infer<Inner>, Name>;
  readonly "~takes": InferInput<Inner>;
  readonly "~proven": InferInput<Inner> extends Infer<Inner> ? Branded<Proven<Inner>, Name> : Proven<Inner>;
  readonly inner: Inner;
  readonly brand: Name;
}

/**
 * Marks the output's type as checked, so that an unchecked value cannot stand in for it. The value is unchanged.
 *
 * @example
 * ```ts
 * import type { Brand } from "twintype/types";
 * import * as v from "twintype/validate";
 *
 * const userId = v.brand(v.string({ min: 1 }), "UserId");
 * type UserId = v.Infer<typeof userId>; //=> Brand<string, "UserId">
 * ```
 */
export function brand<Inner extends MemberSchema, Name extends string>(
  inner: Inner,
  name: Name,
): BrandSchema<Inner, Name> {
  return createSchema(
    { ...rulesOfMember(inner).definition, title: name, brand: name, check: undefined },
    { inner, brand: name },
  );
}
