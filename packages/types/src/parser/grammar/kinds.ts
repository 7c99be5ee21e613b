import type { Regex } from "../regex/read.ts";
import type { Indexable } from "../../internal/indexable.ts";
import type { IsSingle } from "../shapes/exact.ts";
import type { IsOneLiteral } from "../text/text.ts";

type Known<Kind, Fields> = false extends Fields ? "opaque" : Kind;

type IsBound<Bound> = [Bound] extends [undefined] ? true : IsOneLiteral<Bound>;

type IsPattern<P extends Indexable> =
  Regex<P["pattern"], P["flags"]>["status"] extends "finished" ? true : false;

/**
 * Whether a text does not end in the first half of a surrogate pair. If it does, the runtime finds it at the start of
 * an emoji, and TypeScript 7, which reads whole code points, does not. There, a second half added to it fuses with it.
 */
type EndsWhole<Text extends string> = `${Text}\udc00` extends `${string}\udc00` ? true : false;

/** The kinds that have fields which the checker must know exactly. */
interface Demands<P extends Indexable> {
  string: IsOneLiteral<P["text"]> | EndsWhole<P["text"]>;
  token: IsPattern<P>;
  regex: IsPattern<P>;
  concat: IsOneLiteral<P["parsers"]["length"]>;
  // Dispatch tries the branches in one loop, which must end within the compiler's 1,000 tail calls.
  or: "900" extends keyof P["parsers"] ? false : IsOneLiteral<P["parsers"]["length"]>;
  multiple: IsOneLiteral<P["min"]> | IsBound<P["max"]> | IsOneLiteral<SeparatorCount<P["separator"]>>;
  map: IsSingle<P["~fn"]>;
  filter: this["map"];
  check: this["map"];
  lookup: this["map"];
}

type SeparatorCount<Separator> =
  Separator extends unknown ?
    "kind" extends keyof Separator ?
      1
    : 0
  : never;

type Single<Kind> = IsOneLiteral<Kind> extends true ? Kind : "opaque";

/** A node's kind, or "opaque" if its type is too wide to run: `Parser<T>`, a `RegExp`, a union of parsers. */
export type KindOf<P extends Indexable> =
  Single<P["kind"]> extends keyof Demands<{}> ? Known<P["kind"], Demands<P>[P["kind"]]> : Single<P["kind"]>;
