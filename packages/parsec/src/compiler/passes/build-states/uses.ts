// Which parts of its input a function reads, as far as its parameters show: `([, value]) => value`, or `(_, key) => …` in an
// action. The runtime need not build the others.
import { parse } from "acorn";
import { analyze } from "eslint-scope";
import type { Pattern } from "estree";
import type { Mapper } from "../../../grammar/node.ts";
import { type Expression, reachedFrom } from "../../automaton/expression.ts";

export interface Use {
  /** Whether it may read the element at `index`, or with no index, anything at all. */
  reads(index?: number): boolean;
  /** The index of the element that it gives back, if that is all it does. */
  readonly pick?: number | undefined;
  /** It is the twin `pick`, for which the engine does not build the other elements either. */
  readonly isSilent?: boolean;
}

const READS_ALL: Use = { reads: () => true };
const READS_NONE: Use = { reads: () => false };

/** Only an arrow function is read, since any other may use `arguments`. If it `isSpread`, it gets the elements apart. */
function useOfCode(code: string, isSpread: boolean): Use {
  let program;
  try {
    program = parse(code, { ecmaVersion: "latest", ranges: true });
  } catch {
    return READS_ALL;
  }
  const scope = analyze(program as never, { ecmaVersion: 2022 }).scopes[1];
  const arrow = scope?.block;
  if (arrow?.type !== "ArrowFunctionExpression" || arrow.range![0] > 0 || /\beval\b/.test(code))
    return READS_ALL;
  const [first, ...others] = arrow.params;
  if (!first) return READS_NONE;
  const elements =
    isSpread ? arrow.params : first.type === "ArrayPattern" && others.length === 0 && first.elements;
  if (!elements || elements.some((element) => element?.type === "RestElement")) return READS_ALL;

  const isRead = (element: Pattern | null | undefined): boolean =>
    element?.type === "Identifier" ? scope!.set.get(element.name)!.references.length > 0 : Boolean(element);
  const { body } = arrow;
  const isPick = !arrow.async && body.type === "Identifier" && elements.filter(isRead).length === 1;
  const pick = elements.findIndex(
    (element) => isPick && element?.type === "Identifier" && element.name === body.name,
  );
  return {
    reads: (index) => index === undefined || isRead(elements[index]),
    pick: pick < 0 ? undefined : pick,
  };
}

const known = new WeakMap<Mapper, Use>();

export function useOf(fn: Mapper): Use {
  const { "~pick": pick, "~action": action, "~recipe": recipe } = fn;
  if (pick !== undefined) return { reads: (index = pick) => index === pick, pick, isSilent: true };
  if (recipe?.[0] === "constant") return READS_NONE;
  if (!known.has(fn))
    known.set(fn, useOfCode(Function.prototype.toString.call(action?.body ?? fn), action?.isWhole === false));
  return known.get(fn)!;
}

/** Whether it makes no difference if an expression's value is built. One of the author's functions might throw. */
export function isInert(expression: Expression): boolean {
  const isHarmless = (fn: Mapper): boolean =>
    useOf(fn).pick !== undefined || fn["~recipe"]?.[0] === "constant";
  return [...reachedFrom(expression)].every((each) => each.kind !== "map" || isHarmless(each.twin.fn));
}
