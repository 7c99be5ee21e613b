// The twins by which typing.ts learns about a scope. It works on *samples*: in the checker a sample is a type, and at run
// time it is some value of that type, or `undefined` where only running the formula would tell.
import type { Fn, IsUnion } from "@twintype/types";
import { twin, type Twin } from "../../index.ts";
import { fieldOf } from "./rules.ts";

type AnyFunction = (...values: never) => unknown;

/** `fieldOf` on types. `undefined` is among the results if the field may be missing. */
type FieldOf<Source, Name extends string> =
  unknown extends Source ? unknown
  : Source extends AnyFunction ? undefined
  : Source extends string ?
    Name extends "length" ?
      number
    : undefined
  : Source extends object ? KeyOf<Source, Name>
  : undefined;

/** `object` may have any key, and `{}` has none. */
type KeyOf<Source, Name extends string> =
  Name extends keyof Source ? Source[Name] | (Name extends ListedKeys<Source> ? never : undefined)
  : [keyof Source] extends [never] ?
    string extends Source ?
      undefined
    : unknown
  : undefined;

/** The keys that are not those of an index signature. */
type ListedKeys<Source> = keyof {
  [Key in keyof Source as {} extends Record<Key, 0> ? never : Key]: 0;
};

/** A formula that has a value has read data. So of all that a field may be, only that counts, if there is any. */
type DataIn<Found, StandIn, Data = Exclude<Found, undefined | AnyFunction>> =
  unknown extends Found ? unknown
  : [Data] extends [never] ?
    undefined extends Found ?
      [Found, StandIn] extends [undefined, unknown] | [unknown, number] ?
        StandIn
      : undefined
    : Found
  : Data | (undefined extends Found ? Exclude<StandIn, undefined> : never);

export interface ReadData extends Fn {
  arg: readonly [source: unknown, name: string, standIn: unknown];
  return: DataIn<FieldOf<this["arg"][0], this["arg"][1]>, this["arg"][2]>;
}

/** A field of a sample, or else what stands in for it. */
export const readData: Twin<ReadData> = /* @__PURE__ */ twin<ReadData>(([source, name, standIn]) => {
  const found = fieldOf(source, name);
  return found === undefined ? standIn : found;
});

/** Where the scope may lack a function that is also built in, the callee is either. */
type FunctionIn<Found, IsBuiltIn> =
  unknown extends Found ? (...values: unknown[]) => unknown
  : [Extract<Found, AnyFunction>] extends [never] ? undefined
  : | Extract<Found, AnyFunction>
    | ([Found] extends [AnyFunction] ? never
      : IsBuiltIn extends true ? (...values: number[]) => number
      : never);

export interface ReadFunction extends Fn {
  arg: readonly [scope: unknown, name: string, isBuiltIn: boolean];
  return: FunctionIn<FieldOf<this["arg"][0], this["arg"][1]>, this["arg"][2]>;
}

/** The function that a scope has under a name, if any. */
export const readFunction: Twin<ReadFunction> = /* @__PURE__ */ twin<ReadFunction>(([scope, name]) => {
  const found = fieldOf(scope, name);
  return typeof found === "function" ? found : undefined;
});

export interface Sure extends Fn {
  return: true extends IsUnion<this["arg"]> ? "any" : this["arg"];
}

/** A kind, or "any" if the checker knows only that it is one of several. */
export const sure: Twin<Sure> = /* @__PURE__ */ twin<Sure>((kind: unknown) => kind);

export interface Either extends Fn {
  arg: readonly [unknown, unknown];
  return: this["arg"][0] | this["arg"][1];
}

/** A sample of what may be one or the other. */
export const eitherOf: Twin<Either> = /* @__PURE__ */ twin<Either>(([one, other]) =>
  typeof one === typeof other && typeof one !== "object" ? one : undefined,
);

interface Overloads<A, B, C, D> {
  (...values: never): A;
  (...values: never): B;
  (...values: never): C;
  (...values: never): D;
}

type ResultOf<Callee> =
  Callee extends Overloads<infer A, infer B, infer C, infer D> ? A | B | C | D : unknown;

/** The number of parameters that are required. */
type Least<Callee, Given extends never[] = []> =
  Callee extends (...values: Given) => unknown ? Given["length"]
  : Given["length"] extends 16 ? 0
  : Least<Callee, [...Given, never]>;

/** An argument that may be of several kinds suits any parameter. */
type Arguments<Samples> = {
  [Index in keyof Samples]: unknown extends Samples[Index] ? never
  : [Samples[Index]] extends [number] | [string] | [boolean] | [object] | [null] ? Samples[Index]
  : never;
};

type Accepts<Callee, Values extends unknown[]> = Callee extends (...values: Values) => unknown ? true : never;

type Call<Callee, Values> = {
  least: true extends IsUnion<Callee> ? 0 : Least<Callee>;
  accepts: true extends Accepts<Callee, Extract<Values, unknown[]>> ? true : false;
  result: ResultOf<Callee>;
};

export interface Calling extends Fn {
  arg: readonly [callee: unknown, samples: unknown];
  return: Call<this["arg"][0], Arguments<this["arg"][1]>>;
}

/** What a function's signature says of a call. Only the checker has signatures, so at run time any call is accepted. */
export const calling: Twin<Calling> = /* @__PURE__ */ twin<Calling>(() => ({
  least: 0,
  accepts: true,
  result: undefined,
}));
