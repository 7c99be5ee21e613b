import type { Sealed } from "../../internal/sealed.ts";
import type { Loose } from "../../internal/views.ts";
import type { OrdinaryGroups, PlacesOf } from "./named.ts";
import type { Regex } from "./read.ts";
import type { AnyRegex, AnyRegexNode } from "./views.ts";

/** The groups that take part in every match. */
type Certain<P extends Loose<AnyRegexNode>, Found = never> =
  [P] extends [never] ? Found : Certain<Surely<P>, Found | CaptureIndex<P>>;

type CaptureIndex<P extends Loose<AnyRegexNode>> =
  P extends unknown ?
    P["kind"] extends "capture" ?
      P["index"]
    : never
  : never;

type Surely<P extends Loose<AnyRegexNode>> =
  P extends unknown ?
    P["kind"] extends "concat" ? P["parsers"][number]
    : P["kind"] extends "capture" | "forget" | "lookahead" ? P["parser"]
    : P["kind"] extends "multiple" ?
      P["min"] extends 0 ?
        never
      : P["parser"]
    : never
  : never;

type Captures<Blank extends unknown[], Sure> = {
  [Index in keyof Blank]: Index extends Sure ? string : string | undefined;
};

type Widest<Result extends AnyRegex> =
  Result["status"] extends "finished" ?
    [string, ...Sealed<Captures<Result["facts"]["blank"], Certain<Result["node"]>>>] &
      (PlacesOf<Result["facts"]["names"]> extends undefined ? unknown
      : OrdinaryGroups<Result["node"], Result["facts"]["names"], Certain<Result["node"]>>)
  : [string, ...(string | undefined)[]] & { groups?: Record<string, string | undefined> };

/** The ordinary output of `regex(Source, Flags)`. */
export type GroupsOf<Source, Flags> = Widest<Regex<Source, Flags>>;
