import * as fc from "fast-check";
import { type Claim, gives, literal } from "./claims.ts";
import { forSamples } from "./samples.ts";

const item = fc.constantFrom<unknown>("a", "b", "", 0, 1, -2, 3n, true, null, undefined);
// Long tuples take another route than short ones.
const items = fc.oneof(fc.array(item, { maxLength: 9 }), fc.array(item, { maxLength: 70, size: "max" }));
const nested = fc.array(
  fc.oneof(item, fc.array(fc.oneof(item, fc.array(item, { maxLength: 2 })), { maxLength: 3 })),
  {
    maxLength: 20,
    size: "max",
  },
);
const index = fc.integer({ min: -10, max: 10 });
const zip = (a: unknown[], b: unknown[]) => a.slice(0, b.length).map((value, at) => [value, b[at]]);

/** A tuple type with optional or rest elements, and one of the arrays that it stands for. */
interface Variadic {
  type: string;
  value: string[];
}

const variadic: fc.Arbitrary<Variadic> = fc
  .tuple(fc.nat(2), fc.constantFrom("optional", "rest", "both", "suffix"), fc.nat(4))
  .map(([required, kind, taken]) => {
    const front = ["a", "b"].slice(0, required);
    const optional = kind === "optional" || kind === "both" ? ["c", "d"] : [];
    const rest = kind === "optional" ? [] : ["r", "r", "r", "r"];
    const back = kind === "suffix" ? ["y", "z"] : [];
    const elements = [
      ...front.map(literal),
      ...optional.map((name) => `${literal(name)}?`),
      ...rest.slice(0, 1).map((name) => `...${literal(name)}[]`),
      ...back.map(literal),
    ];
    return {
      type: `[${elements.join(", ")}]`,
      value: [...front, ...[...optional, ...rest].slice(0, taken), ...back],
    };
  });

/** Whatever JavaScript gives for one of the arrays must fit the type given for them all. */
function admitted(a: Variadic, b: Variadic, start: number, end: number): Claim[] {
  const results: [string, unknown][] = [
    [`Head<${a.type}>`, a.value[0]],
    [`Last<${a.type}>`, a.value.at(-1)],
    [`Tail<${a.type}>`, a.value.slice(1)],
    [`At<${a.type}, ${start}>`, a.value.at(start)],
    [`Reverse<${a.type}>`, a.value.toReversed()],
    [`Slice<${a.type}, ${start}>`, a.value.slice(start)],
    [`Slice<${a.type}, ${start}, ${end}>`, a.value.slice(start, end)],
    [`Concat<${a.type}, ${b.type}>`, [...a.value, ...b.value]],
    [`Flatten<[${a.type}, 0, ${b.type}]>`, [a.value, 0, b.value].flat()],
    [`Zip<${a.type}, ${b.type}>`, zip(a.value, b.value)],
    [`Includes<${a.type}, "c">`, a.value.includes("c")],
    [`Join<${a.type}, "-">`, a.value.join("-")],
  ];
  return results.map(([type, value]) => ({
    type: `T.${type}`,
    expected: literal(value),
    relation: "admits",
  }));
}

const near = fc.integer({ min: -4, max: 4 });

export const tupleClaims: Claim[] = [
  ...(await forSamples(30, [items, items, item, index, index], (a, b, sought, start, end) => [
    gives("Head", [a], a[0]),
    gives("Last", [a], a.at(-1)),
    gives("Tail", [a], a.slice(1)),
    gives("At", [a, start], a.at(start)),
    gives("Reverse", [a], a.toReversed()),
    gives("Slice", [a, start], a.slice(start)),
    gives("Slice", [a, start, end], a.slice(start, end)),
    gives("Concat", [a, b], [...a, ...b]),
    gives("Zip", [a, b], zip(a, b)),
    gives("Includes", [a, sought], a.includes(sought)),
    gives("Join", [a, ", "], a.join(", ")),
    gives("TupleOf", [a.length, sought], Array(a.length).fill(sought)),
  ])),
  ...(await forSamples(20, [nested, fc.nat(3)], (a, depth) => [gives("Flatten", [a, depth], a.flat(depth))])),
  ...(await forSamples(40, [variadic, variadic, near, near], admitted)),
];
