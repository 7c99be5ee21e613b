// Choosing, in place of `?:`, `??`, `switch` and `typeof`.
import type { Sealed } from "@twintype/types";
import type {
  Ask,
  ByForm,
  FormOf,
  Indexable,
  IsOneLiteral,
  Known,
  Question,
  Shallow,
  TypeIfKnown,
} from "@twintype/types/grammar";
import type { Exact, Ordinary } from "./action-fn.ts";
import type { Constant, EntryCodes } from "./code.ts";
import type { EntriesOf } from "./entries.ts";
import { probing } from "./recorder.ts";
import type { Anything, ResultOf } from "./stand-ins.ts";
import type { Use } from "./table.ts";
import { createTwin, type TwinOf } from "./twin.ts";

export interface ChoiceOperations<in out U extends Use> {
  when: When<U>;
  /** The parameter of the first function of a `when`. */
  present: Present<U>;
  match: Match<U>;
  kindOf: KindOf<U>;
}

/** A last function, or none. An optional parameter would also take one that may be `undefined`, and hide that. */
type OptionalCallback<Result> = [] | [fn: () => Result];

// when

interface When<in out U extends Use> {
  exact: Exact<Branches<U["code"]>[FormOf<U["first"]>], U["input"], U["loops"]>;
  ordinary: Ask<U["first"], ByPresence<U["second"], U["third"]>>;
  cost: "light";
}

interface Branches<Code extends Indexable> extends Record<"list" | "object" | "primitive", Code[2]> {
  absent: Code[3];
  unknown: Code[2] | Code[3];
}

/** Which of the two functions of a `when` may run for a value. */
export type BranchFor<Value> = Branches<[never, never, 0, 1]>[FormOf<Value>];

interface ByPresence<in out IfPresent, in out IfAbsent> extends Question<"when"> {
  answer: ByForm<this["head"], { absent: IfAbsent; unknown: IfPresent | IfAbsent }, IfPresent>;
}

interface Present<in out U extends Use> {
  exact: WithoutAbsent<U["first"]>;
  ordinary: Ask<U["first"], UnlessAbsent>;
  cost: "free";
}

type WithoutAbsent<Value> =
  Value extends unknown ?
    FormOf<Value> extends "absent" ?
      never
    : Value
  : never;

interface UnlessAbsent extends Question<"present"> {
  answer: ByForm<this["head"], Record<"absent", never>, this["head"]>;
}

/**
 * In an action, chooses by presence: it calls `ifPresent` unless the value is `undefined` or `null`, and else
 * `ifAbsent`, which by default gives `undefined`. To choose by a boolean, use `match`.
 *
 * @example
 * ```ts
 * import { action, after, optional, parse, string, token, when } from "twintype/parsec";
 *
 * const name = token("\\w+");
 * const column = action(name, optional(after(string(" as "), name)), (name, alias) =>
 *   when(alias, (alias) => alias.toUpperCase(), () => name),
 * );
 * const renamed = parse(column, "id as key"); //=> "KEY"
 * const plain = parse(column, "id"); //=> "id"
 * ```
 */
export function when<
  const Value,
  const IfPresent extends Anything,
  const IfAbsent extends Anything = undefined,
>(
  value: Value,
  ifPresent: (value: ResultOf<"present", [Value]>) => IfPresent,
  ...[ifAbsent]: OptionalCallback<IfAbsent>
): ResultOf<"when", [Value, IfPresent, IfAbsent]>;
// A rest parameter would cost each call an array.
export function when(
  value: unknown,
  ifPresent: (value: never) => unknown,
  ifAbsent?: () => unknown,
): unknown {
  if (probing.recorder)
    return probing.recorder.record(when, [value, ifPresent, ifAbsent], { callbackArity: 1 });
  return value === undefined || value === null ? ifAbsent?.() : ifPresent(value as never);
}

// match

interface Match<in out U extends Use> {
  exact: Exact<Sealed<CaseFor<Shallow<U["first"]>, U["code"]>>, U["input"], U["loops"]>;
  ordinary: Ask<U["first"], ByTag<U>>;
  cost: "light";
}

interface ByTag<in out U extends Use> extends Question<"match"> {
  answer: Ordinary<Sealed<CaseFor<TypeIfKnown<this["head"]>, U["code"]>>, U["input"], U["loops"]>;
}

/** The entries of the cases. An object of constants may itself be a constant. */
type CasesIn<Code extends Indexable> =
  Code[0] extends "object" ? Code[1]
  : Code[0] extends "constant" ? EntryCodes<Sealed<EntriesOf<Code[1]>>, "value">
  : [string, Constant<unknown>, true];

/** The code of each case that may have this name. */
type Fitting<Cases extends Indexable, Name> =
  Cases extends unknown ?
    `${Cases[0]}` & Name extends never ?
      never
    : Cases[1]
  : never;

/** The names of the cases that are certainly there. */
type SureNames<Cases extends Indexable> =
  Cases extends unknown ?
    [IsOneLiteral<Cases[0]>, Cases[2]] extends [true, false] ?
      `${Cases[0]}`
    : never
  : never;

/** The code that a `match` may run for a tag. */
type CaseFor<Tag, Code extends Indexable, Cases extends Indexable = Sealed<CasesIn<Code[2]>>> =
  unknown extends Tag ? Cases[1] | Code[3]
  : Tag extends string | number | boolean ?
    Fitting<Cases, `${Tag}`> | (`${Tag}` extends SureNames<Cases> ? never : Code[3])
  : Code[3];

/** Which of these `Cases`, given as entries, may run for a tag. */
export type CaseAmong<Tag, Cases, Otherwise> = CaseFor<
  Shallow<Tag>,
  [never, never, ["object", Cases], Otherwise]
>;

/**
 * In an action, chooses by a tag, which is a string, a number or a boolean: it calls the case of that name, and
 * else `otherwise`, which by default gives `undefined`.
 *
 * @example
 * ```ts
 * import { action, match, parse, token, toNumber } from "twintype/parsec";
 *
 * const value = action(token("[nb]"), token("\\w+"), (kind, text) =>
 *   match(kind, { n: () => toNumber(text) }, () => ({ text })),
 * );
 * const twelve = parse(value, "n12"); //=> 12
 * const other = parse(value, "b12"); //=> { text: "12" }
 * ```
 */
export function match<
  const Tag,
  const Results extends Record<string, Anything>,
  const Otherwise extends Anything = undefined,
>(
  tag: Tag,
  cases: { readonly [Name in keyof Results]: () => Results[Name] },
  ...[otherwise]: OptionalCallback<Otherwise>
): ResultOf<"match", [Tag, Results, Otherwise]> {
  if (probing.recorder) return probing.recorder.record(match, [tag, cases, otherwise], { callbackArity: 0 });
  const isTag = typeof tag === "string" || typeof tag === "number" || typeof tag === "boolean";
  const chosen = isTag && Object.hasOwn(cases, String(tag)) ? cases[String(tag) as keyof Results] : otherwise;
  return chosen?.() as never;
}

// kindOf

interface KindOf<in out U extends Use> {
  exact: KindOfValue<U["first"]>;
  ordinary: Known<Kind>;
  cost: "light";
}

interface Primitives {
  string: string;
  number: number;
  bigint: bigint;
  boolean: boolean;
  symbol: symbol;
  undefined: undefined | void;
  null: null;
  function: (...values: never) => unknown;
}

type Kind = keyof Primitives | "list" | "object";

type KindOfValue<Value> =
  Value extends unknown ?
    FormOf<Value> extends "list" | "object" ? FormOf<Value>
    : FormOf<Value> extends "unknown" ? Kind
    : { [Name in keyof Primitives]: Value extends Primitives[Name] ? Name : never }[keyof Primitives]
  : never;

/**
 * Gives what `typeof` does, except "list" for an array and "null" for `null`.
 *
 * @example
 * ```ts
 * import { action, at, context, kindOf, parse, token } from "twintype/parsec";
 *
 * const kind = action(context, token("\\w+"), (scope, name) => kindOf(at(scope, name)));
 * const list = parse(kind, "tags", { context: { tags: ["a"] } }); //=> "list"
 * ```
 */
export const kindOf: TwinOf<"kindOf"> = /* @__PURE__ */ createTwin((value: unknown) =>
  value === null ? "null"
  : Array.isArray(value) ? "list"
  : typeof value,
);
