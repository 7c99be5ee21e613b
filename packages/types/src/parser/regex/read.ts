// Reads the source of a regex into nodes, one term at each step. `G` is the innermost open group.
import type { Loose, SealedAs } from "../../internal/views.ts";
import type { Count, Zero } from "../loops/count.ts";
import type { Drive, GaveUp, Running, Stopped } from "../loops/drive.ts";
import type { HasStrictNullChecks, NeedsStrictNullChecks } from "../loops/settings.ts";
import type { Sealed } from "../../internal/sealed.ts";
import type { IsOneLiteral } from "../text/text.ts";
import type { Digit } from "../../internal/digits.ts";
import type { Indexable } from "../../internal/indexable.ts";
import type { MembersOf, ReadClass } from "./classes.ts";
import type { ReadCharacter, ReadEscape } from "./escapes.ts";
import type { FlagsOf } from "./flags.ts";
import type { IsAscii } from "../text/latin1.ts";
import type {
  Alternatives,
  Assertion,
  Backreference,
  Boundary,
  Capture,
  Caseless,
  Forget,
  Literally,
  Repeat,
  Terms,
  Undecidable,
} from "./nodes.ts";
import type { AfterRun, AnyCut, CutRun } from "../text/runs.ts";
import type { PlainCharacter } from "./everyday.ts";
import type { ReadQuantifier, StartsQuantifier } from "./quantifiers.ts";
import type { Invalid, TakeWhile } from "./reader.ts";
import type { CharacterSet, ClassEscapes, Letter, LineBreak, Members, WordCharacter } from "./sets.ts";
import type { AnyFacts, AnyFlags, AnyRead, AnyRegex, AnyRegexNode } from "./views.ts";

/** `Plain` is literal text that follows `Items`, and `Inner` the union of the capturing groups met inside. */
interface Group<Opening, Branches, Items, Plain, Inner> {
  opening: Opening;
  branches: Branches;
  terms: Items;
  plain: Plain;
  inner: Inner;
}

/** `Kind` is "plain", a kind of assertion, "opaque", or the index of a capturing group. */
interface GroupOpening<Kind, Source, Outer> {
  kind: Kind;
  source: Source;
  outer: Outer;
}

interface Facts<Flags, Groups extends Count, Blank, Names, References> {
  flags: Flags;
  groups: Groups;
  blank: Blank;
  names: Names;
  references: References;
}

interface AnyGroup {
  /** The outermost group has none of these fields. */
  opening: Loose<GroupOpening<string, string, unknown>>;
  branches: unknown[];
  terms: Loose<AnyRegexNode>[];
  plain: string;
  inner: unknown;
}

type TermsOf<G extends AnyGroup> =
  G["plain"] extends "" ? G["terms"] : [...G["terms"], Literally<G["plain"]>];
type BranchOf<Items extends Loose<AnyRegexNode>[]> = Items["length"] extends 1 ? Items[0] : Terms<Items>;
type GroupBody<G extends AnyGroup> =
  G["branches"]["length"] extends 0 ? BranchOf<TermsOf<G>>
  : Alternatives<[...G["branches"], BranchOf<TermsOf<G>>]>;

interface TermAdded<G extends AnyGroup, Term, Inner> {
  now: Group<
    G["opening"],
    G["branches"],
    G["plain"] extends "" ? [...G["terms"], Term] : [...G["terms"], Literally<G["plain"]>, Term],
    "",
    G["inner"] | Inner
  >;
}

type WithTerm<G extends AnyGroup, Term, Inner = never> = TermAdded<G, Term, Inner>["now"];

interface TextAdded<G extends AnyGroup, Text extends string> {
  now: Group<G["opening"], G["branches"], G["terms"], `${G["plain"]}${Text}`, G["inner"]>;
}

type WithText<G extends AnyGroup, Text extends string> = TextAdded<G, Text>["now"];

type Repeated<Atom extends Loose<AnyRegexNode>, Q extends Loose<AnyRegexNode>, Inner> = Repeat<
  [Inner] extends [never] ? Atom : Forget<Inner, Atom>,
  Q["min"],
  Q["max"],
  Q["isReluctant"]
>;

/** Adds an atom to the group, with the quantifier that follows it, if there is one. */
type Quantify<
  Atom extends Loose<AnyRegexNode>,
  Source,
  G extends AnyGroup,
  F extends AnyFacts,
  Inner = never,
> =
  ReadQuantifier<Source>["status"] extends "none" ?
    Term<Source, Atom["kind"] extends "string" ? WithText<G, Atom["text"]> : WithTerm<G, Atom, Inner>, F>
  : Quantified<Atom, ReadQuantifier<Source>, G, F, Inner>;

type Quantified<
  Atom extends Loose<AnyRegexNode>,
  Q extends AnyRead,
  G extends AnyGroup,
  F extends AnyFacts,
  Inner,
> =
  Q["status"] extends "read" ? Term<Q["after"], WithTerm<G, Repeated<Atom, Q["value"], Inner>, Inner>, F> : Q;

type AtomOf<Item extends AnyRead, Flags extends AnyFlags> =
  [Item["what"], Flags["i"]] extends ["character" | "pair", false] ? Literally<Item["value"]>
  : MembersOf<Item, Flags> extends undefined ? Undecidable
  : CharacterSet<MembersOf<Item, Flags> & {}, Flags["u"]>;

/** Takes what another part of the reader has read. Without `u`, a quantifier would repeat half of a pair. */
type Take<Item extends AnyRead, G extends AnyGroup, F extends AnyFacts> =
  Item["status"] extends "class" ? ReadingClass<Item, G, F>
  : Item["what"] extends "atom" ? Quantify<Item["value"], Item["after"], G, F>
  : Item["status"] extends "read" ?
    [Item["what"], F["flags"]["u"], ReadQuantifier<Item["after"]>["status"]] extends ["pair", false, "read"] ?
      GaveUp
    : Quantify<AtomOf<Item, F["flags"]>, Item["after"], G, F>
  : Item;

interface ReadingClass<Class extends AnyRead, G extends AnyGroup, F extends AnyFacts> extends Running {
  next: Take<Class["next"], G, F>;
}

type Refer<Name, Rest, Source, G extends AnyGroup, F extends AnyFacts> = Quantify<
  Backreference<Name>,
  Rest,
  G,
  Facts<F["flags"], F["groups"], F["blank"], F["names"], F["references"] | [Name, Source]>
>;

type Escape<Source, Escaped extends string, G extends AnyGroup, F extends AnyFacts> =
  Escaped extends `${infer Name extends keyof ClassEscapes<{}>}${infer Rest}` ?
    Quantify<CharacterSet<ClassEscapes<F["flags"]>[Name], F["flags"]["u"]>, Rest, G, F>
  : Escaped extends `${infer Edge extends "b" | "B"}${infer Rest}` ?
    Term<Rest, WithTerm<G, Boundary<Edge, WordCharacter<F["flags"]>>>, F>
  : Escaped extends `${Exclude<Digit, "0">}${string}` ?
    Refer<TakeWhile<Escaped, Digit>[0], TakeWhile<Escaped, Digit>[1], Source, G, F>
  : Escaped extends `k<${infer Name}>${infer Rest}` ? Refer<`<${Name}>`, Rest, Source, G, F>
  : Take<ReadEscape<Escaped, F["flags"]>, G, F>;

type Open<Kind, Source, Rest, G, F extends AnyFacts> = Term<
  Rest,
  Group<GroupOpening<Kind, Source, G>, [], [], "", never>,
  F
>;

type OpenCapture<Name, Source, Rest, G, F extends AnyFacts> = Open<
  F["groups"]["text"],
  Source,
  Rest,
  G,
  Facts<
    F["flags"],
    F["groups"]["next"],
    [...F["blank"], undefined],
    F["names"] | [Name | F["groups"]["next"]["text"], F["groups"]["text"]],
    F["references"]
  >
>;

/** Whether a repeated name or one beyond ASCII is valid depends on the JavaScript engine. */
type OpenNamed<Taken extends [string, string], Source, G, F extends AnyFacts> =
  Taken[0] extends `${Digit}${string}` ? Invalid<"invalid group name", Source>
  : Taken[1] extends `>${infer Rest}` ?
    Taken[0] extends "" ? Invalid<"invalid group name", Source>
    : `<${Taken[0]}>` extends F["names"][0] ? GaveUp
    : OpenCapture<`<${Taken[0]}>`, Source, Rest, G, F>
  : Taken[1] extends `${infer Lead}${string}` ?
    [IsAscii<Lead>, Lead] extends [false, string] | [true, "\\"] ?
      GaveUp
    : Invalid<"invalid group name", Source>
  : Invalid<"invalid group name", Source>;

type OpenGroup<Source, Inside, G, F extends AnyFacts> =
  Inside extends `?${infer Marked}` ?
    Marked extends `:${infer Rest}` ? Open<"plain", Source, Rest, G, F>
    : Marked extends `=${infer Rest}` ? Open<"lookahead", Source, Rest, G, F>
    : Marked extends `!${infer Rest}` ? Open<"not", Source, Rest, G, F>
    : Marked extends `<=${infer Rest}` ? Open<"opaque", Source, Rest, G, F>
    : Marked extends `<!${infer Rest}` ? Open<"opaque", Source, Rest, G, F>
    : Marked extends `<${infer Rest}` ? OpenNamed<TakeWhile<Rest, Letter | Digit | "_" | "$">, Source, G, F>
    : Marked extends `${"i" | "m" | "s" | "-"}${string}` ? GaveUp
    : Invalid<"invalid group", Source>
  : OpenCapture<never, Source, Inside, G, F>;

type Close<
  Kind,
  Rest,
  G extends AnyGroup,
  F extends AnyFacts,
  Outer extends AnyGroup = G["opening"]["outer"],
> =
  Kind extends "plain" ? Quantify<GroupBody<G>, Rest, Outer, F, G["inner"]>
  : Kind extends "opaque" ? Term<Rest, WithTerm<Outer, Undecidable, G["inner"]>, F>
  : Kind extends "lookahead" | "not" ?
    F["flags"]["u"] extends true ?
      Term<Rest, WithTerm<Outer, Assertion<Kind, GroupBody<G>>, G["inner"]>, F>
    : Quantify<Assertion<Kind, GroupBody<G>>, Rest, Outer, F, G["inner"]>
  : Quantify<Capture<Kind, GroupBody<G>>, Rest, Outer, F, G["inner"] | Kind>;

type Stray<Source, G extends AnyGroup, F extends AnyFacts> =
  ReadQuantifier<Source>["status"] extends "none" ?
    F["flags"]["u"] extends true ?
      Invalid<"this bracket must be escaped under the flag u", Source>
    : Take<ReadCharacter<Source>, G, F>
  : Invalid<"nothing to repeat", Source>;

type LineEnds<Flags extends AnyFlags> = Flags["m"] extends true ? LineBreak : never;

/** The step for each character that is not a literal. */
interface Syntax<Source, Rest extends string, G extends AnyGroup, F extends AnyFacts> {
  "\\": Escape<Source, Rest, G, F>;
  "[": Take<ReadClass<Source, Rest, F["flags"]>, G, F>;
  "(": OpenGroup<Source, Rest, G, F>;
  ")": G["opening"]["kind"] extends string ? Close<G["opening"]["kind"], Rest, G, F>
  : Invalid<"unmatched ')'", Source>;
  "|": Term<Rest, Group<G["opening"], [...G["branches"], BranchOf<TermsOf<G>>], [], "", G["inner"]>, F>;
  ".": Quantify<
    CharacterSet<Members<F["flags"]["s"] extends true ? never : LineBreak, true>, F["flags"]["u"]>,
    Rest,
    G,
    F
  >;
  "^": Term<Rest, WithTerm<G, Boundary<"^", LineEnds<F["flags"]>>>, F>;
  $: Term<Rest, WithTerm<G, Boundary<"$", LineEnds<F["flags"]>>>, F>;
  "*": Stray<Source, G, F>;
  "+": this["*"];
  "?": this["*"];
  "{": this["*"];
  "}": this["*"];
  "]": this["*"];
}

/** Takes several plain characters at once, unless a quantifier follows, which applies to the last one only. */
type ReadPlain<Source, Cut extends AnyCut, G extends AnyGroup, F extends AnyFacts> =
  Cut["run"] extends "" ? Take<ReadCharacter<Source>, G, F>
  : AfterRun<Cut> extends StartsQuantifier ? Take<ReadCharacter<Source>, G, F>
  : F["flags"]["i"] extends false ? Term<AfterRun<Cut>, WithText<G, Cut["run"]>, F>
  : F["flags"]["u"] extends false ? Term<AfterRun<Cut>, WithTerm<G, Caseless<Cut["run"]>>, F>
  : Take<ReadCharacter<Source>, G, F>;

interface Term<Source, G extends AnyGroup, F extends AnyFacts> extends Running {
  next: Source extends `${infer Lead}${infer Rest}` ?
    Lead extends keyof Syntax<"", "", AnyGroup, AnyFacts> ?
      Syntax<Source, Rest, G, F>[Lead]
    : ReadPlain<Source, CutRun<Source, PlainCharacter, PlainCharacter>, G, F>
  : G["opening"]["kind"] extends string ? Invalid<"unterminated group", G["opening"]["source"]>
  : EndOfSource<Exclude<F["references"], [F["names"][0], string]>, G, F>;
}

/** Without `u`, a reference to no group has an older meaning. */
type EndOfSource<Dangling extends Indexable, G extends AnyGroup, F extends AnyFacts> =
  [Dangling] extends [never] ? WholeRegex<GroupBody<G>, F>
  : F["flags"]["u"] extends true ? Invalid<"reference to a group that does not exist", Dangling[1]>
  : GaveUp;

interface WholeRegex<Body extends Loose<AnyRegexNode>, F> extends Stopped {
  status: "finished";
  node: Body;
  terms: Body["kind"] extends "concat" ? Body["parsers"] : [Body];
  facts: F;
}

type Start<Source, Flags> = Term<
  Source,
  Group<{}, [], [], "", never>,
  Facts<FlagsOf<Flags>, Zero, [], never, never>
>;

/** The keywords of a grammar all end alike, as in `select(?!\w)`, so that `Tail` is read only once. */
type ReadKeyword<Word extends string, Tail extends AnyRegex, Flags extends AnyFlags, Otherwise> =
  Tail["node"]["kind"] extends "not" ?
    CutRun<Word, PlainCharacter, PlainCharacter>["next"] extends "" ?
      Flags["i"] extends false ? WholeRegex<Terms<[Literally<Word>, Tail["node"]]>, Tail["facts"]>
      : Flags["u"] extends false ? WholeRegex<Terms<[Caseless<Word>, Tail["node"]]>, Tail["facts"]>
      : Otherwise
    : Otherwise
  : Otherwise;

type Begin<Source, Flags> =
  false extends IsOneLiteral<Source> | IsOneLiteral<Flags> ? GaveUp
  : HasStrictNullChecks extends false ? NeedsStrictNullChecks
  : FlagsOf<Flags>["status"] extends "read" ?
    Source extends `${infer Word}(?!${infer Tail}` ?
      Word extends "" ?
        Start<Source, Flags>
      : ReadKeyword<Word, Drive<Start<`(?!${Tail}`, Flags>, "5">, FlagsOf<Flags>, Start<Source, Flags>>
    : Start<Source, Flags>
  : FlagsOf<Flags>;

/** The `node` and `facts` of a regex; or its `status` is "failed", or "unknown" if the checker cannot read it. */
export type Regex<Source, Flags> =
  Source | Flags extends unknown ? SealedAs<Drive<Sealed<Begin<Source, Flags>>, "5">, AnyRegex> : never;
