import type { Loose } from "../../internal/views.ts";
import type { Regex } from "../regex/read.ts";
import type { FormOf, IsSingle } from "../shapes/exact.ts";
import type { IsOneLiteral } from "../text/text.ts";
import type { AnyNode } from "./views.ts";

type IsBound<Bound> = FormOf<Bound> extends "absent" ? true : IsOneLiteral<Bound>;

type SeparatorCount<Separator> =
  Separator extends unknown ?
    "kind" extends keyof Separator ?
      1
    : 0
  : never;

/**
 * Whether a text is exact, and does not end in the first half of a surrogate pair. The runtime finds such a half at
 * the start of an emoji, and TypeScript 7, which reads whole code points, does not. There, it fuses with a second half.
 */
type IsText<Text extends string> = `${Text}\udc00` extends `${string}\udc00` ? IsOneLiteral<Text> : false;

/** For each kind whose fields must be exact, the kind if they are. */
interface Kinds<P extends Loose<AnyNode>> {
  string: IsText<P["text"]> extends true ? "string" : "opaque";
  token: Regex<P["pattern"], P["flags"]>["status"] extends "finished" ? P["kind"] : "opaque";
  regex: this["token"];
  concat: IsOneLiteral<P["parsers"]["length"]> extends true ? P["kind"] : "opaque";
  or: this["concat"];
  multiple:
    IsOneLiteral<P["min"]> | IsBound<P["max"]> | IsOneLiteral<SeparatorCount<P["separator"]>> extends true ?
    "multiple"
  : "opaque";
  map: IsSingle<P["~fn"]> extends true ? P["kind"] : "opaque";
  filter: this["map"];
  check: this["map"];
  lookup: this["map"];

  other: P["kind"];
  opaque: "opaque";
}

type EntryFor<Kind> =
  IsOneLiteral<Kind> extends false ? "opaque"
  : Kind extends keyof Kinds<{}> ? Kind
  : "other";

/** A node's kind, or "opaque" if its type is too wide to run: `Parser<T>`, a `RegExp`, a union of parsers. */
export type KindOf<P extends Loose<AnyNode>> = Kinds<P>[EntryFor<P["kind"]>];
