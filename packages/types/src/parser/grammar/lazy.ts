// The type of a recursive grammar is a cycle, and declaration emit prints `any` where a cycle closes. So a lazy
// node holds a `Handle`. The checker reads the function's type straight back out of it. The emitter can't name
// the alias and prints its member instead: a finite table of rules, which `BoundNode` reads in the importing project.
import type { Sealed } from "../../internal/sealed.ts";
import type { Indexable } from "../../internal/indexable.ts";
import type { Loose, TupleOf } from "../../internal/views.ts";
import type { LazyParser } from "./nodes.ts";
import type { Parser, ToParser } from "./parser.ts";
import type { Tie } from "./tie.ts";
import type { AnyNode } from "./views.ts";

/** If any module exported this alias, the emitter would print its name and its cyclic argument. */
type Handle<in out Thunk> = { "~rules": Tie<Thunk> };

/**
 * The node for a function. A type that is the whole body of an alias is printed by the alias's name, here with a cyclic
 * argument. Inside a conditional type, it has no such name.
 */
export type LazyOf<Thunk> = keyof Thunk extends unknown ? LazyParser<Handle<Thunk>> : never;

/**
 * The node that a function gives. `object` satisfies the test, which spares comparing that node with itself. For a
 * `rule` the compiler would do that member by member, and so ask for the `Output` that is being worked out.
 */
export type Returned<Thunk> =
  Thunk extends object | (() => infer P) ?
    unknown extends P ?
      Parser
    : ToParser<P>
  : Parser;

/** The node that a lazy node stands for. */
export type Resolve<Target> =
  Target extends Handle<infer Thunk> ? Returned<Thunk>
  : "0" extends keyof Sealed<Target>["~rules"] ? Bind<Sealed<Target>["~rules"][0], Sealed<Target>["~rules"]>
  : Returned<Sealed<Target>["~rules"]>;

/** Whether a lazy node still holds its function, rather than an emitted table. */
export type IsOpen<Target> =
  Target extends Handle<infer _> ? true
  : "0" extends keyof Sealed<Target>["~rules"] ? false
  : true;

/** In an emitted table, stands for the rule at `Index`. */
export interface RuleReference<in out Index> {
  readonly kind: "reference";
  readonly "~index": Index;
}

type Bind<P extends Loose<AnyNode>, Table extends TupleOf<AnyNode>> =
  "kind" extends keyof P ?
    "~output" extends keyof P ? P
    : P["kind"] extends "reference" ? BoundReference<P["~index"], Table>
    : BoundNode<P, Table>
  : P;

type BindEach<Parsers extends Indexable, Table extends TupleOf<AnyNode>> = {
  [Index in keyof Parsers]: Bind<Parsers[Index], Table>;
};

interface BoundReference<in out Index extends string, in out Table extends TupleOf<AnyNode>> {
  kind: "lazy";
  "~parser": Bind<Table[Index], Table>;
}

/** A node of an emitted table, with the fields of every kind. Its children are bound only when they are read. */
interface BoundNode<in out P extends Loose<AnyNode>, in out Table extends TupleOf<AnyNode>> {
  kind: P["kind"];
  text: P["text"];
  pattern: P["pattern"];
  flags: P["flags"];
  parsers: BindEach<P["parsers"], Table>;
  parser: Bind<P["parser"], Table>;
  separator: Bind<P["separator"], Table>;
  min: P["min"];
  max: P["max"];
  reason: P["reason"];
  name: P["name"];
  "~shape": P["~shape"];
  "~fn": P["~fn"];
  "~parser": Bind<P["~parser"], Table>;
}
