import { keywords } from "../core/json-schema.ts";
import { createSchema, mismatch, parseAt, type Rules, rulesOf } from "../core/rules.ts";
import type { AnySchema, Schema, Side, TypeOf } from "../core/schema.ts";
import { isFull, report } from "../core/walk.ts";
import { count, sortOf } from "../core/words.ts";
import { emitItems } from "./array.ts";

type Each<Items, Which> = { -readonly [Index in keyof Items]: TypeOf<Items[Index], Which> };

// Short tuples are written out, as the compiler defers only those, and a recursive schema needs that.
type TupleOf<Items, Rest, Which extends Side> =
  Rest extends AnySchema ? [...Extract<Each<Items, Which>, unknown[]>, ...TypeOf<Rest, Which>[]]
  : Items extends readonly [infer A, infer B] ? [TypeOf<A, Which>, TypeOf<B, Which>]
  : Items extends readonly [infer A, infer B, infer C] ?
    [TypeOf<A, Which>, TypeOf<B, Which>, TypeOf<C, Which>]
  : Each<Items, Which>;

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

/** The rules of an argument that must be an array of schemas. */
export function rulesOfEach(schemas: readonly AnySchema[]): Rules[] {
  if (!Array.isArray(schemas)) throw new TypeError(`Expected an array of schemas, found ${sortOf(schemas)}`);
  return Array.from(schemas, (schema, index) => rulesOf(schema, `item ${index}`));
}

/**
 * An array with a schema for each position, and then any number of `rest` items if that is given.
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
  const Items extends readonly AnySchema[],
  Rest extends AnySchema | undefined = undefined,
>(items: Items, rest?: Rest): TupleSchema<Items, NoInfer<Rest>> {
  const fixed = rulesOfEach(items);
  const more = rest === undefined ? undefined : rulesOf(rest, "the rest");
  const names = ["an array"];
  const schema: TupleSchema<Items, Rest> = createSchema(
    {
      kind: "tuple",
      parts: [fixed, more],
      names: () => names,
      fits: Array.isArray,
      run(value, walk) {
        if (!Array.isArray(value)) return mismatch(walk, names, value);
        if (more ? value.length < fixed.length : value.length !== fixed.length) {
          const wanted = `${more ? "at least " : ""}${count(fixed.length, "item")}`;
          return report(walk, `expected ${wanted}, found ${value.length}`);
        }
        const output: unknown[] = [];
        for (let index = 0; index < value.length && !isFull(walk); index++) {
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
        code.write(`}else ${code.reject(schema["~rules"], input, path)}`);
        return output;
      },
      describe(describer) {
        const first = fixed.length > 0 ? fixed.map((item, index) => describer.of(item, index)) : undefined;
        const others = more && describer.of(more, "*");
        return keywords({
          type: "array",
          ...(describer.isDraft7 && first ?
            { items: first, additionalItems: others }
          : { prefixItems: first, items: others }),
          minItems: fixed.length,
          maxItems: more ? undefined : fixed.length,
        });
      },
    },
    { items, rest },
  );
  return schema;
}
