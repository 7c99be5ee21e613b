// What the forms of an action's body share. A `Form` makes a random `Expression`, for a `Place` in the body.
import { call, data, script, type Term } from "../../description.ts";
import { NUMBER, OTHER, type Shape, type Site, TEXT } from "../part.ts";
import { scalar } from "../vague.ts";
import { BOOLEAN, maybe } from "./types.ts";

export interface Expression {
  readonly term: Term;
  /** What the compiler is certain to know of it. */
  readonly type: Shape;
}

/** The sorts of stand-in that can be asked for. A tuple is a list too. */
export type Sort = "text" | "number" | "boolean" | "list";

export interface Place {
  readonly site: Site;
  readonly variables: readonly Expression[];
  /** How many more levels of expression may nest here. */
  readonly levels: number;
  /** Makes an expression a level further in: a stand-in of that sort, or else anything. */
  readonly compound: (place: Place, sort?: Sort) => Expression;
}

export type Form = (place: Place) => Expression;
export type Forms = readonly (readonly [weight: number, form: Form])[];

export const FIELDS = ["a", "b", "c", "type", "value"];
export const TAGS = ["a", "b", "ab", "1", "leaf", "pair", "true", "false"];
const LITERALS = ["a", "ab", "", "1", 0, 1, -2, true, false, null, undefined];

export const typed = (type: Shape, term: Term): Expression => ({ term, type });
export const other = (term: Term): Expression => typed(OTHER, term);
export const thunk = (body: Expression): Term => ({ parameters: [], body: body.term });

/** The members that a dot or an index reads, each with its key. */
export function membersOf(type: Shape): [key: string | number, type: Shape][] {
  if (type.is === "tuple") return [...type.items.entries()];
  if (type.is !== "object") return [];
  const optional = Object.entries(type.optional ?? {}).map(([key, of]): [string, Shape] => [key, maybe(of)]);
  return [...Object.entries(type.fields), ...optional];
}

/** An expression, and all that can be read from it. */
function pathsFrom(start: Expression): Expression[] {
  const members = membersOf(start.type).map(([key, type]) =>
    typed(type, script(typeof key === "number" ? `$0[${key}]` : `$0.${key}`, start.term)),
  );
  return [start, ...members.flatMap(pathsFrom)];
}

/** A variable, or a member of one. */
export const variable: Form = ({ site: { random }, variables }) => {
  const chosen = random.chance(0.3) ? variables.at(-1)! : random.choose(variables);
  return random.chance(0.5) ? chosen : random.choose(pathsFrom(chosen));
};

/** A variable or a member of one whose type passes the test, if there is any. */
export function variableThat(place: Place, suits: (type: Shape) => boolean): Expression | undefined {
  const fitting = place.variables.flatMap(pathsFrom).filter(({ type }) => suits(type));
  return place.site.random.chance(0.3) ? fitting.at(-1) : place.site.random.choose(fitting);
}

export const literal: Form = ({ site }) => {
  const value = site.random.choose(LITERALS);
  if (typeof value !== "string") return typed(typeof value === "number" ? NUMBER : OTHER, data(value));
  return typed(site.options.vague ? OTHER : TEXT, scalar(site, value, TAGS));
};

export const expression: Form = (place) => {
  const { chance } = place.site.random;
  if (place.levels > 0 && chance(0.55)) return place.compound(place);
  return chance(0.8) ? variable(place) : literal(place);
};

/** Mostly a variable of one of those types, if there is one. Otherwise any expression. */
export function subject(place: Place, ...wanted: Shape["is"][]): Expression {
  const { chance } = place.site.random;
  const fitting = variableThat(place, (type) => wanted.includes((type.likely ?? type).is));
  if (fitting && chance(0.75)) return fitting;
  return chance(0.5) ? variable(place) : expression(place);
}

/** The twin that makes each sort of any value, and the type of its result. */
const CONVERSIONS: Record<Sort, readonly [twin: string, type: Shape]> = {
  text: ["join", TEXT],
  number: ["toNumber", NUMBER],
  boolean: ["negate", BOOLEAN],
  list: ["flat", { is: "list", of: OTHER }],
};

/** A stand-in that certainly has the members of that sort. */
export function standIn(place: Place, sort: Sort): Expression {
  const fitting = variableThat(place, ({ is }) => is === sort || (is === "tuple" && sort === "list"));
  if (place.levels > 0 && place.site.random.chance(fitting ? 0.3 : 0.8)) return place.compound(place, sort);
  const [twin, type] = CONVERSIONS[sort];
  return fitting ?? typed(type, call(twin, variable(place).term));
}

/** A parameter as it is written, which may take its value apart. Its variables are added to `variables`. */
function patternFor(site: Site, type: Shape, variables: Expression[]): string {
  const { chance } = site.random;
  function declare(type: Shape): string {
    const name = `v${variables.length}`;
    variables.push(typed(type, { variable: name }));
    return name;
  }
  const members = membersOf(type);
  if (members.length === 0 || chance(0.6)) return declare(type);
  const taken = members.filter((_, index) => index === 0 || chance(0.6));
  const patterns = new Map(taken.map(([key, member]) => [key, patternFor(site, member, variables)]));
  if (type.is !== "object") {
    const elements = members.map(([key]) => patterns.get(key) ?? "");
    if (chance(0.3) && taken.length === 1) elements.splice(1, Infinity, `...${declare(OTHER)}`);
    return `[${elements.join(", ")}]`;
  }

  const written = [...patterns].map(([key, pattern]) => `${key}: ${pattern}`);
  // A rest is a real object, whose members may not be read with a dot.
  if (chance(0.4)) written.push(`...${declare(OTHER)}`);
  return `{ ${written.join(", ")} }`;
}

/** An arrow function with a parameter of each type, and the type of its result. */
export function lambda(place: Place, types: readonly Shape[], form: Form): Expression {
  const variables = [...place.variables];
  const parameters = types.map((type) => patternFor(place.site, type, variables));
  const body = form({ ...place, variables });
  return typed(body.type, { parameters, body: body.term });
}
