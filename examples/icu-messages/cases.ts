// The cases of a select or a plural, while they are read. Each has those before it as its context, so a repeated key is
// refused where it stands. An action would copy them all for each new one, so these are twins: each has a type for the
// checker, and a function for the runtime.
import * as p from "twintype/parsec";
import type { Fn, Sealed } from "twintype/types";
import type { Part } from "./grammar.ts";

export interface Case {
  key: string;
  body: Part[];
}

/** What a select takes. `other` is for any value, and `& {}` keeps `string` from swallowing the keys that editors offer. */
export type Choice<Keys = never> = Keys | (string & {}) | number | bigint | boolean | null | undefined;

/**
 * At run time. All the stages of one argument share `cases` and `firstIndexes`, and each owns only what is below its
 * `count`. The text decides what goes at each index, so a case that is read again writes what was there.
 */
interface Stage {
  count: number;
  cases: Case[];
  firstIndexes: Map<string, number>;
}

const has = ({ count, firstIndexes }: Stage, key: string): boolean =>
  (firstIndexes.get(key) ?? count) < count;

/** In the checker. `Keys` is a union. */
export interface Known<Keys, Cases> {
  keys: Keys;
  cases: Cases;
}

export interface NoCases extends Fn {
  output: unknown;
  return: Known<never, []>;
}
export const noCases = p.twin<NoCases>((): Stage => ({ count: 0, cases: [], firstIndexes: new Map() }));

type RepeatOf<Key, Keys> = Key extends Keys ? `the case '${Key & string}' is repeated` : undefined;

export interface IfRepeated extends Fn {
  output: string | undefined;
  return: RepeatOf<Sealed<this["arg"]>[1], Sealed<this["arg"]>[0]["keys"]>;
}
export const ifRepeated = p.twin<IfRepeated>(([earlier, key]: [Stage, string]) =>
  has(earlier, key) ? `the case '${key}' is repeated` : undefined,
);

export interface AddCase extends Fn {
  output: unknown;
  return: Known<
    Sealed<this["arg"]>[0]["keys"] | Sealed<this["arg"]>[1]["key"],
    [...Sealed<this["arg"]>[0]["cases"], Sealed<this["arg"]>[1]]
  >;
}
export const addCase = p.twin<AddCase>(([{ count, cases, firstIndexes }, added]: [Stage, Case]): Stage => {
  cases[count] = added;
  if (!firstIndexes.has(added.key)) firstIndexes.set(added.key, count);
  return { count: count + 1, cases, firstIndexes };
});

export interface Finished<Cases, HasOther, Keys> {
  cases: Cases;
  hasOther: HasOther;
  choice: p.OfType<Choice<Keys>>;
}

export interface Finish extends Fn {
  output: Finished<Case[], boolean, never>;
  return: Finished<
    Sealed<this["arg"]>["cases"],
    "other" extends Sealed<this["arg"]>["keys"] ? true : false,
    Sealed<this["arg"]>["keys"]
  >;
}
export const finish = p.twin<Finish>((stage: Stage): Finish["output"] => ({
  cases: stage.cases.slice(0, stage.count),
  hasOther: has(stage, "other"),
  choice: p.ofType<Choice>(),
}));
