import { approximate, describeNull, type JsonSchema } from "../core/json-schema.ts";
import { apply, createSchema, type Rules, rulesOf } from "../core/rules.ts";
import type { AbsenceOf, AnySchema, Infer, InferInput, Schema } from "../core/schema.ts";
import { coresOf } from "../schemas/branches.ts";
import { string } from "../schemas/string.ts";
import { rewordFor } from "../schemas/union-issues.ts";
import { union } from "../schemas/union.ts";
import { isSort, readerFor, type Sort } from "./readers.ts";

/**
 * The type of `coerce(inner)`.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 *
 * const count: v.CoercedSchema<v.NumberSchema> = v.coerce(v.number());
 * ```
 */
export interface CoercedSchema<Inner> extends Schema {
  readonly "~kind": "coerced";
  readonly "~absence": AbsenceOf<Inner>;
  readonly "~gives": Infer<Inner>;
  readonly "~takes": InferInput<Inner> | string;
  readonly inner: Inner;
}

/** The one sort of value that a schema takes, apart from `null` and `undefined`. */
function sortTakenBy(rules: Rules): Sort {
  const sorts = coresOf(rules).flatMap(({ definition: { kind, parts } }) =>
    kind === "literal" ? parts.filter((value) => value != null).map((value) => typeof value) : [kind],
  );
  const [sort = "null", ...others] = new Set(sorts);
  if (others.length > 0 || !isSort(sort)) {
    const found = [sort, ...others].join(" and ");
    throw new TypeError(
      `coerce() needs a schema for numbers, bigints, booleans or dates, found one for ${found}`,
    );
  }
  return sort;
}

/**
 * Lets a schema for numbers, bigints, booleans or dates take text too. The text must spell such a value: `""` is
 * not 0, `"false"` is not true, and `1,234` or `03/04/2026` is refused as ambiguous. `constant` checks a literal
 * with the same grammar.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 *
 * const port = v.coerce(v.number({ integer: true, max: 65535 }));
 * const chosen = v.parse(port, "8080"); //=> number
 * v.constant(port, "80a"); //! not a number: 1:3
 * v.constant(port, "80800"); //! expected at most 65535
 * ```
 */
export function coerce<Inner extends Schema<unknown, number | bigint | boolean | Date | null | undefined>>(
  inner: Inner,
): CoercedSchema<Inner> {
  const rules = rulesOf(inner);
  const sort = sortTakenBy(rules);
  const { names, absence } = rules.definition;
  const either = rulesOf(union([string(), inner as AnySchema]));
  const { name, read, explain } = readerFor(sort);
  const schema: CoercedSchema<Inner> = createSchema(
    {
      kind: "coerce",
      parts: [rules],
      names,
      absence,
      fits: either.definition.fits,
      // To a union or a conversion, which ask what input a schema takes, this is a string or what `inner` takes.
      inner: () => either,
      run(value, walk) {
        const given = read(value);
        if (typeof given !== "string") return apply(rules, given, walk);
        walk.issues.push(explain(given));
        rewordFor([rules], walk.issues.at(-1)!);
        return undefined;
      },
      emit(code, input, path) {
        const given = code.local(`${code.refer(read)}(${input})`);
        const output = code.local();
        code.write(
          `if(typeof ${given}==="string"){${code.reject(schema["~rules"], input, path, output)}}else{`,
        );
        code.write(`${output}=${code.visit(rules, given, path)}}`);
        return output;
      },
      describe(describer): JsonSchema {
        if (describer.side === "output") return describer.of(rules);
        const text = approximate(describer, { type: "string" }, `that it spells ${name}`);
        // JSON has no bigint and no date, so there they can only be text.
        if (sort === "number" || sort === "boolean") return { anyOf: [describer.of(rules), text] };
        return rules.definition.fits(null) ? { anyOf: [text, describeNull(describer)] } : text;
      },
    },
    { inner },
  );
  return schema;
}
