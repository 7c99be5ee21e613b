// What compiles under `T extends Base`. What must not is in generic.test.ts.
import { expectTypeOf } from "expect-type";
import type { DeepOmit, DeepPick, DottedKey, DottedKeyByValue, Get, ValidPath } from "twintype/types";
import * as v from "twintype/validate";

interface Base {
  title: string;
  home: { geo: { lat: number } };
  away?: { city: string };
  rows: { id: number }[];
  up?: Base;
}
declare const index: number;

function read<T extends Base>(data: T) {
  const title: T["title"] = v.get(data, "title");
  const lat: T["home"]["geo"]["lat"] = v.get(data, "home.geo.lat");
  const city: string | undefined = v.get(data, "away.city");
  const id: number | undefined = v.get(data, `rows[${index}].id`);
  expectTypeOf(v.get(data, "up.up.up.title")?.length).toEqualTypeOf<number | undefined>();
  expectTypeOf(v.get(data, "rows").map((row) => row.id)).toEqualTypeOf<number[]>();
  return v.get(data, "title");
}
// Once `T` is known, the result is worked out from it, and not from `Base`.
expectTypeOf(read({} as Base & { title: "fixed" })).toEqualTypeOf<"fixed">();

function write<T extends Base>(data: T): T[] {
  return [
    v.set(data, "away.city", "Oslo"),
    v.set(data, "rows.0.id", 1),
    v.set(data, "title", v.get(data, "title")),
  ];
}

declare class Fields<T> {
  get<Path extends string>(path: ValidPath<T, Path>): Get<T, Path>;
}
class Titled<T extends Base, U extends T> extends Fields<U & { extra: 1 }> {
  title = (): string => this.get("title");
  extra = (): 1 => this.get("extra");
}

function inUnion<T extends { kind: "a"; size: number } | { kind: "b" } | undefined>(
  data: T,
): number | undefined {
  return v.get(v.set(data, "size", 1), "size");
}

function listed<T extends Base>(): [
  DottedKey<T>,
  DottedKeyByValue<T, number>,
  DottedKey<T, { length: false }>,
] {
  return ["home.geo", "home.geo.lat", "rows.0"];
}
const widened = <T, Value>(path: DottedKeyByValue<T, Value>): DottedKey<T> => path;
const ofBase = <Value>(path: DottedKeyByValue<Base, Value>): DottedKey<Base> => path;

// An edit takes a path of the constraint, or one that is itself generic.
type Homeless<T extends Base> = DeepOmit<T, "home.geo">;
expectTypeOf<Homeless<Base>["home"]>().toEqualTypeOf<{}>();
const titleOf = <T extends Base>(value: DeepOmit<T, "home.geo">): string => value.title;
type Only<T, Paths extends DottedKey<T>> = DeepPick<T, Paths>;
expectTypeOf<Only<Base, "title">>().toEqualTypeOf<{ title: string }>();
