import { type Parser, safeParse } from "@twintype/parsec";
import type { Issue } from "../core/issues.ts";
import { approximate, describeNull, type JsonSchema } from "../core/json-schema.ts";
import { apply, createSchema, type Rules, rulesOf } from "../core/rules.ts";
import type { AbsenceOf, AnySchema, Infer, InferInput, Schema } from "../core/schema.ts";
import { REQUIRED } from "../core/words.ts";
import { patternOf, type Regular, SHORT } from "../grammars/pattern.ts";
import * as values from "../grammars/values.ts";
import { coresOf } from "../schemas/branches.ts";
import { string } from "../schemas/string.ts";
import { rewordFor } from "../schemas/union-issues.ts";
import { union } from "../schemas/union.ts";
import { complaint } from "./format.ts";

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

/** How to read one sort of value from text. `static/expected.ts` has the same names and grammars, as types. */
interface Reader {
  readonly name: string;
  readonly grammar: () => unknown;
  /** A grammar for the commonest texts, and the value that `grammar` gives for one. A regex is ten times as quick on those. */
  readonly plain: readonly [grammar: () => unknown, valueOf: (text: string) => unknown];
  /** Turns the grammar's value into the one for the inner schema. It gives `undefined` if that would lose digits. */
  readonly finish: (value: never, text: string) => unknown;
}

/** Digits past 2 ** 53 would be rounded, and a tiny or huge exponent would give zero or infinity. */
function exactNumber(value: number, text: string): number | undefined {
  const isRounded = Math.abs(value) > Number.MAX_SAFE_INTEGER && !/e/i.test(text);
  const hasVanished = value === 0 && /^[^e]*[1-9]/i.test(text);
  return isRounded || hasVanished || !Number.isFinite(value) ? undefined : value;
}

const READERS = {
  number: {
    name: "a number",
    grammar: values.number,
    plain: [values.plainNumber, Number],
    finish: exactNumber,
  },
  bigint: {
    name: "a whole number",
    grammar: values.wholeNumber,
    plain: [values.plainWholeNumber, String],
    finish: (digits: string) => BigInt(digits),
  },
  boolean: {
    name: "a boolean",
    grammar: values.boolean,
    plain: [values.plainBoolean, (text) => text !== "false"],
    finish: (value: boolean) => value,
  },
  date: {
    name: "a date",
    grammar: values.moment,
    plain: [values.plainMoment, String],
    finish: (text: string) => new Date(text.replace(" ", "T")),
  },
} satisfies Record<string, Reader>;

type Sort = keyof typeof READERS;

const prepared = /* @__PURE__ */ new Map<Sort, { readonly parser: Parser; readonly isPlain: RegExp }>();

function prepare(sort: Sort): { readonly parser: Parser; readonly isPlain: RegExp } {
  if (!prepared.has(sort)) {
    const { grammar, plain }: Reader = READERS[sort];
    prepared.set(sort, {
      parser: grammar() as Parser,
      isPlain: new RegExp(`^${patternOf(plain[0]() as Regular)}$`),
    });
  }
  return prepared.get(sort)!;
}

/** Gives the value of a plain text, and any other text or value as it is. */
function plainReader(sort: Sort): (given: unknown) => unknown {
  const { plain, finish }: Reader = READERS[sort];
  const { isPlain } = prepare(sort);
  return (given) => {
    if (typeof given !== "string" || given.length > SHORT || !isPlain.test(given)) return given;
    return finish(plain[1](given) as never, given) ?? given;
  };
}

/** The one sort of value that a schema takes, apart from `null` and `undefined`. */
function sortTakenBy(rules: Rules): Sort {
  const sorts = coresOf(rules).flatMap(({ definition: { kind, parts } }) =>
    kind === "literal" ? parts.filter((value) => value != null).map((value) => typeof value) : [kind],
  );
  const [sort = "null", ...others] = new Set(sorts);
  if (others.length > 0 || !Object.hasOwn(READERS, sort)) {
    const found = [sort, ...others].join(" and ");
    throw new TypeError(
      `coerce() needs a schema for numbers, bigints, booleans or dates, found one for ${found}`,
    );
  }
  return sort as Sort;
}

/** The value of a text, or the issue with it. */
function read(sort: Sort, text: string): { value: unknown } | Issue {
  const { name, finish } = READERS[sort];
  if (text.trim() === "")
    return { message: REQUIRED, path: [], code: "missing", params: { expected: [name] } };
  const result = safeParse(prepare(sort).parser, text);
  if (result.ok) {
    const value = finish(result.value as never, text);
    return value === undefined ?
        { message: "Has too many digits", path: [], code: "inexact", params: {} }
      : { value };
  }
  const issue = complaint(result.error, name, sort);
  const ambiguity = values.AMBIGUITIES.find(([expected]) => result.error.expected.includes(expected));
  if (ambiguity) return { ...issue, code: "ambiguous", message: ambiguity[1] } as Issue;
  return sort === "boolean" ? { ...issue, message: "Must be yes or no" } : issue;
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
  const readPlain = plainReader(sort);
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
        const given = readPlain(value);
        const result = typeof given === "string" ? read(sort, given) : { value: given };
        if ("value" in result) return apply(rules, result.value, walk);
        rewordFor([rules], result);
        walk.issues.push(result);
        return undefined;
      },
      emit(code, input, path) {
        const given = code.local(`${code.refer(readPlain)}(${input})`);
        const output = code.local();
        code.write(
          `if(typeof ${given}==="string"){${code.interpret(schema["~rules"], input, path, output)}}else{`,
        );
        code.write(`${output}=${code.visit(rules, given, path)}}`);
        return output;
      },
      describe(describer): JsonSchema {
        if (describer.side === "output") return describer.of(rules);
        const text = approximate(describer, { type: "string" }, `that it spells ${READERS[sort].name}`);
        // JSON has no bigint and no date, so there they can only be text.
        if (sort === "number" || sort === "boolean") return { anyOf: [describer.of(rules), text] };
        return rules.definition.fits(null) ? { anyOf: [text, describeNull(describer)] } : text;
      },
    },
    { inner },
  );
  return schema;
}
