import { expectTypeOf } from "expect-type";
import type {
  CamelCasedProperties,
  KebabCasedProperties,
  PascalCasedProperties,
  SnakeCasedProperties,
} from "twintype/types";

type Row = { readonly user_id: 1; "last-seen"?: { at_time: 2 }; 3: 3; [Symbol.iterator]: 4 };
expectTypeOf<CamelCasedProperties<Row>>().toEqualTypeOf<{
  readonly userId: 1;
  lastSeen?: { at_time: 2 };
  3: 3;
  [Symbol.iterator]: 4;
}>();
expectTypeOf<PascalCasedProperties<Row>>().toEqualTypeOf<{
  readonly UserId: 1;
  LastSeen?: { at_time: 2 };
  3: 3;
  [Symbol.iterator]: 4;
}>();
expectTypeOf<SnakeCasedProperties<{ userId: 1 } | { toString: 2 }>>().toEqualTypeOf<
  { user_id: 1 } | { to_string: 2 }
>();
expectTypeOf<KebabCasedProperties<{ [k: string]: 1; fontSize: 1 }>>().toEqualTypeOf<{
  [k: string]: 1;
  "font-size": 1;
}>();

type Cases<T> = [
  CamelCasedProperties<T>,
  PascalCasedProperties<T>,
  SnakeCasedProperties<T>,
  KebabCasedProperties<T>,
];
type Kept = string | number | Date | readonly [{ a_b: 1 }, 2?, ...3[]];
expectTypeOf<Cases<Kept>>().toEqualTypeOf<[Kept, Kept, Kept, Kept]>();
expectTypeOf<Cases<any>>().toEqualTypeOf<[any, any, any, any]>();
expectTypeOf<Cases<unknown>>().toEqualTypeOf<[unknown, unknown, unknown, unknown]>();
expectTypeOf<Cases<never>>().toEqualTypeOf<[never, never, never, never]>();
