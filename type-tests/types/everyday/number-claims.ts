import * as fc from "fast-check";
import { type Claim, gives, literal } from "./claims.ts";
import { forSamples } from "./samples.ts";

// Every length is as likely as any other, and nines and zeros make carries travel.
const integer = fc
  .tuple(
    fc.constantFrom(1, -1),
    fc.array(fc.constantFrom(..."0001234567899999"), { maxLength: 16, size: "max" }),
  )
  .map(([sign, digits]) => sign * Number(digits.join("")));
const anyNumber = fc.oneof(
  integer,
  fc.integer({ min: -300, max: 300 }).map((hundredths) => hundredths / 100),
  fc.double({ noNaN: true, noDefaultInfinity: true }),
);

function operation(name: string, a: number, b: number, exact: (a: bigint, b: bigint) => bigint): Claim {
  const result = b === 0 && /Divide|Modulo/.test(name) ? NaN : Number(exact(BigInt(a), BigInt(b)));
  const claim = gives(name, [a, b], result);
  return [a, b, result].every(Number.isSafeInteger) ? claim : { ...claim, expected: "number" };
}

function range(start: number, span: number, step: number): Claim {
  const members = Array.from({ length: Math.max(0, Math.ceil(span / step)) }, (_, at) => start + at * step);
  return {
    type: `T.IntRange<${start}, ${start + span}, ${step}>`,
    expected: members.map(literal).join(" | ") || "never",
  };
}

export const numberClaims: Claim[] = [
  ...(await forSamples(50, [integer, integer], (a, b) => [
    operation("Add", a, b, (x, y) => x + y),
    operation("Subtract", a, b, (x, y) => x - y),
    operation("Multiply", a, b, (x, y) => x * y),
    operation("Divide", a, b, (x, y) => x / y),
    operation("Modulo", a, b, (x, y) => x % y),
  ])),
  ...(await forSamples(60, [anyNumber, anyNumber], (a, b) => [
    gives("Compare", [a, b], Math.sign(a - b)),
    gives("LessThan", [a, b], a < b),
    gives("LessThanOrEqual", [a, b], a <= b),
    gives("GreaterThan", [a, b], a > b),
    gives("GreaterThanOrEqual", [a, b], a >= b),
    gives("Min", [a, b], Math.min(a, b)),
    gives("Max", [a, b], Math.max(a, b)),
    gives("Abs", [a], Math.abs(a)),
    gives("Negate", [a], -a),
    gives("ToNumber", [String(a)], a),
  ])),
  ...(await forSamples(
    30,
    [
      fc.integer({ min: -150, max: 1050 }),
      fc.integer({ min: -5, max: 150 }),
      fc.constantFrom(1, 1, 1, 7, 30),
    ],
    (start, span, step) => [range(start, span, step), range(-start - 75, span, 1)],
  )),
];
