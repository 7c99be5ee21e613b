// What the files that `twintype compile` writes are made of. Nothing else has a use for it.
import type { Sealed } from "@twintype/types";
import type {
  Between,
  Find,
  Hole,
  HoldsHole,
  Indexable,
  IsOneText,
  Shallow,
  WithHoles,
} from "@twintype/types/grammar";

export type { Output } from "@twintype/types";
export type {
  Applied,
  Between,
  Elements,
  First,
  HandedOver,
  LastState,
  Matched,
  Mirrored,
  Mismatched,
  SpanOf,
  Start,
  Verdict,
} from "@twintype/types/grammar";
export { alone, resume, runDeep } from "./compiled/alone.ts";
export { beforeEngine, GIVE_UP } from "./compiled/before-engine.ts";
export { onFirstUse } from "./compiled/run.ts";
export { depthError, entryOf, groupsAt, lacksName, matchRegex, spanOf } from "./engine/index.ts";
export type { ParseWith } from "./parse.ts";
export type { ActionFn, Exact } from "./operations/action-fn.ts";
export type { BranchFor, CaseAmong } from "./operations/choices.ts";
export type { OfType } from "./operations/declared.ts";
export type { Field } from "./operations/fields.ts";
export type { ValueAt } from "./operations/members.ts";
export type { Operate } from "./operations/table.ts";

/** `T`, which the compiler does not start on until the text `S` is known. */
export type Later<S, T> = S extends unknown ? T : never;

/** A text without its first character. */
export type Rest<S> = S extends `${string}${infer Others}` ? Others : "";

/** A text without `Head`, with which it starts. */
export type After<S, Head extends string> = S extends `${Head}${infer Others}` ? Others : never;

/** The value of `text(parser)`, from what was left before it and after it. */
export type TextBetween<From, To extends string> = WithHoles<Between<From, To>>;

/** What a token matched, `never` if it did not, and a text that `S` does not start with if its run could not tell. */
export type TokenIn<S extends string, Last extends Indexable> =
  Last["status"] extends "matched" ? Last["value"]
  : Last["status"] extends "mismatched" ? never
  : `${S}${Hole}`;

/** Whether `echo` can look for a value: it is one text, with no hole, and does not end in half of a surrogate pair. */
export type IsReadable<Value, Text = Shallow<Value>> =
  IsOneText<Text> extends false ? false
  : Text extends HoldsHole ? false
  : `${Text & string}\udc00` extends `${string}\udc00` ? true
  : false;

/** The entry that a `lookup` finds. */
export type EntryIn<Table, Name> = Find<Sealed<Table>, Shallow<Name>>["entry"];

interface Notes {
  passed: never;
  optional: "doubt";
  unknown: "doubt";
  missing: "problem";
}

/** What a `lookup` notes. */
export type NoteOnName<Table, Name> = Notes[Find<Sealed<Table>, Shallow<Name>>["verdict"]];

/** What a `check` notes, if its twin gave `Words`. */
export type NoteOnWords<Words, Seen = Shallow<Words>> =
  Seen & string extends never ? never
  : IsOneText<Seen> extends true ? "problem"
  : "doubt";
