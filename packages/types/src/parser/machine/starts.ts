// The FIRST set of some code: the characters that it can start with. It may be too generous, which costs steps. It is
// never too strict.
import type { Loose } from "../../internal/views.ts";
import type { Count, Zero } from "../loops/count.ts";
import type { Unconsumed, Unforeseen } from "./instructions.ts";
import type { AnyCode, AnyGate } from "./views.ts";

/**
 * A union of characters, of `AllBut`, and of "" for the end of the text. It holds `Unforeseen` if some path was not
 * followed as far as a character, as happens when a body may be empty, or when the code loops without consuming. It
 * holds `Unconsumed` if some path starts with a lookahead.
 *
 * The search is breadth-first. `Frontier` is a union of instructions, and indexing it reads them all at once.
 */
export type Starts<Frontier extends AnyCode, Found = never, Rounds extends Count = Zero> =
  Frontier["role"] extends never ? Found
  : Rounds["text"] extends "40" ? Unforeseen
  : Starts<Frontier["ahead"], Found | Frontier["reads"], Rounds["next"]>;

/** Code whose `Starts` fits this consumes a character on every path that matches. */
export type Consumed = string | object;

/** Inferring from a union of these functions gives the characters that every `AllBut` excludes. */
type Parameter<Others extends Loose<AnyGate>> =
  Others extends unknown ? (excluded: Others["excluded"]) => void : never;

/** The gate of a FIRST set. */
export interface Gate<Set> {
  listed: [Set] extends [Consumed | Unconsumed] ? Set : string;
  excluded: Set & object extends never ? string
  : Parameter<Set & object> extends (excluded: infer ByAll) => void ? ByAll | ""
  : never;
}

/** Whether code with the gate `G` may match a text that starts with `Character`. */
export type Admits<G extends AnyGate, Character> =
  Character extends G["listed"] ? true
  : Character extends G["excluded"] ? false
  : true;
