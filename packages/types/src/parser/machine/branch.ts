// A choice is a chain of arms. The machine passes over the arms that cannot start with the next character.
import type { Indexable } from "../../internal/indexable.ts";
import type { Fail, Link } from "./instructions.ts";
import type { Admits, Opening } from "./opening.ts";
import type { Sealed } from "../../internal/sealed.ts";

/** Runs `Code`, which matches `P`, and on a failure the arms in `Other`. */
export interface Arm<
  P extends Indexable,
  Code extends Indexable,
  Other extends Indexable,
  Scope extends Indexable,
> {
  op: "branch";
  report: Scope["isQuiet"] extends true ? undefined : "branch";
  opening: Opening<P>["starts"];
  code: Link<Code>;
  other: Link<Other>;
}

/** The last arm of an option or a loop, which is always open. */
export interface Otherwise<Code extends Indexable, Other extends Indexable = NoArm> {
  op: "branch";
  opening: true;
  code: Link<Code>;
  other: Link<Other>;
}

export interface NoArm extends Fail {
  opening: true;
  code: Fail;
  other: Fail;
}

type Search<Arms extends Indexable, Character> =
  Admits<Arms["opening"], Character> extends true ? Arms : Search<Arms["other"], Character>;

/** The first arm that may match a text which starts with `Character`. The conditional makes the compiler cache it. */
export type Viable<Arms extends Indexable, Character> =
  Character extends unknown ? Sealed<Search<Arms, Character>> : never;
