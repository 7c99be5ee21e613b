// The budget counts steps, but a twin may cost as much as many. In paced code each call of one is followed by pauses,
// which spend the budget and little else.
import type { AnyTwin } from "../grammar/views.ts";
import type { Link, Pending } from "./instructions.ts";
import type { AnyCode, AnyScope } from "./views.ts";

/** Takes a few steps, as budget.ts says. */
interface Pause<Code extends AnyCode> {
  op: "control";
  control: "pause";
  role: "step";
  reads: never;
  ahead: this["next"];
  next: Link<Code>;
}

/** The cost of a twin that may loop over its argument. */
type Heavy = `${string}...`;

type Dozen = "............";

/** Takes one step, and `Cost` pauses if the twin has made a large scope. One that grows costs more each time. */
interface Weigh<Cost, Code extends AnyCode> {
  op: "control";
  control: "weigh";
  role: "step";
  reads: never;
  ahead: this["next"];
  next: Link<Code>;
  otherwise: Link<Pauses<Cost, Code>>;
}

/** The code after a call of `F`. Loud code runs second, and finds most results in the compiler's cache. */
export type AfterTwin<F extends AnyTwin, Code extends AnyCode, Scope extends AnyScope> =
  Scope["isPaced"] extends false ? Code
  : F["~cost"] extends "" ? Code
  : Scope["isPaced"] extends "by weight" ?
    F["~cost"] extends Heavy ?
      Weigh<".", Code>
    : Code
  : [Scope["isQuiet"], F["~cost"]] extends [true, string] ?
    Pauses<F["~cost"], F["~cost"] extends Heavy ? Weigh<`${Dozen}${Dozen}${Dozen}${Dozen}`, Code> : Code>
  : Pause<Code>;

/** A pause for each full stop. */
interface Pauses<Cost, Code extends AnyCode> extends Pending {
  next: Cost extends `.${infer Less}` ? Pause<Pauses<Less, Code>> : Code;
}
