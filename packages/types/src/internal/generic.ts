// Inside `function f<T extends Base>`, a conditional type on `T` is not worked out, so next to nothing fits it and
// little is known of it. The compiler does see through an indexed access `Table[Key]`: it replaces both parts by
// their constraints. The helpers here use that to give a utility a second, simpler meaning while `T` is generic.

/** `"known"` once `T` is known. Until then its constraint is `string`, which selects an index signature. `| 0` stops distribution. */
type KnownOrAnyKey<T> = T | 0 extends unknown ? "known" : string;

type Stages = { [key: string]: "generic" } & { known: "known" };

/** A key for a table with the members `known` and `generic`. Only the member that is read is worked out. */
export type Stage<T> = Stages[KnownOrAnyKey<T>];

interface Passing<T> {
  [key: string]: T;
  known: never;
}

/** `T` while it is generic, and `never` once it is known. In a union, it lets a generic `T` be assigned. */
export type WhileGeneric<T> = Passing<T>[KnownOrAnyKey<T>];

/** The public `Sneaky`, for the folders that it rests on: `Value`, which looks like `Bound` while `Waiting` is generic. */
export type Veiled<Waiting, Value, Bound> =
  // While the conditional waits, only the index signature has the key. Afterwards the property wins.
  ({ [key: string]: Bound } & ([Waiting] extends [unknown] ? { value: Value } : {}))["value"];
