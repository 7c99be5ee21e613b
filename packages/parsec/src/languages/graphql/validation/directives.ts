// Checks the directives on a node: that each is known, belongs there, is not repeated, and has the right arguments.
import type { Opaque } from "../opaque.ts";
import type { DirectiveOf } from "../schema/lookup.ts";
import type { Fault } from "./rules.ts";
import type { Quoted, Repeated, Step } from "./steps.ts";
import type { CheckUnknown, Entries } from "./values.ts";

/** A note that a definition has `@defer` or `@stream`, which have rules of their own. */
interface Incremental {
  note: "incremental";
}

type CheckOne<
  Schema extends Opaque,
  Node extends Opaque,
  Entry extends Opaque,
  Location extends string,
  Title extends string,
> =
  Entry["locations"] extends never ?
    Step<Fault<"KnownDirectives", `unknown ${Title}`>, CheckUnknown<Schema, Node["arguments"]>>
  : Step<
      | (Location extends Entry["locations"] ? never
        : Fault<"KnownDirectives", `${Title} cannot be used on a ${Location}`>)
      | (Node["name"]["value"] extends "defer" | "stream" ? Incremental : never),
      Entries<Schema, Node["arguments"], Entry, "argument", Title>
    >;

type CheckEach<Schema extends Opaque, Nodes extends Opaque, Location extends string> =
  Nodes extends unknown ?
    CheckOne<
      Schema,
      Nodes,
      DirectiveOf<Schema, Nodes["name"]["value"]>,
      Location,
      `directive '@${Nodes["name"]["value"]}'`
    >
  : never;

type RepeatFault<Schema extends Opaque, Names> =
  Names extends string ?
    DirectiveOf<Schema, Names>["isRepeatable"] extends true ?
      never
    : Fault<"UniqueDirectivesPerLocation", `directive ${Quoted<`@${Names}`>} is used twice in one place`>
  : never;

interface Directives<Schema extends Opaque, List extends Opaque, Location extends string> {
  isStep: true;
  key: never;
  found: RepeatFault<Schema, Repeated<List>>;
  next: CheckEach<Schema, List[number], Location>;
}

/** `Location` is a name that a directive's definition may list, such as "FIELD". */
export type CheckDirectives<Schema extends Opaque, List extends Opaque, Location extends string> =
  List extends undefined ? never : Directives<Schema, List, Location>;
