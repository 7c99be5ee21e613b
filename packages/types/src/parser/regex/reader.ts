// What the parts of the regex reader hand to each other.
//
// A value that grows at each step is built in a member of an interface, named `now`, where the compiler works out its
// type arguments at once. In an alias it would defer them, and the chain of deferred steps would pass its depth of 100.
import type { Stopped } from "../loops/drive.ts";

/** A syntax error at the place where `Rest` is left of the source. */
export interface Invalid<Reason, Rest> extends Stopped {
  status: "failed";
  reason: Reason;
  at: Rest;
}

/** Something read, and the source after it. */
export interface Read<What, Value, Rest> {
  status: "read";
  what: What;
  value: Value;
  after: Rest;
}

/** Stands for any escaped character that the checker does not know. It is beyond Latin-1, as they all are. */
export type FarCharacter = "\uffff";

export type TakeWhile<Source, Allowed, Taken extends string = ""> =
  Source extends `${infer Character}${infer Rest}` ?
    Character extends Allowed ?
      TakeWhile<Rest, Allowed, `${Taken}${Character}`>
    : [taken: Taken, rest: Source]
  : [taken: Taken, rest: ""];
