// Checks the directives on a node: that each is known, belongs there, is not repeated, and has the right arguments.
import type { Opaque } from "../opaque.ts";
import type { Items } from "../request/trees.ts";
import type { DirectiveOf } from "../schema/lookup.ts";
import type { Quoted, Repeated, Report, Step } from "./steps.ts";
import type { Anywhere, CheckValue, Entries } from "./values.ts";

/** A note that a definition has `@defer` or `@stream`, which have rules of their own. */
export interface Incremental {
  note: "incremental";
}

type CheckKnown<
  Schema,
  Node extends Opaque,
  Definition extends Opaque,
  Location extends string,
  Title extends string,
> =
  [Definition["isRepeatable"]] extends [never] ? Report<`unknown ${Title}`> | Unknown<Schema, Node>
  : | Entries<Schema, Node["arguments"], Definition["arguments"], "argument", Title>
    | (Location extends Definition["locations"] ? never : Report<`${Title} cannot be used on a ${Location}`>)
    | (Node["name"]["value"] extends "defer" | "stream" ? Report<Incremental> : never);

/** The variables in the arguments of an unknown directive still count as used. */
interface Unknown<Schema, Node extends Opaque> extends Step {
  found: never;
  next: CheckValue<Schema, Items<Node["arguments"]>["value"], Anywhere>;
}

type CheckEach<Schema, Nodes extends Opaque, Location extends string> =
  Nodes extends unknown ?
    CheckKnown<
      Schema,
      Nodes,
      DirectiveOf<Schema, Nodes["name"]["value"]>,
      Location,
      `directive '@${Nodes["name"]["value"]}'`
    >
  : never;

type RepeatFault<Schema, Names> =
  Names extends string ?
    false extends DirectiveOf<Schema, Names>["isRepeatable"] ?
      `directive ${Quoted<`@${Names}`>} is used twice in one place`
    : never
  : never;

interface Directives<Schema, List extends Opaque, Location extends string> extends Step {
  found: RepeatFault<Schema, Repeated<List>>;
  next: CheckEach<Schema, List[number], Location>;
}

/** `Location` is a name that a directive's definition may list, such as "FIELD". */
export type CheckDirectives<Schema, List extends Opaque, Location extends string> =
  List extends undefined ? never : Directives<Schema, List, Location>;
