// Refuses a type for `ofType` that has `typeof` a parameter where code.ts cannot fill it in. Such a type would declare
// `unknown` or `never`, or let the stand-in out.
import type { Sealed, Sneaky, Throw } from "@twintype/types";
import type {
  AnyField,
  Constant,
  HasStandIn,
  Inside,
  Marked,
  Members,
  Plain,
  Signature,
  TemplateCode,
} from "./code.ts";
import type { Untouched } from "./stand-ins.ts";

type InIntersection = "ofType cannot intersect the type of a parameter: use intersectionOf";
type InInstance =
  "ofType cannot put a parameter in an interface or a class: write an object type, or wrap the Declared result";

/** What an instance holds. Its methods are left out: those of an `HTMLElement` would slow every edit. */
type Held<T> =
  T extends PromiseLike<infer Value> | Iterable<infer Value> ? Value : Exclude<Members<Sealed<T>>, Signature>;

/** What a spread leaves behind, to say where its members came from. */
interface Origin {
  "~isOrigin": true;
}

/** The cure for each member of `T` that cannot be filled in. */
type CureFor<T> =
  T extends Untouched | Origin | AnyField ? never
  : T extends Marked ?
    TemplateCode<T, "type"> extends Constant<unknown> ?
      InIntersection
    : never
  : T extends Plain | Signature ? never
  : "~takes" extends keyof T ? never
  : T extends object ?
    HasStandIn<Held<T>> extends true ?
      InInstance
    : never
  : never;

type Levels<T> = T | Inside<Sealed<T>>;

/** The compiler takes an intersection of two stand-ins for `never`, but a template literal tells them apart. */
type EmptyIntersection<T> = [`${T & string}`] extends [never] ? never : InIntersection;

type Cures<T> =
  [T] extends [never] ? EmptyIntersection<T>
  : [T] extends [string | number | bigint | boolean | null | undefined] ? never
  : CureFor<Levels<Levels<Levels<T>>>>;

type Refusal<Cure> = [Cure] extends [never] ? unknown : Throw<Sealed<Cure>>;

/** The `this` of `ofType<T>()`: anything, unless `T` is refused. A type that is still generic passes. */
export type Fillable<T> = Refusal<Sneaky<Cures<T>>>;
