import { expectTypeOf } from "expect-type";
import type { ConvertibleTo } from "twintype/types";
import * as v from "twintype/validate";

const feet = v.object({ feet: v.number() });
const metres = v.object({ metres: v.number(), exact: v.withDefault(v.boolean(), true) });
const area = v.object({ squareMetres: v.number() });

const imperial = {
  out: v.converter(feet, metres, ({ feet }) => ({ metres: feet * 0.3048 })),
  back: [
    v.converter(metres, feet, (length) => {
      expectTypeOf(length).toEqualTypeOf<{ metres: number; exact: boolean }>();
      return { feet: length.metres / 0.3048 };
    }),
  ],
};
const lengths = v.conversions(imperial);
const areas = v.conversions(
  lengths,
  v.converter(v.tuple([metres, metres]), area, ([a, b]) => ({ squareMetres: a.metres * b.metres })),
);

expectTypeOf(lengths.convert({ feet: 1 }, metres)).toEqualTypeOf<{ metres: number; exact: boolean }>();
expectTypeOf(areas.convert([{ feet: 1 }, { metres: 2 }], area)).toEqualTypeOf<{ squareMetres: number }>();
expectTypeOf(lengths.convert([{ feet: 1 }], v.array(feet))).toEqualTypeOf<{ feet: number }[]>();

// A registry and a plugin are both registries to `ConvertibleTo`
type Length = { feet: number } | { metres: number; exact?: boolean | undefined };
expectTypeOf<ConvertibleTo<{ feet: number }, typeof imperial>>().toEqualTypeOf<Length>();
expectTypeOf<ConvertibleTo<{ feet: number }, typeof areas>>().toEqualTypeOf<Length>();

declare const data: unknown;
if (lengths.canConvert(data, feet)) expectTypeOf(data).toEqualTypeOf<Length>();

// What a converter returns keeps its literals and tuples
const line = v.object({ kind: v.literal("line"), ends: v.tuple([v.number(), v.number()]) });
expectTypeOf(v.converter(v.number(), line, (end) => ({ kind: "line", ends: [0, end] }))).toEqualTypeOf<
  v.Converter<number, { kind: "line"; ends: [number, number] }>
>();
