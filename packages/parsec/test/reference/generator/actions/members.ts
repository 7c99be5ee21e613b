// The members of a text and of a list, and the literals that build objects and lists.
import { data, script, type Term } from "../../description.ts";
import { NUMBER, OTHER, type Shape, TEXT, times } from "../part.ts";
import { scalar } from "../vague.ts";
import {
  type Expression,
  expression,
  FIELDS,
  type Form,
  type Forms,
  lambda,
  other,
  type Place,
  type Sort,
  standIn,
  subject,
  typed,
} from "./place.ts";
import { BOOLEAN, itemOf, listOf, maybe, OPAQUE, present, tupleOf } from "./types.ts";

const PIECES = ["a", "a", "b", "ab", "B", "1", "-", " ", ",", "", "é", "$&", "$", "\ud834"];
const INDEXES = [0, 0, 1, 1, 2, 3, 9, -1, -1, -2, -9, 1.5];

function method(type: Shape, receiver: Expression, name: string, ...args: Term[]): Expression {
  const list = args.map((_, index) => `$${index + 1}`).join(", ");
  const member = `${receiver.type.is === "text" ? "text" : "list"}.${name}`;
  return typed(type, { ...script(`$0.${name}(${list})`, receiver.term, ...args), member });
}

const piece = (place: Place): Term =>
  place.site.random.chance(0.25) ?
    standIn(place, "text").term
  : scalar(place.site, place.site.random.choose(PIECES), PIECES);

export const number = (place: Place, constantShare = 0.75): Term =>
  place.site.random.chance(constantShare) ?
    scalar(place.site, place.site.random.choose(INDEXES), INDEXES)
  : standIn(place, "number").term;

function bounds(place: Place): Term[] {
  const { chance, choose } = place.site.random;
  return times(choose([0, 1, 1, 2, 2]), () => (chance(0.05) ? data(undefined) : number(place)));
}

/** One of these methods of a text, with that many texts as its arguments. */
const ofText =
  (type: Shape, count: number, ...names: string[]): Form =>
  (place) =>
    method(
      type,
      standIn(place, "text"),
      place.site.random.choose(names),
      ...times(count, () => piece(place)),
    );

const length =
  (sort: Sort): Form =>
  (place) =>
    typed(NUMBER, { ...script("$0.length", standIn(place, sort).term), member: `${sort}.length` });

type ListForm = (place: Place, list: Expression, item: Shape) => Expression;

const ofList =
  (form: ListForm): Form =>
  (place) => {
    const list = standIn(place, "list");
    return form(place, list, itemOf(list.type));
  };

function visitor(place: Place, list: Expression, body: Form, ...before: Shape[]): Expression {
  const count = place.site.random.choose([1, 1, 1, 2, 2, 3]);
  return lambda(place, [...before, ...[itemOf(list.type), NUMBER, list.type].slice(0, count)], body);
}

/** Mostly a boolean, though any value will do. */
export const test: Form = (place) =>
  place.site.random.chance(0.85) ? place.compound(place, "boolean") : expression(place);

export const mapTo = (form: Form): Form =>
  ofList((place, list) => {
    const { term, type } = visitor(place, list, form);
    return method(listOf(type), list, "map", term);
  });

const searching = (type: (item: Shape) => Shape, ...names: string[]): Form =>
  ofList((place, list, item) =>
    method(type(item), list, place.site.random.choose(names), visitor(place, list, test).term),
  );

const joinList = ofList((place, list, item) => {
  // JavaScript throws on an object that a parsed key has robbed of its `toString`.
  const isSafe = ["text", "number", "boolean"].includes(present(item.is === "list" ? item.of : item).is);
  const texts = isSafe ? list : mapTo((inner) => standIn(inner, "text"))(place);
  return method(TEXT, texts, "join", ...times(place.site.random.choose([0, 1, 1]), () => piece(place)));
});

const reduce = ofList((place, list) =>
  method(OTHER, list, "reduce", visitor(place, list, place.compound, OPAQUE).term, expression(place).term),
);

export const record: Form = (place) => {
  const { below } = place.site.random;
  const from = below(FIELDS.length);
  const fields = times(
    1 + below(3),
    (index) => [FIELDS[(from + index) % FIELDS.length]!, expression(place)] as const,
  );
  return typed(
    { is: "object", fields: Object.fromEntries(fields.map(([key, { type }]) => [key, type])) },
    { record: Object.fromEntries(fields.map(([key, { term }]) => [key, term])) },
  );
};

export const tuple = (items: readonly Expression[]): Expression =>
  typed(tupleOf(...items.map(({ type }) => type)), { list: items.map(({ term }) => term) });

export const list: Form = (place) => tuple(times(place.site.random.below(4), () => expression(place)));

/** `{ key: value, ...one, ...another, key: value }`, with some of those. */
const spread: Form = (place) => {
  const { chance, choose } = place.site.random;
  const sources = times(chance(0.25) ? 2 : 1, () => {
    const found = subject(place, "object", "dictionary", "opaque", "maybe");
    // The compiler spreads no constant but an object, and refuses a key that a later spread certainly has.
    return "variable" in found.term || "source" in found.term ? found : place.variables[0]!;
  });
  const mayCome = (key: string) =>
    sources.every(({ type }) => type.is !== "other" && !(type.is === "object" && key in type.fields));
  const [before, after] = [choose(FIELDS), choose(FIELDS)];
  const parts = [
    ...(before !== after && mayCome(before) && chance(0.6) ?
      [[`${before}: `, expression(place)] as const]
    : []),
    ...sources.map((source) => ["...", source] as const),
    ...(chance(0.7) ? [[`${after}: `, expression(place)] as const] : []),
  ];
  const source = parts.map(([lead], index) => `${lead}$${index}`).join(", ");
  return other(script(`{ ${source} }`, ...parts.map(([, { term }]) => term)));
};

export const MEMBERS: Record<Sort | "any", Forms> = {
  text: [
    [3, ofText(TEXT, 0, "toUpperCase", "toLowerCase", "trim")],
    [2, (place) => method(TEXT, standIn(place, "text"), "slice", ...bounds(place))],
    [1.5, ofText(TEXT, 2, "replaceAll")],
    [1.5, joinList],
  ],
  number: [
    [2, length("text")],
    [2, length("list")],
  ],
  boolean: [
    [3, ofText(BOOLEAN, 1, "startsWith", "endsWith", "includes")],
    [1.2, searching(() => BOOLEAN, "some", "every")],
    [1, ofList((place, list) => method(BOOLEAN, list, "includes", expression(place).term))],
  ],
  list: [
    [2, ofText(listOf(TEXT), 1, "split")],
    [3, mapTo(expression)],
    [2, searching(listOf, "filter")],
    [1.2, ofList((place, list, item) => method(listOf(item), list, "slice", ...bounds(place)))],
    [1, ofList((_, list) => method(listOf(OTHER), list, "flat"))],
  ],
  any: [
    [8, record],
    [4, list],
    [5, spread],
    [1.2, ofList((place, list, item) => method(maybe(item), list, "at", number(place)))],
    [1, searching(maybe, "find")],
    [2, reduce],
  ],
};
