// What the checker cannot see into: plain functions, `gen` and `custom`.
import { call, code, data } from "../description.ts";
import { any, closed, hidden, type Kinds, type Maker, OTHER, type Site } from "./part.ts";
import { concat, marked, multiple, sequence, wrap } from "./structures.ts";
import { mapped } from "./twins.ts";

const box = code("(value: unknown) => ({ value })", () => (value: unknown) => ({ value }));
const size = code(
  "(value: unknown): number => JSON.stringify([value]).length",
  () => (value: unknown) => JSON.stringify([value]).length,
);
const accepts = code(
  "(value: unknown) => JSON.stringify([value]).length % 3 > 0",
  () => (value: unknown) => JSON.stringify([value]).length % 3 > 0,
);
const isText = code(
  `(value): value is Extract<typeof value, string> => typeof value === "string"`,
  () => (value: unknown) => typeof value === "string",
);

const PAIR = "function* () { return { first: yield* $0, second: yield* $1 }; }";
const pair = (first: any, second: any) =>
  function* (): Generator<unknown, unknown, unknown> {
    return { first: yield* first, second: yield* second };
  };

const SKIP =
  "function* (input, at) { for (const end of [at + 1, at, at + 2]) if (end <= input.length) yield { value: end, end }; }";
function* skip(input: string, at: number) {
  for (const end of [at + 1, at, at + 2]) if (end <= input.length) yield { value: end, end };
}

const LETTER = 'function* (input, at) { if (input[at] === "a") yield { value: "a", end: at + 1 }; }';
function* letter(input: string, at: number) {
  if (input[at] === "a") yield { value: "a", end: at + 1 };
}

const custom: Maker = ({ random }) => {
  const nullable = random.chance(0.6);
  const matches = nullable ? code(SKIP, () => skip) : code(LETTER, () => letter);
  return { term: call("custom", matches), nullable, shape: OTHER, write: () => "a" };
};

const gen: Maker = (site) => {
  const makers = [hidden(any), hidden(marked(any))];
  return {
    ...sequence(site, makers, (...terms) => call("gen", code(PAIR, pair, ...terms))).part,
    shape: OTHER,
  };
};

export function opaque({ options, random }: Site): Kinds {
  const plain = options.unmirrored ? 1 : 0;
  const steering = options.leftRecursive ? 0 : plain;
  return {
    map: [3 * plain, mapped(closed(any), () => [random.choose([box, box, size]), OTHER])],
    plainFold: [
      options.meanings ? plain : 0,
      mapped(concat(any, multiple(any)), () => [call("foldLeft", box), OTHER]),
    ],
    filter: [2 * steering, wrap("filter", closed(any), accepts, data(random.choose(["short", "even"])))],
    typeGuard: [0.5 * steering, wrap("filter", closed(any), isText, data("a text"))],
    gen: [1.5 * steering, gen],
    custom: [1.5 * steering, custom],
  };
}
