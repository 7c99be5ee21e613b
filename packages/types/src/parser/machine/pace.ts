// The budget counts steps, but a twin may cost as much as many. In paced code each call of one is followed by pauses,
// which spend the budget and little else.
import type { Indexable } from "../../internal/indexable.ts";
import type { Sealed } from "../../internal/sealed.ts";
import type { Link, Pending } from "./instructions.ts";

/** Takes seven steps. */
interface Pause<Code extends Indexable> {
  op: "control";
  control: "pause";
  role: "step";
  reads: never;
  ahead: this["next"];
  next: Link<Code>;
}

/** The code after a call of `F`. Loud code runs second, and finds most results in the compiler's cache. */
export type AfterTwin<F extends Indexable, Code extends Indexable, Scope extends Indexable> =
  Scope["isPaced"] extends false ? Code
  : F["~twin"] extends "node" | "pick" | "constant" | "toNumber" | "toCharacter" | "toObject" | "join" ? Code
  : Scope["isQuiet"] extends false ? Pause<Code>
  : F["~twin"] extends "action" ? Pause<ByLevel<F["code"], Code>>
  : Pause<Code>;

/** Pauses for each level of an action at which it calls a twin or loops. `Parts` is the action's code at one level. */
interface ByLevel<Parts extends Indexable, Code extends Indexable> extends Pending {
  next: [Parts[0]] extends [never] ? Code
  : Parts[0] & ("call" | "each" | "collect") extends never ? this["deeper"]
  : Pause<Pause<Pause<this["deeper"]>>>;
  deeper: ByLevel<Sealed<Operands<Parts>>, Code>;
}

/** ../twins/action.ts lists the kinds of code. */
type Operands<Code extends Indexable> =
  Code extends unknown ?
    Code[0] extends "list" ? Code[1][number]
    : Code[0] extends "object" ? Code[1][1]
    : Code[0] extends "call" ? Code[2]
    : Code[0] extends "present" | "collect" ? Code[1]
    : Code[0] extends "field" | "at" | "equals" ? Code[1 | 2]
    : Code[0] extends "when" ? Code[1 | 2 | 3]
    : Code[0] extends "match" ? Code[1 | 3] | Code[2][1]
    : Code[0] extends "each" ? Code[1 | 3]
    : never
  : never;
