// Definitions, such as `(string | 1)[] | null` and `1 < number <= 10`. Each rule gives a node for validate.ts, and
// the node's `type` is what it means to the checker.
import * as p from "twintype/parsec";

const symbol = <const Text extends string>(text: Text) => p.lexeme(p.string(text));
const number = p.label(p.lexeme(p.map(p.token("-?\\d+(?:\\.\\d+)?"), p.toNumber)), "a number");
const quoted = p.lexeme(p.surround(p.label(p.string("'"), "a string"), p.token("[^']*"), p.string("'")));

// Keywords, literals and lists

export const KEYWORDS = {
  string: p.ofType<string>(),
  number: p.ofType<number>(),
  bigint: p.ofType<bigint>(),
  boolean: p.ofType<boolean>(),
  true: p.ofType<true>(),
  false: p.ofType<false>(),
  null: p.ofType<null>(),
  undefined: p.ofType<undefined>(),
  unknown: p.ofType<unknown>(),
  Date: p.ofType<Date>(),
};

const keyword = p.action(
  p.lookup(
    p.action(p.string(""), () => KEYWORDS),
    p.label(p.lexeme(p.token("[A-Za-z]\\w*")), "a type"),
    p.action((name) => p.join(["no type '", name, "'"])),
  ),
  ([name, type]) => ({ kind: "keyword", name, type }),
);

const literal = p.action(p.or(number, quoted), (value) => ({ kind: "literal", value, type: value }));
const group = p.surround(symbol("("), () => union, symbol(")"));

const listOf = p.action((item) => {
  const _itemType = p.at(item, "type");
  return { kind: "list", item, type: p.ofType<(typeof _itemType)[]>() };
});

const term = p.map(p.concat(p.or(keyword, literal, group), p.multiple(symbol("[]"))), p.foldLeft(listOf));

// Ranges

const less = p.lexeme(p.oneOf("<=", "<"));
const greater = p.lexeme(p.oneOf(">=", ">"));

const minBefore = p.action(number, less, (limit, sign) => ({ limit, isStrict: p.equals(sign, "<") }));
const minAfter = p.action(greater, number, (sign, limit) => ({ limit, isStrict: p.equals(sign, ">") }));
const maxAfter = p.action(less, number, (sign, limit) => ({ limit, isStrict: p.equals(sign, "<") }));

const bounds = p.or(
  p.action(minAfter, (min) => ({ min, max: undefined })),
  p.action(maxAfter, (max) => ({ min: undefined, max })),
);

const ifEmpty = p.action((min, max) => {
  const [least, most] = [p.at(min, "limit"), p.at(max, "limit")];
  const isStrict = p.either(p.at(min, "isStrict"), p.at(max, "isStrict"));
  return p.match(p.either(p.lessThan(most, least), p.both(isStrict, p.equals(least, most))), {
    true: () => p.join(["the range from ", least, " to ", most, " is empty"]),
  });
});

const ifUnmeasured = p.action((node) =>
  p.match(
    p.either(p.equals(p.at(node, "kind"), "list"), p.has({ number: 0, string: 0 }, p.at(node, "name"))),
    {
      false: () => "only a number, a string or a list can have a bound",
    },
  ),
);

/** `1 < number` or `1 < number <= 10`. */
const boundedBefore = p.action(
  p.check(
    p.concat(minBefore, p.check(term, ifUnmeasured), p.optional(maxAfter)),
    p.action((min, _, max) => p.when(max, (max) => ifEmpty([min, max]))),
  ),
  ([min, of, max]) => ({ kind: "range", of, min, max, type: p.at(of, "type") }),
);

/** `number`, `number > 1` or `number <= 10`. */
const boundedAfter = p.action(
  p.check(
    p.concat(term, p.optional(bounds)),
    p.action((of, bounds) => p.when(bounds, () => ifUnmeasured(of))),
  ),
  ([of, bounds]) =>
    p.when(
      bounds,
      ({ min, max }) => ({ kind: "range", of, min, max, type: p.at(of, "type") }),
      () => of,
    ),
);

// Unions

const member = p.or(boundedBefore, boundedAfter);

const unite = p.action((left, _, right) => ({
  kind: "union",
  left,
  right,
  type: p.unionOf([p.at(left, "type"), p.at(right, "type")]),
}));

const union = p.map(p.concat(member, p.multiple(p.concat(symbol("|"), member))), p.foldLeft(unite));

export const definition = p.rule("definition", p.after(p.token("\\s*"), union));
