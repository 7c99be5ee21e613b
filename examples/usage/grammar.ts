// Usage strings, such as `-p, --port <number> --no-color [files...]`. An *entry* is a flag or an operand. It has the
// `key` of its value in the result, and that value's `type`.
import * as p from "twintype/parsec";

/** What a flag takes. */
export interface Value {
  of: { name: string } | { choices: string[] };
  isMany: boolean;
}

export interface Flag {
  kind: "flag";
  key: string;
  long: string;
  short: string | undefined;
  value: Value | undefined;
}

export interface Operand {
  kind: "operand";
  key: string;
  name: string;
  isRequired: boolean;
  isMany: boolean;
}

/** The context: what has been declared so far. */
const declared = p.contextOf<{
  entries: Record<string, (Flag | Operand) & { type: unknown }>;
  shorts: Record<string, true>;
  lastOperand: Operand | undefined;
}>();

const name = p.label(p.token("[A-Za-z][A-Za-z\\d]*(?:-[A-Za-z\\d]+)*"), "a name");
const dots = p.action(p.optional(p.string("...")), (dots) => p.equals(dots, "..."));

const twice = p.action((isTaken, written) =>
  p.match(isTaken, { true: () => p.join(["'", written, "' is declared twice"]) }),
);

// Flags

const short = p.map(
  p.check(
    p.concat(
      declared,
      p.surround(p.string("-"), p.label(p.token("[A-Za-z]"), "a letter"), p.lexeme(p.string(","))),
    ),
    p.action(({ shorts }, letter) => twice([p.has(shorts, letter), p.join(["-", letter])])),
  ),
  p.pick(1),
);

/** Two flags with one key count as the same flag, as `--color` and `--no-color` do. */
const ifKeyTaken = p.action((declared, flag) =>
  twice([p.has(p.at(declared, "entries"), p.at(flag, "key")), p.join(["--", p.at(flag, "long")])]),
);

const negated = p.action(p.after(p.string("--no-"), name), (name) => ({
  key: p.camelCase(name),
  long: p.join(["no-", name]),
  value: undefined,
  type: p.ofType<boolean>(),
}));

const choice = p.label(p.token("[\\w-]+"), "a name");
const item = p.or(
  p.action(p.sepBy(choice, p.string("|"), { min: 2 }), (choices) => ({
    of: { choices },
    type: p.unionOf(choices),
  })),
  p.action(name, (name) => ({
    of: { name },
    type: p.match(name, { number: () => p.ofType<number>() }, () => p.ofType<string>()),
  })),
);

const value = p.surround(
  p.concat(p.token("\\s+"), p.string("<")),
  p.action(item, dots, (item, isMany) => ({
    value: { of: item.of, isMany },
    type: p.match(isMany, {
      true: () => p.ofType<(typeof item.type)[]>(),
      false: () => p.ofType<typeof item.type | undefined>(),
    }),
  })),
  p.string(">"),
);
const noValue = p.action(p.token("(?!\\s+<)"), () => ({ value: undefined, type: p.ofType<boolean>() }));

const plain = p.action(
  p.after(p.token("--(?!no-)"), name),
  p.or(noValue, value),
  (long, { value, type }) => ({
    key: p.camelCase(long),
    long,
    value,
    type,
  }),
);

const flag = p.action(
  p.optional(short),
  p.map(p.check(p.concat(declared, p.or(negated, plain)), ifKeyTaken), p.pick(1)),
  (short, flag) => ({ kind: "flag", short, ...flag }),
);

// Operands

const brackets = p.or(
  p.action(p.string("<"), name, dots, p.string(">"), (_, name, isMany) => ({
    name,
    isMany,
    isRequired: true,
  })),
  p.action(p.string("["), name, dots, p.string("]"), (_, name, isMany) => ({
    name,
    isMany,
    isRequired: false,
  })),
);

/** Arguments fill the operands in order, so one that may take any number of them must be the last. */
const ifMisplaced = p.action((last, next) =>
  p.match(
    p.either(p.at(last, "isMany"), p.both(p.negate(p.at(last, "isRequired")), p.at(next, "isRequired"))),
    {
      true: () => p.join(["'", p.at(next, "name"), "' cannot come after '", p.at(last, "name"), "'"]),
    },
  ),
);

const newOperand = p.check(
  p.concat(declared, brackets),
  p.action(({ entries, lastOperand }, next) =>
    p.when(
      twice([p.has(entries, p.camelCase(next.name)), next.name]),
      (complaint) => complaint,
      () => p.when(lastOperand, (last) => ifMisplaced([last, next])),
    ),
  ),
);

const operand = p.action(p.map(newOperand, p.pick(1)), (operand) => ({
  kind: "operand",
  key: p.camelCase(operand.name),
  ...operand,
  type: p.match(operand.isMany, {
    true: () => p.ofType<string[]>(),
    false: () =>
      p.match(operand.isRequired, {
        true: () => p.ofType<string>(),
        false: () => p.ofType<string | undefined>(),
      }),
  }),
}));

// The whole

const all = p.accumulate(
  p.action(p.token("\\s*"), () => ({ entries: {}, shorts: {}, lastOperand: undefined })),
  p.action(declared, p.or(flag, operand), ({ entries, shorts, lastOperand }, entry) => ({
    entries: p.merge([entries, p.toObject([[entry.key, entry]])]),
    shorts: p.merge([shorts, p.toObject([[entry.short, true]])]),
    lastOperand: p.match(entry.kind, { operand: () => entry, flag: () => lastOperand }),
  })),
  { separator: p.label(p.token("\\s+"), "a space"), min: 1 },
);

export const usage = p.rule(
  "usage",
  p.action(p.lexeme(all), ({ entries }) => ({
    entries,
    options: p.mapValues(entries, (entry) => p.at(entry, "type")),
  })),
);
