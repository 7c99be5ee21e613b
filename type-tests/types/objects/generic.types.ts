import { expectTypeOf } from "expect-type";
import type {
  DeepPartial,
  DeepReadonly,
  Simplify,
  SimplifyDeep,
  StrictOmit,
  DistributedOmit,
  KeysByValue,
  Merge,
  OptionalKeys,
  ReadonlyKeys,
  RequireAtLeastOne,
  RequireExactlyOne,
  SetNonNullable,
  SetOptional,
  SetReadonly,
  SetRequired,
  ValueOf,
  Writable,
} from "twintype/types";

// Keys that are still generic meet the constraints.
type Edited<T, Keys extends keyof T> = [
  SetOptional<T, Keys>,
  SetRequired<T, Keys>,
  SetReadonly<T, Keys>,
  SetNonNullable<T, Keys>,
  Writable<T, Keys>,
  RequireAtLeastOne<T, Keys>,
  RequireExactlyOne<T, Keys>,
  DistributedOmit<T, Keys>,
  ValueOf<T, Keys>,
];
expectTypeOf<Edited<{ a: 1 }, "a">[0 | 7 | 8]>().toEqualTypeOf<{ a?: 1 } | {} | 1>();

type Selected<T> = [T[OptionalKeys<T>], Pick<T, ReadonlyKeys<T>>, SetRequired<T, KeysByValue<T, 2>>];
expectTypeOf<Selected<{ readonly a?: 1; b: 2 }>>().toEqualTypeOf<
  [1 | undefined, { readonly a?: 1 }, { readonly a?: 1; b: 2 }]
>();

// A generic result has the properties of its constraint.
function read<T extends { id: string; size?: number }>(
  required: SetRequired<T, "size">,
  merged: Merge<T, { extra: number }>,
  frozen: DeepReadonly<T>,
): [string, number, string] {
  return [required.id, merged.extra, frozen.id];
}

// A generic value fits the utilities that only loosen its type.
function loosen<T extends { id: string }>(value: T) {
  const same: [Simplify<T>, SimplifyDeep<T>] = [value, value];
  const modified: [SetOptional<T, "id">, SetReadonly<T, "id">, DeepPartial<T>, DeepReadonly<T>] = [
    value,
    value,
    value,
    value,
  ];
  const fewer: [StrictOmit<T, "id">, DistributedOmit<T, "id">] = [value, value];
  expectTypeOf(same[0].id.length).toEqualTypeOf<number>();
}
