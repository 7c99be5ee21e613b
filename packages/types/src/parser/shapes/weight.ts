// A merge costs instantiations for each key, so a loop that merges a growing scope costs the square of its rounds. The
// compiler allows 5 million, which is about 600 rounds. Each loop therefore spends its budget faster on a large scope.
import type { Indexable } from "../../internal/indexable.ts";
import type { Running } from "../loops/drive.ts";
import type { FormOf } from "./exact.ts";

interface Tagged<Key> {
  key: Key;
}

type EachTagged<Key> = Key extends unknown ? Tagged<Key> : never;

/** Whether `Value` is an object with over 25 keys. The compiler tries at most 25 cases to fit a type to a tagged union. */
type HasManyKeys<Value> =
  Value extends unknown ?
    FormOf<Value> extends "object" ?
      Tagged<keyof Value> extends EachTagged<keyof Value> ? false
      : [keyof Value] extends [never] ? false
      : true
    : false
  : never;

/** Whether `Value` has many keys, or holds an object that has. */
export type IsLargeScope<Value extends Indexable> =
  FormOf<Value> extends "object" ?
    true extends HasManyKeys<Value> ? true
    : true extends HasManyKeys<Value[keyof Value]> ? true
    : false
  : false;

interface Idle<State> extends Running {
  next: State;
}

type FiveIdle<State> = Idle<Idle<Idle<Idle<Idle<State>>>>>;

/** `State`, which comes twenty steps later if `Value` is a large scope. */
export type Weighing<Value extends Indexable, State> =
  IsLargeScope<Value> extends true ? FiveIdle<FiveIdle<FiveIdle<FiveIdle<State>>>> : State;
