// The budget counts steps, but a twin may cost as much as many. In paced code each call of one is followed by pauses,
// which spend the budget and little else.
import type { Indexable } from "../../internal/indexable.ts";
import type { Sealed } from "../../internal/sealed.ts";
import type { AnyTwin } from "../grammar/views.ts";
import type { Link, Pending } from "./instructions.ts";
import type { AnyCode, AnyScope } from "./views.ts";

/** Takes seven steps. */
interface Pause<Code extends AnyCode> {
  op: "control";
  control: "pause";
  role: "step";
  reads: never;
  ahead: this["next"];
  next: Link<Code>;
}

/** The code after a call of `F`. Loud code runs second, and finds most results in the compiler's cache. */
export type AfterTwin<F extends AnyTwin, Code extends AnyCode, Scope extends AnyScope> =
  Scope["isPaced"] extends false ? Code
  : F["~twin"] extends "node" | "pick" | "constant" | "toNumber" | "toCharacter" | "toObject" | "join" ? Code
  : Scope["isQuiet"] extends false ? Pause<Code>
  : F["~twin"] extends "action" ? Pause<ByLevel<F["code"], Code>>
  : Pause<Code>;

/** Pauses for each level of an action at which it calls a twin or loops. `Parts` is the action's code at one level. */
interface ByLevel<Parts extends Indexable, Code extends AnyCode> extends Pending {
  next: [Parts[0]] extends [never] ? Code
  : Parts[0] & ("call" | "each" | "collect") extends never ? this["deeper"]
  : Pause<Pause<Pause<this["deeper"]>>>;
  deeper: ByLevel<Sealed<Operands<Parts>>, Code>;
}

/** ../twins/action.ts lists the kinds of code. */
type Operands<Part extends Indexable> =
  Part extends unknown ?
    Part[0] extends "list" ? Part[1][number]
    : Part[0] extends "object" ? Part[1][1]
    : Part[0] extends "call" ? Part[2]
    : Part[0] extends "present" | "collect" ? Part[1]
    : Part[0] extends "field" | "at" | "equals" ? Part[1 | 2]
    : Part[0] extends "when" ? Part[1 | 2 | 3]
    : Part[0] extends "match" ? Part[1 | 3] | Part[2][1]
    : Part[0] extends "each" ? Part[1 | 3]
    : never
  : never;
