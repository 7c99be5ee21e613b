// How a `check` or a `lookup` notes what it finds. A path has one note, the first of the gravest kind: a problem, then a
// verdict that cannot be reached, then an assumption. So an undecided name hides no later problem.
import type { Indexable } from "../../internal/indexable.ts";
import type { Finished, GaveUp } from "../loops/drive.ts";
import type { Shallow } from "../shapes/exact.ts";
import type { Quote } from "../text/names.ts";
import type { IsOneText } from "../text/text.ts";
import type { Applied } from "../twins/apply.ts";
import type { IsBlind } from "./blind.ts";
import type { Environment } from "./stacks.ts";

/** A problem, at the place where `At` is left of the text. `Doubt` is the note that it replaced, if there was one. */
interface Problem<Words, At, Doubt> {
  status: "failed";
  words: Words;
  at: At;
  doubt: Doubt;
}

/** The checker has taken something on trust. Unlike other doubts, this one passes `strict`. */
export interface Assumption<Cause, At> extends GaveUp<Cause, At> {
  isAssumption: true;
}

/** The stack of frames `K`, with `Noted` as the problem in each of them. */
interface Troubled<K extends Indexable, Noted> {
  caller: K["caller"];
  start: K["start"];
  choices: K["choices"];
  below: Troubled<K["below"], Noted>;
  environment: Environment<K["environment"]["text"], K["environment"]["context"], Noted>;
}

/** The note so far. Where there is none, a state that stands for no doubt. */
type NoteIn<K extends Indexable> =
  keyof K["environment"]["problem"] extends never ? Finished<undefined> : K["environment"]["problem"];

type Raise<K extends Indexable, Words, Earlier extends Indexable = NoteIn<K>> =
  Earlier["status"] extends "failed" ? K : Troubled<K, Problem<Words, K["start"], Earlier>>;

type Doubt<K extends Indexable, Cause> =
  keyof K["environment"]["problem"] extends never ? Troubled<K, GaveUp<Cause, K["start"]>>
  : K["environment"]["problem"]["isAssumption"] extends true ? Troubled<K, GaveUp<Cause, K["start"]>>
  : K;

type Assume<K extends Indexable, Cause> =
  keyof K["environment"]["problem"] extends never ? Troubled<K, Assumption<Cause, K["start"]>> : K;

/** Notes what a complaint gave: a problem if that is a string, and else `Default`, which may be `undefined`. */
export type Complain<K extends Indexable, Words, Default, Cause> =
  Words & string extends never ?
    Default extends string ?
      Raise<K, Default>
    : K
  : IsOneText<Words> extends true ? Raise<K, Words>
  : Doubt<K, Cause>;

type Undecided<K extends Indexable> = Doubt<K, "the checker cannot tell whether the table has this name">;

/** Notes what the `lookup` `P` has found. */
export type Looked<Found extends Indexable, Name, P extends Indexable, K extends Indexable> =
  Found["verdict"] extends "passed" ? K
  : Found["verdict"] extends "optional" ? Assume<K, "the table has this name, which is optional">
  : Found["verdict"] extends "unknown" ? Undecided<K>
  : Missing<Name, P["~fn"], K>[IsBlind<P["parsers"][0], K>];

/** What follows from a name that the table lacks, by whether the table was made from a blind context. */
interface Missing<Name, Complaint, K extends Indexable> {
  [isBlind: string]: unknown;
  yes: K;
  maybe: Undecided<K>;
  no: Complain<
    K,
    keyof Complaint extends never ? undefined
    : Shallow<Applied<Complaint & {}, [Name, K["environment"]["context"]]>>,
    `unknown name ${Quote<Name & string>}`,
    "the checker cannot tell what the complaint about this name says"
  >;
}
