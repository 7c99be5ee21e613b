import { checkOptions, isCount, type Range } from "../core/arguments.ts";
import type { Code, CodePath } from "../core/compile.ts";
import { rulesOfMember } from "../core/foreign.ts";
import { createSchema, mismatch, parseAt, type Rules } from "../core/rules.ts";
import type { Infer, InferInput, MemberSchema, Schema } from "../core/schema.ts";
import { isFull, report, type Walk } from "../core/walk.ts";
import { count } from "../core/words.ts";

// A recursive schema needs the compiler to put off working out the element type. It does so only inside an alias.
type Outputs<Item> = Item extends unknown ? Infer<Item>[] : never;
type Inputs<Item> = Item extends unknown ? InferInput<Item>[] : never;

/**
 * The type of `array(item)`. `Whole` is `true` if it has no bounds, so that a false result of `is` can rule it out.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 *
 * const names: v.ArraySchema<v.Schema<string>> = v.array(v.string());
 * v.parse(names.item, "Ada");
 * ```
 */
export interface ArraySchema<Item, Whole = boolean> extends Schema {
  readonly "~kind": "array";
  readonly "~whole": Whole;
  readonly "~gives": Outputs<Item>;
  readonly "~takes": Inputs<Item>;
  readonly item: Item;
}

/** Reports a collection that has too few or too many items. */
export function checkSize(walk: Walk, size: number, min: number, max: number): undefined {
  if (size > max) report(walk, "too_many", `Must have at most ${count(max, "item")}`, { max });
  if (size < min) report(walk, "too_few", `Must have at least ${count(min, "item")}`, { min });
}

/** Writes a loop that validates the items of `input` from `start` on, into the array `output`. */
export function emitItems(
  code: Code,
  item: Rules,
  input: string,
  path: CodePath,
  output: string,
  start: number,
): void {
  const index = code.local(`${start}`);
  const length = code.local(`${input}.length`);
  code.write(`for(;${index}<${length};${index}++){`);
  const value = code.visit(item, code.local(`${input}[${index}]`), [...path, index]);
  if (code.builds) code.write(`${output}[${index}]=${value};`);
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
export function array<Item extends MemberSchema>(item: Item): ArraySchema<Item, true>;
export function array<Item extends MemberSchema>(item: Item, options?: Range): ArraySchema<Item>;
export function array<Item extends MemberSchema>(item: Item, options: Range = {}): ArraySchema<Item> {
  const rules = rulesOfMember(item);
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
        checkSize(walk, value.length, min, max);
        if (value.length > max) return undefined;
        const output: unknown[] = [];
        for (let index = 0; index < value.length && !isFull(walk); index++) {
          output.push(parseAt(rules, value[index], walk, index));
        }
        return output;
      },
      emit(code, input, path) {
        const output = code.local();
        code.write(`if(Array.isArray(${input})`);
        if (min || max < Infinity) code.write(`&&${input}.length>=${min}&&${input}.length<=${max}`);
        code.write("){");
        if (code.builds) code.write(`${output}=new Array(${input}.length);`);
        emitItems(code, rules, input, path, output, 0);
        code.write(`}else ${code.reject(schema["~rules"], input, path)}`);
        return output;
      },
      describe: (describer) => ({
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
