import { rulesOfEach, rulesOfMember } from "../core/foreign.ts";
import { approximate, type Describer, type JsonSchema } from "../core/json-schema.ts";
import { absenceOf, createSchema, mayStayAbsent, mismatch, parseAt, type Rules } from "../core/rules.ts";
import type { AbsenceOf, MemberSchema, Schema, Side, TypeOf } from "../core/schema.ts";
import { isFull, report, type Walk } from "../core/walk.ts";
import { count } from "../core/words.ts";
import { emitItems } from "./array.ts";

type Each<Items, Which> = { -readonly [Index in keyof Items]: TypeOf<Items[Index], Which> };

/** A default fills its place in the output, so only the input may lack it. */
type MayLack<Which> = Which extends "~takes" ? string : "skipped" | "kept";

/** The places, with those at the end that may be left out made optional. `Tail` holds the ones found so far. */
type Places<Items, Which, Tail extends unknown[] = []> =
  Items extends readonly [...infer Head, infer Last] ?
    AbsenceOf<Last> extends MayLack<Which> ?
      Places<Head, Which, [TypeOf<Last, Which>?, ...Tail]>
    : [...Extract<Each<Items, Which>, unknown[]>, ...Tail]
  : Items extends readonly [] ? Tail
  : Each<Items, Which>;

// A recursive schema needs the compiler to put off working out the items. It does so only for a tuple that is
// written out, and not for a mapped one, so the short ones are written out.
type TupleOf<Items, Rest, Which extends Side> =
  Rest extends MemberSchema ? [...Extract<Places<Items, Which>, unknown[]>, ...TypeOf<Rest, Which>[]]
  : Items extends readonly [infer A, infer B] ?
    AbsenceOf<B> extends MayLack<Which> ?
      AbsenceOf<A> extends MayLack<Which> ?
        [TypeOf<A, Which>?, TypeOf<B, Which>?]
      : [TypeOf<A, Which>, TypeOf<B, Which>?]
    : [TypeOf<A, Which>, TypeOf<B, Which>]
  : Items extends readonly [infer A, infer B, infer C] ?
    AbsenceOf<C> extends MayLack<Which> ?
      AbsenceOf<B> extends MayLack<Which> ?
        AbsenceOf<A> extends MayLack<Which> ?
          [TypeOf<A, Which>?, TypeOf<B, Which>?, TypeOf<C, Which>?]
        : [TypeOf<A, Which>, TypeOf<B, Which>?, TypeOf<C, Which>?]
      : [TypeOf<A, Which>, TypeOf<B, Which>, TypeOf<C, Which>?]
    : [TypeOf<A, Which>, TypeOf<B, Which>, TypeOf<C, Which>]
  : Places<Items, Which>;

/**
 * The type of `tuple(items, rest)`.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 *
 * const single: v.TupleSchema<readonly [v.Schema<string>]> = v.tuple([v.string()]);
 * ```
 */
export interface TupleSchema<Items, Rest = undefined> extends Schema {
  readonly "~kind": "tuple";
  readonly "~gives": TupleOf<Items, Rest, "~gives">;
  readonly "~takes": TupleOf<Items, Rest, "~takes">;
  readonly items: Items;
  readonly rest: Rest;
}

/** How many places the data must have: up to the last that is neither optional nor has a default. */
export function leastLength(fixed: readonly Rules[]): number {
  return fixed.findLastIndex((item) => !absenceOf(item)) + 1;
}

/** How many places the output has at least. */
function filledLength(fixed: readonly Rules[]): number {
  return fixed.findLastIndex((item) => !mayStayAbsent(item)) + 1;
}

function reportLength(walk: Walk, length: number, min: number, max: number): undefined {
  const isShort = length < min;
  const bound =
    min === max ? ""
    : isShort ? "at least "
    : "at most ";
  const message = `Must have ${bound}${count(isShort ? min : max, "item")}`;
  return isShort ? report(walk, "too_few", message, { min }) : report(walk, "too_many", message, { max });
}

function describeTuple(describer: Describer, fixed: readonly Rules[], more: Rules | undefined): JsonSchema {
  const first = fixed.map((item, index) => describer.of(item, index));
  const others = more && describer.of(more, "*");
  const lengths = {
    minItems: describer.side === "input" ? leastLength(fixed) : filledLength(fixed),
    maxItems: more ? undefined : fixed.length,
  };
  const array = (items: JsonSchema): JsonSchema => ({ type: "array", ...items, ...lengths });
  if (first.length === 0) return array({ items: others ?? (describer.isOpenApi ? {} : undefined) });
  if (describer.dialect === "draft-2020-12") return array({ prefixItems: first, items: others });
  if (describer.dialect === "draft-07") return array({ items: first, additionalItems: others });
  // OpenAPI 3.0 has one schema for all the items.
  const distinct = [
    ...new Map([...first, others ?? first[0]].map((item) => [JSON.stringify(item), item])).values(),
  ];
  if (distinct.length === 1) return array({ items: distinct[0] });
  return approximate(describer, array({ items: { anyOf: distinct } }), "which item stands where");
}

/**
 * An array with a schema for each position, and then any number of `rest` items if that is given. Positions at
 * the end may be left out if they are optional or have a default.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 *
 * const row = v.tuple([v.string()], v.number());
 * type Row = v.Infer<typeof row>; //=> [string, ...number[]]
 * ```
 */
export function tuple<
  const Items extends readonly MemberSchema[],
  Rest extends MemberSchema | undefined = undefined,
>(items: Items, rest?: Rest): TupleSchema<Items, NoInfer<Rest>> {
  const fixed = rulesOfEach(items);
  const more = rest === undefined ? undefined : rulesOfMember(rest, "the rest");
  const names = ["an array"];
  const max = more ? Infinity : fixed.length;
  const schema: TupleSchema<Items, Rest> = createSchema(
    {
      kind: "tuple",
      parts: [fixed, more],
      names: () => names,
      fits: Array.isArray,
      run(value, walk) {
        if (!Array.isArray(value)) return mismatch(walk, names, value);
        const isShort = value.length < fixed.length;
        if (value.length > max || (isShort && value.length < leastLength(fixed))) {
          return reportLength(walk, value.length, leastLength(fixed), max);
        }
        const length = isShort ? Math.max(value.length, filledLength(fixed)) : value.length;
        const output: unknown[] = [];
        for (let index = 0; index < length && !isFull(walk); index++) {
          output.push(parseAt(fixed[index] ?? more!, value[index], walk, index));
        }
        return output;
      },
      emit(code, input, path) {
        const output = code.local();
        code.write(`if(Array.isArray(${input})&&${input}.length${more ? ">=" : "==="}${fixed.length}){`);
        const values = fixed.map((item, at) =>
          code.visit(item, code.local(`${input}[${at}]`), [...path, `${at}`]),
        );
        if (code.builds) code.write(`${output}=[${values}];`);
        if (more) emitItems(code, more, input, path, output, fixed.length);
        code.write("}else ");
        // An array that leaves places out is valid too.
        code.write(code.interpret(schema["~rules"], input, path, output));
        return output;
      },
      describe: (describer) => describeTuple(describer, fixed, more),
    },
    { items, rest },
  );
  return schema;
}
