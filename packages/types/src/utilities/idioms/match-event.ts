/** The pattern as a template type. Adjacent stars count as one, since two holes would need a character. */
type Glob<Pattern extends string> =
  Pattern extends `${infer Before}**${infer After}` ? Glob<`${Before}*${After}`>
  : Pattern extends `${infer Before}*${infer After}` ? `${Before}${string}${Glob<After>}`
  : Pattern;

/** The names in both: those that fit the glob, or the part of the glob that fits a wide name. */
type Shared<Name, Wanted> = Name extends Wanted ? Name : Extract<Wanted, Name>;

type Select<Event, Wanted, Tag extends PropertyKey> =
  Event extends { readonly [_ in Tag]: infer Name } ?
    [Shared<Name, Wanted>] extends [never] ? never
    : [Name] extends [Wanted] ? Event
    : { [Key in keyof Event]: Key extends Tag ? Shared<Name, Wanted> : Event[Key] }
  : never;

/**
 * The members of a tagged union whose tag matches `Pattern`, where `*` stands for any text, dots included.
 * A member with several tags is narrowed to those that match.
 *
 * @example
 * ```ts
 * import type { MatchEvent } from "twintype/types";
 *
 * type Events = { type: "user.joined"; id: 1 } | { type: "user.left" } | { type: "room.left" };
 * type User = MatchEvent<Events, "user.*">; //=> { type: "user.joined"; id: 1 } | { type: "user.left" }
 * type Left = MatchEvent<Events, "*.left">["type"]; //=> "user.left" | "room.left"
 * ```
 */
export type MatchEvent<Events, Pattern extends string, Tag extends PropertyKey = "type"> =
  Events | Pattern | Tag extends unknown ?
    0 extends 1 & Events ?
      Events
    : Select<Events, string extends Pattern ? string : Glob<Pattern>, Tag>
  : never;
