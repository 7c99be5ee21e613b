// Schemas for text that a parsec grammar reads.
import {
  type Output,
  type ParseError,
  type Parser,
  type ParserLike,
  safeParse,
  text,
  type TextParser,
  type ToParser,
} from "@twintype/parsec";
import { type Code, inlined } from "../core/compile.ts";
import type { Issue, ParamsByCode } from "../core/issues.ts";
import { approximate, type Describer, type JsonSchema } from "../core/json-schema.ts";
import { copyWith } from "../core/properties.ts";
import { createSchema, type Definition, mismatch, type Test } from "../core/rules.ts";
import type { Schema } from "../core/schema.ts";
import { report } from "../core/walk.ts";
import { sortOf, WRONG_FORMAT } from "../core/words.ts";
import { isString } from "../schemas/string.ts";

/**
 * The type of `format(grammar, name)`. It is a parser too, whose value is the text that it matches.
 *
 * @example
 * ```ts
 * import { string, type StringParser } from "twintype/parsec";
 * import * as v from "twintype/validate";
 *
 * const yes: v.FormatSchema<StringParser<"yes">> = v.format(string("yes"));
 * ```
 */
export interface FormatSchema<Grammar, Name = undefined> extends Schema<string, string>, TextParser<Grammar> {
  readonly "~kind": "format";
  readonly name: Name;
}

/**
 * The type of `parsed(grammar, name)`.
 *
 * @example
 * ```ts
 * import { string, type StringParser } from "twintype/parsec";
 * import * as v from "twintype/validate";
 *
 * const yes: v.ParsedSchema<StringParser<"yes">> = v.parsed(string("yes"));
 * ```
 */
export interface ParsedSchema<Grammar, Name = undefined> extends Schema {
  readonly "~kind": "format";
  readonly "~gives": Output<Grammar>;
  readonly "~takes": string;
  readonly parser: Grammar;
  readonly name: Name;
}

type Stop = ParamsByCode["format"];

function stopOf({ offset, line, column, expected, problem }: ParseError, format: string | undefined): Stop {
  return { format, offset, line, column, expected, ...(problem !== undefined && { problem }) };
}

/** The key of the function that finds the place. It is the one that `console.log` calls, so logs show the place too. */
const FIND = /* @__PURE__ */ Symbol.for("nodejs.util.inspect.custom");
const FOUND_LATER = ["offset", "line", "column", "expected"] as const;

const getters = /* @__PURE__ */ FOUND_LATER.map((key): PropertyDescriptor => ({
  enumerable: true,
  get(this: { [FIND]: () => Stop }) {
    return this[FIND]()[key];
  },
}));

/**
 * The place where a grammar stops in a text that its regex has refused. To find it takes twenty times as long as the
 * verdict did, and an end user's message does not need it. So it is found when it is first read.
 */
export function stopLater(parser: Parser, value: string, format: string): Stop {
  let stop: Stop | undefined;
  const find = (): Stop =>
    (stop ??= stopOf((safeParse(parser, value) as { error: ParseError }).error, format));
  const params = { format };
  FOUND_LATER.forEach((key, index) => Object.defineProperty(params, key, getters[index]!));
  return Object.defineProperty(params, FIND, { value: find }) as Stop;
}

/** "an email address" gives "Must be a valid email address". It never quotes the data. */
function mustBe(name: string | undefined): string {
  if (name === undefined) return WRONG_FORMAT;
  return /^an? /.test(name) ? `Must be ${name.replace(/^an?/, "a valid")}` : `Must be valid ${name}`;
}

/** The issue for a text that a grammar refused. */
function complaint(error: ParseError, name: string | undefined, format: string | undefined): Issue {
  return { message: mustBe(name), path: [], code: "format", params: stopOf(error, format) };
}

/** What `format` and `parsed` share. `parser` gives the output, and `id` goes into the `params` of issues. */
function reading(
  parser: Parser,
  name: string | undefined,
  id: string | undefined = name,
): Omit<Definition, "parts" | "describe"> {
  if (name !== undefined && !isString(name)) throw new TypeError(`Expected a name, found ${sortOf(name)}`);
  const names = [name ?? "a string"];
  return {
    kind: "format",
    names: () => names,
    fits: isString,
    run(value, walk) {
      if (!isString(value)) return mismatch(walk, names, value);
      const result = safeParse(parser, value);
      if (result.ok) return result.value;
      walk.issues.push(complaint(result.error, name, id));
      return undefined;
    },
  };
}

const describeText = (describer: Describer, name: string | undefined): JsonSchema =>
  approximate(describer, { type: "string" }, `the grammar${name === undefined ? "" : ` of ${name}`}`);

/** What is known of a shipped format, beyond its grammar. */
interface Known {
  readonly id: string;
  readonly describe: Definition["describe"];
  /** The grammar's verdict by a quicker way, or `undefined` for a text that the way does not suit. */
  readonly shortcut: (text: string) => boolean | undefined;
  /** The verdict as an expression, which may leave some texts to `otherwise`. */
  readonly source: (input: string, code: Code, otherwise: Test<string>) => string;
}

export function createFormat<Typed>(grammar: ParserLike, name: string | undefined, known?: Known): Typed {
  const parser = text(grammar as Parser);
  const common = reading(parser, name, known?.id);
  const message = mustBe(name);
  const isMatch: Test<string> = (value) => known?.shortcut(value) ?? safeParse(parser, value).ok;
  const matches = known ? inlined(isMatch, (input, code) => known.source(input, code, isMatch)) : isMatch;
  const definition: Definition = {
    ...common,
    // With no regex for the verdict, a second attempt would parse the text again.
    runsOnce: !known,
    run(value, walk) {
      const verdict = isString(value) ? known?.shortcut(value) : undefined;
      if (verdict === undefined) return common.run(value, walk);
      return verdict ? value : report(walk, "format", message, stopLater(parser, value as string, known!.id));
    },
    parts: [grammar],
    tests: [isString, matches],
    describe: known?.describe ?? ((describer) => describeText(describer, name)),
  };
  return copyWith(parser, createSchema(definition, { name }));
}

/**
 * A string that a grammar matches as a whole. The output is the string. `name` goes into messages, as in
 * "Must be a valid ticket".
 *
 * @example
 * ```ts
 * import { concat, string } from "twintype/parsec";
 * import * as v from "twintype/validate";
 * import { digits } from "twintype/validate/formats";
 *
 * const ticket = v.format(concat(string("TW-"), digits), "a ticket");
 * v.constant(ticket, "TW-12");
 * v.constant(ticket, "TW-x"); //! not a ticket: 1:4: expected a digit
 * ```
 */
export function format<Grammar extends ParserLike, const Name extends string | undefined = undefined>(
  grammar: Grammar,
  name?: Name,
): FormatSchema<ToParser<Grammar>, NoInfer<Name>> {
  return createFormat(grammar, name);
}

/**
 * As `format`, but the output is the grammar's value.
 *
 * @example
 * ```ts
 * import { map, sepBy, string, toNumber } from "twintype/parsec";
 * import * as v from "twintype/validate";
 * import { decimal } from "twintype/validate/formats";
 *
 * const numbers = v.parsed(sepBy(map(decimal, toNumber), string(",")));
 * const point = v.parse(numbers, "1.5,-2"); //=> number[]
 * ```
 */
export function parsed<Grammar extends ParserLike, const Name extends string | undefined = undefined>(
  grammar: Grammar,
  name?: Name,
): ParsedSchema<ToParser<Grammar>, NoInfer<Name>> {
  // `text` checks the argument, and turns a function into a lazy parser.
  const { parser } = text(grammar as Parser);
  return createSchema(
    {
      ...reading(parser, name),
      parts: [grammar, "parsed"],
      runsOnce: true,
      describe: (describer) =>
        describer.side === "input" ?
          describeText(describer, name)
        : describer.refuse("the value of a grammar"),
    },
    { parser, name },
  );
}
