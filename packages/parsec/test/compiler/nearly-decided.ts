// Random grammars at the edge of what needs no engine: terminals that overlap or nearly do, shared heads, guards and
// atomics. The general generator seldom makes one in which these are all that stands in the way.
import * as p from "../../src/index.ts";
import { createRandom } from "../reference/index.ts";

export const ALPHABET = ["a", "b", "c", "(", ")", " "];

const STRINGS = ["a", "b", "c", "ab", "ac", "abc", "ba", "bc", "ca", "cb"];
const TOKENS = [
  "a(?!b)",
  "a(?=[bc])",
  "ab?c",
  "a+b",
  "a+c",
  "a+(?![abc])",
  "(?!ab)[ab]c?",
  "(?!c(?!\\w))[bc]+",
  "c\\b",
  "b$",
  "[ab]{2}",
  "(?:ab|ac)+",
  "(a)\\1",
  "b+?",
];
const MAY_BE_EMPTY = [" *", "(?:ab)?", "c?", "(?: (?=\\)))?"];

/** Their parameters show which values they read. */
const MAPPERS: ((parts: any) => unknown)[] = [
  ([first]) => first,
  ([, second]) => second,
  ([_first, second]) => [second],
  ([first, second = first]) => second,
  ([, , third]) => third,
  ([, ...rest]) => rest,
  (parts) => parts,
  () => MAPPERS.length,
];
const ACTIONS: any[] = [
  (_: any, second: any) => second,
  (first: any) => ({ first }),
  (...all: any[]) => all[1],
];

export function nearlyDecided(seed: number): any {
  const random = createRandom(seed);
  const pick = <T>(...makers: (() => T)[]): T => random.choose(makers)();
  const terminal = (): any =>
    pick<any>(
      () => p.string(random.choose(STRINGS)),
      () => p.token(random.choose(TOKENS)),
    );
  const several = (make: () => any) => Array.from({ length: random.choose([2, 2, 3]) }, make);
  /** Rules are called, and not written out, if they are the target of a `lazy`. */
  const called = (parser: any) => p.lazy(() => parser);

  function part(depth: number): any {
    if (depth === 0) return terminal();
    const inner = () => part(random.choose([0, depth - 1]));
    return pick<any>(
      () => p.or(...several(inner)),
      () => p.concat(...several(inner)),
      () => p.concat(inner(), p.optional(inner())),
      () => p.concat(p.token(random.choose(MAY_BE_EMPTY)), inner()),
      () => p.lexeme(inner(), p.token(random.choose(MAY_BE_EMPTY))),
      () => called(p.optional(inner())),
      () => called(p.or(p.optional(inner()), inner())),
      () => called(p.multiple(inner())),
      () => called(p.concat(inner(), p.or(p.optional(inner()), inner()))),
      () => p.sepBy(inner(), terminal(), { min: random.choose([0, 1]) }),
      () => p.label(inner(), `label ${depth}`),
      () => p.atomic(inner()),
      () => p.map(p.concat(inner(), inner()), random.choose(MAPPERS)),
      () => p.action(inner(), inner(), random.choose(ACTIONS)),
      () => p.surround(p.string("("), () => body, p.string(")")),
      () => p.check(p.text(inner()), (text) => (text.length === 2 ? `${text} is a pair` : undefined)),
      () => p.lookup(p.context, p.text(inner())),
      () => {
        const head = pick(inner, () => p.optional(inner()));
        const arm = () =>
          p.map(
            p.concat(
              head,
              pick(inner, () => p.optional(inner())),
            ),
            p.node("arm", ["head", "rest"]),
          );
        return p.or(
          arm(),
          ...(random.choose([[], [inner()]]) as any[]),
          pick<any>(arm, () => p.or(inner(), arm())),
        );
      },
      () => p.or(p.concat(p.string("("), inner()), p.not(p.string(random.choose(["(", "(", "a"])))),
      () => {
        const [one, other] = [terminal(), terminal()];
        const ahead = p.lookahead(p.or(one, random.choose([other, other, terminal()])));
        return p.concat(ahead, p.optional(one), p.optional(other));
      },
    );
  }

  const body: any = part(3);
  return body;
}
