// Compiles `token` and `regex`. In general a token runs in a frame of its own, which notes where it started, and drops
// the choices that its regex left open. But the everyday tokens leave none: a name, whitespace, a keyword, the inside
// of a quoted string. Those need no frame, and most take one step.
import type { TupleOf } from "../../internal/views.ts";
import type { AnyNode } from "../grammar/views.ts";
import type { Count, Zero } from "../loops/count.ts";
import type { PlacesOf } from "../regex/named.ts";
import type { Regex } from "../regex/read.ts";
import type { AnyRegex, AnyRegexNode } from "../regex/views.ts";
import type {
  Attempt,
  Commit,
  Enter,
  Entry,
  Fail,
  Give,
  Miss,
  Pending,
  Push,
  Reshape,
  Switch,
  Unforeseen,
} from "./instructions.ts";
import type { PatternName } from "./node-names.ts";
import type { TakeRun, Skip, Until } from "./runs.ts";
import type { MatchRegex, RegexInstruction, MatchTerms } from "./regex-code.ts";
import type { Starts } from "./starts.ts";
import type { AnyCode, AnyScope } from "./views.ts";

/** What the checker knows of a token wherever it stands, and so works out only once. */
interface Token<P extends AnyNode> {
  regex: Regex<P["pattern"], P["flags"]>;
  terms: this["regex"]["terms"];
  /** `true` and `false` name the member of `TokenCode` to use when the value is kept, and when it is not. */
  true: this["hasReferences"] | P["kind"] extends false | "token" ? "kept" : "capturing";
  false: this["hasReferences"] extends true ? "capturing"
  : [this["terms"]["length"], this["terms"][0]["form"]] extends [1, "run"] ? "skipped"
  : "dropped";
  hasReferences: this["regex"]["facts"]["references"] extends never ? false : true;
}

interface AnyToken {
  regex: AnyRegex;
  terms: TupleOf<AnyRegexNode>;
}

export type MatchToken<P extends AnyNode, K extends AnyCode, Keep, Scope extends AnyScope> = TokenCode<
  P,
  Token<P>,
  K,
  Keep,
  Scope
>[Token<P>[`${Keep & boolean}`]];

interface TokenCode<P extends AnyNode, T extends AnyToken, K extends AnyCode, Keep, Scope extends AnyScope> {
  kept: Kept<T["terms"], K, this["otherwise"]>;
  /** Loud code matches the token whole and pops its text, since a failure must be reported where the token starts. */
  dropped: Scope["isQuiet"] extends true ? Dropped<T["terms"], Zero, K>
  : Kept<T["terms"], Reshape<"pop", K>, this["otherwise"]>;
  skipped: Scope["isQuiet"] extends true ? Skip<T["terms"][0]["parser"], T["terms"][0]["min"], K>
  : this["dropped"];
  capturing: Attempt<
    Push<
      T["regex"]["facts"]["blank"],
      MatchRegex<
        T["regex"]["node"],
        RegexInstruction<"groups", PlacesOf<T["regex"]["facts"]["names"]>>,
        T["regex"]["facts"]
      >
    >,
    Keep extends false ? Reshape<"pop", K>
    : P["kind"] extends "regex" ? K
    : Reshape<"first", K>,
    this["otherwise"]
  >;

  otherwise: Scope["isQuiet"] extends true ? Fail : Miss<PatternName<P>>;
}

/** Ends a token's frame. As `reads`, `null` tells `Starts` that the token may be empty. */
interface EndToken<Op> {
  op: Op;
  role: "step";
  reads: null;
  ahead: never;
}

/** A token in a frame. One that may be empty is passed over where the next character cannot start it. */
interface Framed<Body extends AnyCode, K extends AnyCode, Keep, Otherwise extends AnyCode> extends Pending {
  next: this["starts"] extends string | object ? this["entered"]
  : this["starts"] extends string | null ?
    Shortcut<this["starts"] & string, this["entered"], Give<"", K, Keep>>
  : Unforeseeable<this["entered"]>;

  starts: Starts<Entry<Body>>;
  entered: Otherwise["role"] extends "fail" ? Enter<Body, K> : Attempt<Body, K, Otherwise>;
}

/** A `Switch` whose FIRST set is known without compiling `Rare`: it starts with `Characters`, or as `Usual` does. */
interface Shortcut<Characters, Rare extends AnyCode, Usual extends AnyCode> extends Switch<
  Characters,
  Rare,
  Usual
> {
  ahead: this["no"];
}

/**
 * Always goes on with `Token`, but stops `Starts` from looking inside. There it would find the `null` of `EndToken`,
 * which has a meaning only in the token's own FIRST set.
 */
interface Unforeseeable<Token> {
  op: "look";
  role: "switch";
  reads: Unforeseen;
  ahead: never;
  characters: string;
  yes: Token;
}

/** A token whose text is wanted. Each term of a regex has a `form`, and these are the sequences that need no frame. */
interface Kept<
  T extends TupleOf<AnyRegexNode>,
  K extends AnyCode,
  Otherwise extends AnyCode,
> extends Pending {
  next: T["length"] extends 1 ?
    T[0]["form"] extends "run" ? TakeRun<"word", T[0]["parser"], T[0]["parser"], T[0]["min"], K, Otherwise>
    : T[0]["form"] extends "until" ? Until<T[0]["parser"], T[0]["min"], K, Otherwise>
    : T[0]["form"] extends "set" ? TakeRun<"word", T[0], NoCharacter, 1, K, Otherwise>
    : this["framed"]
  : T["length"] extends 2 ?
    IsWord<T[0], T[1]> extends true ?
      TakeRun<"word", T[0], T[1]["parser"], 1, K, Otherwise>
    : this["framed"]
  : // In `-?[a-z]+` and `(?!end)[a-z]+`, the first term matters only before some characters.
  [T["length"], T[0]["form"], IsWord<T[1], T[2]>] extends [3, "prefix", true] ?
    Prefixed<T[0], this["framed"], TakeRun<"word", T[1], T[2]["parser"], 1, K, Otherwise>>
  : this["framed"];

  framed: Framed<MatchTerms<T, Zero, EndToken<"token">, undefined>, K, true, Otherwise>;
}

interface NoCharacter {
  listed: never;
  isUnsure: false;
}

type IsWord<Lead extends AnyRegexNode, Tail extends AnyRegexNode> =
  [Lead["form"], Tail["form"], Tail["min"]] extends ["set", "run", 0] ? true : false;

/** Runs `Without` where the next character rules out the body of the term `Prefix`, and else `With`. */
interface Prefixed<
  Prefix extends AnyRegexNode,
  With extends AnyCode,
  Without extends AnyCode,
> extends Pending {
  next: this["starts"] extends string ? Shortcut<this["starts"], With, Without> : With;
  starts: Starts<Entry<MatchRegex<Prefix["parser"], Commit, undefined>>>;
}

/**
 * The terms from `At` on of a token whose text is not wanted. A term that can match in one way only needs no frame. So
 * does a run that never has to give back: what follows it cannot fail, or cannot start with one of its characters.
 */
interface Dropped<T extends TupleOf<AnyRegexNode>, At extends Count, K extends AnyCode> extends Pending {
  next: At["text"] extends keyof T ?
    this["term"]["form"] extends "text" | "set" | "guard" ?
      MatchRegex<this["term"], this["onward"], undefined>
    : this["term"]["form"] extends "run" ?
      this["keepsAll"] extends true ?
        Skip<this["term"]["parser"], this["term"]["min"], this["onward"]>
      : this["framed"]
    : this["term"]["form"] extends "prefix" ? Prefixed<this["term"], this["framed"], this["onward"]>
    : this["framed"]
  : K;

  term: T[At["text"]];
  onward: Dropped<T, At["next"], K>;
  /** Whether the run at `At` never has to give back a character. */
  keepsAll: At["next"]["text"] extends keyof T ?
    T[At["next"]["text"]]["min"] extends 0 ?
      At["next"]["next"]["text"] extends keyof T ?
        false
      : true
    : T[At["next"]["text"]]["form"] extends "text" | "set" ?
      T[At["next"]["text"]]["starts"] & T[At["text"]]["parser"]["listed"] extends never ?
        true
      : false
    : false
  : true;
  framed: Framed<MatchTerms<T, At, EndToken<"commit">, undefined>, K, false, Fail>;
}
