// Counts a union of string literals against a limit, at a few instantiations a member. Each member becomes an
// overload. Inference pairs overloads from the last, and repeats the first one where there are too few. So if two
// overloads that stand before a run of N others infer different members, there are more than N + 1.
// An interface has the overloads of all its parents, repeats included, so a few lines declare a run of thousands.

interface Run1 {
  (): unknown;
}
interface Run10 extends Run1, Run1, Run1, Run1, Run1, Run1, Run1, Run1, Run1, Run1 {}
interface Run50 extends Run10, Run10, Run10, Run10, Run10 {}
interface Run500 extends Run50, Run50, Run50, Run50, Run50, Run50, Run50, Run50, Run50, Run50 {}
interface Run4000 extends Run500, Run500, Run500, Run500, Run500, Run500, Run500, Run500 {}

interface Two<A, B> {
  (): A;
  (): B;
}

interface Past10<A, B> extends Two<A, B>, Run10 {}
interface Past50<A, B> extends Two<A, B>, Run50 {}
interface Past500<A, B> extends Two<A, B>, Run500 {}
interface Past1500<A, B> extends Two<A, B>, Run500, Run500, Run500 {}
interface Past4000<A, B> extends Two<A, B>, Run4000 {}

type Differ<A, B> = [A] extends [B] ? false : true;

/**
 * Infers `Inferred` from where it stands in `Shape`, and then becomes `unknown`. That spares the comparison which
 * follows inference, and would try every pair of overloads.
 */
type InferOnly<Shape, Inferred> = [Inferred] extends [never] ? Shape : unknown;

/** The members of a union as overloads. To count two unions together, intersect their tallies. */
export type TallyOf<Union> =
  (Union extends unknown ? (member: () => Union) => void : never) extends (
    InferOnly<(member: infer All) => void, infer All>
  ) ?
    All
  : never;

interface Verdicts<All> {
  10: All extends InferOnly<Past10<infer A, infer B>, infer A> ? Differ<A, B> : false;
  50: All extends InferOnly<Past50<infer A, infer B>, infer A> ? Differ<A, B> : false;
  500: All extends InferOnly<Past500<infer A, infer B>, infer A> ? Differ<A, B> : false;
  1500: All extends InferOnly<Past1500<infer A, infer B>, infer A> ? Differ<A, B> : false;
  4000: All extends InferOnly<Past4000<infer A, infer B>, infer A> ? Differ<A, B> : false;
}

/**
 * Whether a tally has more than `Limit` members, give or take one. The time grows with the square of their number, so
 * it suits thousands, and not tens of thousands.
 */
export type MoreThan<Counted, Limit extends keyof Verdicts<0>> = Verdicts<Counted>[Limit];
