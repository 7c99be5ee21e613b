import { expectTypeOf } from "expect-type";
import type { Conversion, ConvertibleTo, DuplicateConversions, Extends } from "twintype/types";

type Cube = { kind: "cube" };
type Mesh = { kind: "mesh" };
type Bsp = { kind: "bsp" };
type Matrix = { kind: "matrix" };
type Op = { kind: "op" };
type Cone = { kind: "cone" };

// Two plugins, at different nestings.
declare global {
  // eslint-disable-next-line @typescript-eslint/no-namespace
  namespace Twintype {
    interface Conversions {
      cube: Conversion<Cube, Mesh>;
      transform: { deep: { er: Conversion<readonly [Matrix, Mesh], Mesh> } };
    }
    interface Conversions {
      csg: [Conversion<Mesh, Bsp>, Conversion<Bsp, Mesh> | Conversion<readonly [Op, Bsp, Bsp], Bsp>];
    }
  }
}

type Reaches<From, To, Registry = Twintype.Conversions> = Extends<From, ConvertibleTo<To, Registry>>;

expectTypeOf<Reaches<Mesh | Cube | Bsp, Mesh>>().toEqualTypeOf<true>();
expectTypeOf<Reaches<Cube, Bsp>>().toEqualTypeOf<true>();
expectTypeOf<Reaches<readonly [Op, readonly [Matrix, Cube], Cube], Mesh>>().toEqualTypeOf<true>();
expectTypeOf<Reaches<[Matrix, [Matrix, [Matrix, [Matrix, [Op, Cube, Bsp]]]]], Mesh>>().toEqualTypeOf<true>();
expectTypeOf<Reaches<readonly [Op, readonly [Matrix, Cone], Cube], Mesh>>().toEqualTypeOf<false>();
expectTypeOf<Reaches<[Matrix, [Matrix, [Matrix, [Matrix, [Matrix, Cone]]]]], Mesh>>().toEqualTypeOf<false>();
expectTypeOf<Reaches<readonly [Op, Cube], Mesh>>().toEqualTypeOf<false>();
expectTypeOf<Reaches<Matrix, Mesh>>().toEqualTypeOf<false>();
expectTypeOf<ConvertibleTo<Cube>>().toEqualTypeOf<Cube>();
expectTypeOf<Reaches<ConvertibleTo<ConvertibleTo<Mesh>>, Mesh>>().toEqualTypeOf<true>();
expectTypeOf<Reaches<ConvertibleTo<Bsp>, Mesh>>().toEqualTypeOf<true>();

// A compound as the target, in each shape.
expectTypeOf<Reaches<[], []>>().toEqualTypeOf<true>();
expectTypeOf<Reaches<[Cube], [Mesh]>>().toEqualTypeOf<true>();
expectTypeOf<Reaches<[Cube, Bsp], readonly Mesh[]>>().toEqualTypeOf<true>();
expectTypeOf<Reaches<[Cube, Cone], readonly Mesh[]>>().toEqualTypeOf<false>();
expectTypeOf<Reaches<[Op, Cube, Bsp], [Op, ...Mesh[]]>>().toEqualTypeOf<true>();
expectTypeOf<Reaches<[Op, Cube, Op], [Op, ...Mesh[]]>>().toEqualTypeOf<false>();
expectTypeOf<Reaches<[Op] | [Op, Cube], [Op, Mesh?]>>().toEqualTypeOf<true>();
expectTypeOf<Reaches<[Op, Op], [Op, Mesh?]>>().toEqualTypeOf<false>();
expectTypeOf<Reaches<[] | [Cube], [Mesh?]>>().toEqualTypeOf<true>();
expectTypeOf<Reaches<[Cube, Cube], [Mesh?]>>().toEqualTypeOf<false>();
expectTypeOf<Reaches<[Op, Op, Cube, Cube], [Op, Op, ...Mesh[]]>>().toEqualTypeOf<true>();
expectTypeOf<Reaches<[Op, Op, Cube, Op], [Op, Op, ...Mesh[]]>>().toEqualTypeOf<false>();
expectTypeOf<Reaches<[Cube, Cube, Op], [...Mesh[], Op]>>().toEqualTypeOf<true>();
expectTypeOf<Reaches<[Op, Cube], [...Mesh[], Op]>>().toEqualTypeOf<false>();
type Five = Conversion<readonly [Op, Op, Op, Op, Mesh], Mesh> | Conversion<Cube, Mesh>;
expectTypeOf<Reaches<[Op, Op, Op, Op, [Op, Op, Op, Op, Cube]], Mesh, Five>>().toEqualTypeOf<true>();
expectTypeOf<Reaches<[Op, Op, Op, Cube, Op], Mesh, Five>>().toEqualTypeOf<false>();
expectTypeOf<Reaches<[Op, Op, Op, Op, Cube, Cube], Mesh, Five>>().toEqualTypeOf<false>();

// A conversion whose result is a compound that still needs converting.
type Split = [Twintype.Conversions, Conversion<Cone, readonly [Matrix, Cube]>, Conversion<"odd", [Op, Cube]>];
expectTypeOf<Reaches<Cone, Mesh, Split>>().toEqualTypeOf<true>();
expectTypeOf<Reaches<[Op, Cone, Cone], Mesh, Split>>().toEqualTypeOf<true>();
expectTypeOf<Reaches<"odd", Mesh, Split>>().toEqualTypeOf<false>();

type Chain = [Conversion<1, 2>, Conversion<2, 3>, Conversion<3, 1>, Conversion<3, 4>, Conversion<5, 4 | 6>];
expectTypeOf<ConvertibleTo<2, Chain>>().toEqualTypeOf<1 | 2 | 3>();
expectTypeOf<ConvertibleTo<4, Chain>>().toEqualTypeOf<1 | 2 | 3 | 4>();
expectTypeOf<ConvertibleTo<4 | 6, Chain>>().toEqualTypeOf<1 | 2 | 3 | 4 | 5 | 6>();
expectTypeOf<ConvertibleTo<string, Conversion<1, "a">[]>>().toEqualTypeOf<string | 1>();
expectTypeOf<ConvertibleTo<"a", Conversion<1, string>>>().toEqualTypeOf<"a">();
expectTypeOf<ConvertibleTo<1, { a?: Conversion<2, 1>; note: string }>>().toEqualTypeOf<1 | 2>();
expectTypeOf<ConvertibleTo<any>>().toBeAny();
expectTypeOf<ConvertibleTo<unknown>>().toBeUnknown();
expectTypeOf<ConvertibleTo<never>>().toBeNever();
expectTypeOf<
  ConvertibleTo<1, never> | ConvertibleTo<1, unknown> | ConvertibleTo<1, any>
>().toEqualTypeOf<1>();

expectTypeOf<DuplicateConversions>().toBeNever();
expectTypeOf<DuplicateConversions<[Twintype.Conversions, { again: Conversion<Cube, Mesh> }]>>().toEqualTypeOf<
  [Cube, Mesh]
>();
expectTypeOf<DuplicateConversions<[Chain, Conversion<1, 2>, Conversion<3, 4>]>>().toEqualTypeOf<
  [1, 2] | [3, 4]
>();
expectTypeOf<DuplicateConversions<[Conversion<1, 2>, Conversion<number, 2>, Conversion<2, 1>]>>().toBeNever();
expectTypeOf<
  DuplicateConversions<any> | DuplicateConversions<unknown> | DuplicateConversions<never>
>().toBeNever();

// What else a registry holds is passed over, even if it never ends.
type Tree = { left: Tree; right: Tree; parent: Tree; data: any };
expectTypeOf<ConvertibleTo<1, { tree: Tree; two: Conversion<2, 1> }>>().toEqualTypeOf<1 | 2>();
