// Sorts the object types of an interface or a union into groups that meet the same type conditions.
import type { Opaque } from "../opaque.ts";
import type { KindOf, ObjectsOf } from "../schema/lookup.ts";

interface Group<Objects, Met> {
  objects: Objects;
  met: Met;
}

type Abstract<Schema extends Opaque, Conditions extends string> =
  Conditions extends unknown ?
    KindOf<Schema, Conditions> extends "type" ?
      never
    : Conditions
  : never;

type MetBy<Schema extends Opaque, Object, Conditions extends string> =
  Conditions extends unknown ?
    Object extends ObjectsOf<Schema, Conditions> ?
      Conditions
    : never
  : never;

/** An object type that a condition names is a group of its own. */
type Singles<Schema extends Opaque, Objects, Abstracts extends string> =
  Objects extends unknown ? Group<Objects, Objects | MetBy<Schema, Objects, Abstracts>> : never;

type Failing<Schema extends Opaque, Objects, Conditions extends string> =
  Conditions extends unknown ? Exclude<Objects, ObjectsOf<Schema, Conditions>> : never;

type Meeting<Schema extends Opaque, Objects, Abstracts extends string, Met extends string> = Group<
  Exclude<Objects, Failing<Schema, Objects, Met> | ObjectsOf<Schema, Exclude<Abstracts, Met>>>,
  Met
>;

type Others<Schema extends Opaque, Objects, Abstracts extends string, Each = Objects> =
  [Objects] extends [never] ? never
  : [Abstracts] extends [never] ? Group<Objects, never>
  : Each extends unknown ? Meeting<Schema, Objects, Abstracts, MetBy<Schema, Each, Abstracts>>
  : never;

/** Each group has some `objects`, and the conditions that they have `met`. */
export type GroupsOf<Schema extends Opaque, Objects, Conditions extends string> =
  | Singles<Schema, Objects & Conditions, Abstract<Schema, Conditions>>
  | Others<Schema, Exclude<Objects, Conditions>, Abstract<Schema, Conditions>>;
