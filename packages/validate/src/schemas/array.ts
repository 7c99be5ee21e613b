import type { Code } from "../core/compile.ts";
import { keywords } from "../core/json-schema.ts";
import { createSchema, mismatch, parseAt, type Rules, rulesOf } from "../core/rules.ts";
import type { AnySchema, InputOf, OutputOf, Schema } from "../core/schema.ts";
import { isFull, report } from "../core/walk.ts";
import { count } from "../core/words.ts";
import { checkOptions, isCount, type Range } from "./options.ts";

// The compiler defers an array's element type only inside an alias, and a recursive schema needs that.
type Outputs<Item> = Item extends unknown ? OutputOf<Item>[] : never;
type Inputs<Item> = Item extends unknown ? InputOf<Item>[] : never;

/**
 * The type of `array(item)`.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 *
 * const names: v.ArraySchema<v.Schema<string>> = v.array(v.string());
 * v.parse(names.item, "Ada");
 * ```
 */
export interface ArraySchema<Item> extends Schema {
  readonly "~kind": "array";
  readonly "~gives": Outputs<Item>;
  readonly "~takes": Inputs<Item>;
  readonly item: Item;
}

/** Writes a loop that validates the items of `input` from `start` on, into the array `output`. */
export function emitItems(
  code: Code,
  item: Rules,
  input: string,
  path: readonly string[],
  output: string,
  start: number,
): void {
  const index = code.local(`${start}`);
  code.write(`for(;${index}<${input}.length;${index}++){`);
  const value = code.visit(item, code.local(`${input}[${index}]`), [...path, index]);
  if (code.builds) code.write(`${output}[${index}]=${value};if(${code.refer(isFull)}(walk))break;`);
  code.write("}");
}

/**
 * An array. The output is a new one. An array longer than `max` is refused without a look at its items.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 *
 * const tags = v.array(v.string(), { min: 1 });
 * type Tags = v.Infer<typeof tags>; //=> string[]
 * ```
 */
export function array<Item extends AnySchema>(item: Item, options: Range = {}): ArraySchema<Item> {
  const rules = rulesOf(item);
  checkOptions("array", options, { min: isCount, max: isCount });
  const { min = 0, max = Infinity } = options;
  const names = ["an array"];
  const schema: ArraySchema<Item> = createSchema(
    {
      kind: "array",
      parts: [rules, min, max],
      names: () => names,
      fits: Array.isArray,
      run(value, walk) {
        if (!Array.isArray(value)) return mismatch(walk, names, value);
        if (value.length > max) return report(walk, `expected at most ${count(max, "item")}`);
        if (value.length < min) report(walk, `expected at least ${count(min, "item")}`);
        const output: unknown[] = [];
        for (let index = 0; index < value.length && !isFull(walk); index++) {
          output.push(parseAt(rules, value[index], walk, index));
        }
        return output;
      },
      emit(code, input, path) {
        const output = code.local();
        const length = `${input}.length`;
        code.write(
          `if(Array.isArray(${input})${min ? `&&${length}>=${min}` : ""}${max < Infinity ? `&&${length}<=${max}` : ""}){`,
        );
        if (code.builds) code.write(`${output}=new Array(${length});`);
        emitItems(code, rules, input, path, output, 0);
        code.write(`}else ${code.reject(schema["~rules"], input, path)}`);
        return output;
      },
      describe: (describer) =>
        keywords({
          type: "array",
          items: describer.of(rules, "*"),
          minItems: options.min,
          maxItems: options.max,
        }),
    },
    { item },
  );
  return schema;
}
