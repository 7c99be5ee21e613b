// The ordinary output type of a grammar. Nodes that pass a value on are followed in a loop, and nodes that build
// one give a type whose parts are deferred, so that a recursive grammar has a recursive output.
import type { Call } from "../../utilities/fn/fn.ts";
import type { ConcatParser, MapParser } from "./nodes.ts";
import type { Sealed } from "../../internal/sealed.ts";
import type { IsOneLiteral } from "../text/text.ts";
import type { GroupsOf } from "../regex/groups.ts";
import type { Indexable } from "../../internal/indexable.ts";
import type { Dictionary, NodeOf } from "../twins/objects.ts";
import type { At } from "../twins/values.ts";
import type { AsNode } from "./patterns.ts";
import type { Inhabited, Usable } from "./usable.ts";

/** What one node adds to the output, which nodes it passes on, and itself if it could be met again. */
interface Yields<Value, Onward = never, Visited = never> {
  value: Value;
  onward: Onward;
  visited: Visited;
}

/**
 * `View` is "whole", "recovered" or "finite". In the last, a lazy node gives `unknown`. That is what a user's twin
 * is shown, since it may read all of its argument, which for a recursive grammar has no end.
 */
type OutputOf<Nodes, View, Seen = never, Found = never> =
  keyof Nodes extends unknown ? Gather<Sealed<Visit<Sealed<Nodes>, View, Seen>>, View, Seen, Found> : never;

type Gather<Round extends Indexable, View, Seen, Found> =
  [Round["onward"]["kind"]] extends [never] ? Found | Round["value"]
  : OutputOf<Round["onward"], View, Seen | Round["visited"], Found | Round["value"]>;

type Visit<P extends Indexable, View, Seen> =
  P extends unknown ?
    "~output" extends keyof P ? Yields<NonNullable<P["~output"]>[0]>
    : P["kind"] extends keyof Rules<{}, "whole", never> ? Rules<P, View, Seen>[P["kind"]]
    : "parser" extends keyof P ? Yields<never, P["parser"]>
    : Yields<unknown>
  : never;

interface Rules<P extends Indexable, View, Seen> {
  string: Yields<P["text"]>;
  token: Yields<string>;
  regex: Yields<GroupsOf<P["pattern"], P["flags"]>>;
  end: Yields<undefined>;
  concat: Yields<TupleOutput<P["parsers"], View>>;
  or: Yields<never, P["parsers"][number]>;
  multiple: Yields<ArrayOutput<P["parser"], View>>;
  optional: Yields<undefined, P["parser"]>;
  text: Yields<string>;
  span: Yields<SpanOutput<P["parser"], View>["span"]>;
  not: Yields<undefined>;
  map: Mapping<P, P["parser"], P["~fn"], View>;
  recover: Yields<View extends "recovered" ? undefined : never, P["parser"]>;
  context: Yields<unknown>;
  within: Yields<never, P["parsers"][1]>;
  echo: Yields<string>;
  lookup: Yields<TupleOutput<[P["parsers"][1], { kind: "context" }], View>>;
  lazy: View extends "finite" ? Yields<unknown>
  : [P] extends [Seen] ? Yields<never>
  : Yields<never, P["~parser"], P>;
}

// An array or tuple type is deferred only where it is written out inside an alias.
type ArrayOutput<P, View> = P extends unknown ? OutputOf<P, View>[] : never;

// prettier-ignore
type TupleOutput<P extends Indexable, D> =
  P extends unknown ?
    number extends P["length"] ? "0" extends keyof P ? FiniteParts<P> : OutputOf<P[number], D>[]
    : P["length"] extends 1 ? [OutputOf<P[0], D>]
    : P["length"] extends 2 ? [OutputOf<P[0], D>, OutputOf<P[1], D>]
    : P["length"] extends 3 ? [OutputOf<P[0], D>, OutputOf<P[1], D>, OutputOf<P[2], D>]
    : P["length"] extends 4 ? [OutputOf<P[0], D>, OutputOf<P[1], D>, OutputOf<P[2], D>, OutputOf<P[3], D>]
    : P["length"] extends 5 ? [OutputOf<P[0], D>, OutputOf<P[1], D>, OutputOf<P[2], D>, OutputOf<P[3], D>, OutputOf<P[4], D>]
    : P["length"] extends 6 ? [OutputOf<P[0], D>, OutputOf<P[1], D>, OutputOf<P[2], D>, OutputOf<P[3], D>, OutputOf<P[4], D>, OutputOf<P[5], D>]
    : P["length"] extends 7 ? [OutputOf<P[0], D>, OutputOf<P[1], D>, OutputOf<P[2], D>, OutputOf<P[3], D>, OutputOf<P[4], D>, OutputOf<P[5], D>, OutputOf<P[6], D>]
    : P["length"] extends 8 ? [OutputOf<P[0], D>, OutputOf<P[1], D>, OutputOf<P[2], D>, OutputOf<P[3], D>, OutputOf<P[4], D>, OutputOf<P[5], D>, OutputOf<P[6], D>, OutputOf<P[7], D>]
    : FiniteParts<P>
  : never;

type FiniteParts<P> = { [Index in keyof P]: OutputOf<P[Index], "finite"> };

interface SpanOutput<P, View> {
  span: {
    value: OutputOf<P, View>;
    start: { offset: number; line: number; column: number };
    end: { offset: number; line: number; column: number };
  };
}

/** The output of `P`, computed when a member of the object built from it is read. */
interface OutputLater<P extends Indexable, View> {
  value: P["kind"] extends "concat" ? PartsLater<P["parsers"], View> : OutputOf<P, View>;
}

type PartsLater<Parsers, View> =
  number extends At<Parsers, "length"> ? TupleOutput<Sealed<Parsers>, View>
  : { [Index in keyof Parsers]: OutputOf<Parsers[Index], View> };

/** Lets a fold refer to its own result. */
interface Again<in out P> {
  kind: "lazy";
  "~parser": P;
}

type PartsOf<Step extends Indexable> = Step["kind"] extends "concat" ? Step["parsers"] : [Step];

/** A fold gives its seed, or what its step makes of an earlier result and one item. */
interface Folds<Self, Parts extends Indexable, F extends Indexable> {
  foldLeft: Folded<Parts[0], Parts[1], [Again<Self>, ...Sealed<PartsOf<Parts[1]["parser"]>>], F>;
  foldRight: Folded<Parts[1], Parts[0], [...Sealed<PartsOf<Parts[0]["parser"]>>, Again<Self>], F>;
}

type Folded<Seed, Steps extends Indexable, Arguments, F extends Indexable> =
  Steps["kind"] extends "multiple" ? Yields<never, Seed | MapParser<ConcatParser<Arguments>, F["step"]>>
  : Yields<unknown>;

type Mapping<Self, P extends Indexable, F extends Indexable, View> =
  "output" extends keyof F ? Yields<F["output"]>
  : F["~twin"] extends "node" ? Yields<NodeOf<F["layout"], OutputLater<P, View>>["object"]>
  : F["~twin"] extends "toObject" ? Yields<Dictionary<OutputLater<P, View>>["object"]>
  : [F["~twin"], P["kind"]] extends ["pick", "concat"] ? Picked<P["parsers"], F["index"]>
  : [F["~twin"], P["kind"]] extends ["foldLeft" | "foldRight", "concat"] ?
    At<Folds<Self, P["parsers"], F>, F["~twin"]>
  : Yields<Usable<Call<Sealed<F>, OutputOf<P, "finite">>>>;

type Picked<Parsers extends Indexable, Index extends number> =
  `${Index}` extends keyof Parsers ? Yields<never, Parsers[Index]>
  : IsOneLiteral<Index> extends true ? Yields<unknown>
  : Yields<undefined, Parsers[number]>;

/**
 * What a parser gives for a text that the checker cannot see.
 *
 * @example
 * ```ts
 * import { concat, map, optional, string, token, toNumber } from "twintype/parsec";
 * import type { Output } from "twintype/types";
 *
 * const size = concat(map(token("\\d+"), toNumber), optional(string("px")));
 * type Size = Output<typeof size>; //=> [number, "px" | undefined]
 * ```
 */
export type Output<P> = keyof P extends unknown ? Inhabited<OutputOf<AsNode<P>, "whole">> : never;

/** As `Output`, with `undefined` wherever `recover` may have skipped a part. */
export type RecoveredOutput<P> =
  keyof P extends unknown ? Inhabited<OutputOf<AsNode<P>, "recovered">> : never;
