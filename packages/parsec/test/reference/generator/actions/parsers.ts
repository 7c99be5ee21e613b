// The parts that have an action, and the parsers that give it values of each type.
import { call, code, data, type Term, termsIn } from "../../description.ts";
import { run, token } from "../leaves.ts";
import {
  any,
  type Kinds,
  type Maker,
  OTHER,
  type Part,
  type Shape,
  type Site,
  TEXT,
  times,
} from "../part.ts";
import { concat, marked, optional, or, recover, repeated, sequence } from "../structures.ts";
import { declaredValue, entries, key, mapped, number, widened } from "../twins.ts";
import { actionBody, complaint, verdict } from "./bodies.ts";
import { compact } from "./helpers.ts";
import { record } from "./members.ts";
import type { Form } from "./place.ts";
import { maybe, OPAQUE, present, typeOf } from "./types.ts";

const PHRASES = [
  "a",
  "ab",
  "aB",
  "a-b",
  "ab-a-",
  " a b ",
  "_aB_c",
  "XMLHttp2go",
  "a1B",
  "éÉß",
  "İΣΑΣ",
  "𝄪a",
  "1",
  "12",
  "0",
  " ",
];

/** Anything but punctuation, though with `-` and `_`. */
const phrase = token("[^!-,./:-@[-^`{-~]+", PHRASES);
const signed = mapped(token("-?\\d+", ["0", "-0", "1", "-1", "2", "10", "-12", "9007199254740991"]), () => [
  { name: "toNumber" },
  OTHER,
]);

const simple: Maker = (site) =>
  site.random.weighted([
    [4, phrase],
    [2, key],
    [2, run],
    [1.5, number],
    [1.5, signed],
    [0.3, widened],
    [site.options.declared ? 12 : 0, declaredValue],
  ])(site);

/** Through `lazy`, a value has no members, and every helper takes it. */
function veiled(part: Part): Part {
  const isRecursive = termsIn(part.term).some((term) => "rule" in term);
  const thunk = code("() => $0", (parser) => () => parser, part.term);
  return isRecursive ? part : { ...part, term: call("lazy", thunk) };
}

function parameterOf({ term, shape }: Part): Shape {
  const type = typeOf(term);
  return type.is === "opaque" ? { ...type, likely: shape } : type;
}

/** An action as a parser: each of its parsers gives one parameter. */
const action =
  (makers: readonly Maker[], form?: Form, levels?: number): Maker =>
  (site) => {
    const spaced = makers.map((make, index) => (index > 0 ? marked(make) : make));
    const { part, parts } = sequence(site, spaced, (...terms) => ({ list: terms }));
    const body = actionBody(site, parts.map(parameterOf), form, levels);
    return { ...part, term: call("action", ...parts.map(({ term }) => term), body.term), shape: body.type };
  };

/** An object with sure keys, or with optional ones too. */
const object: Maker = (site) =>
  action(
    [simple, optional(marked(simple))],
    site.random.choose([record, compact]),
    0,
  )({ ...site, options: { ...site.options, javascript: false } });

/** A parser for one parameter. */
const operand: Maker = (site) => {
  const { chance, choose, weighted } = site.random;
  const item = choose([simple, simple, simple, object, concat(simple, marked(simple))]);
  const part = weighted([
    [5, simple],
    [5, repeated(item)],
    [0.7, repeated(optional(marked(simple)))],
    [3, optional(marked(choose([item, item, repeated(simple)])))],
    [3, object],
    [1.5, or(object, marked(object))],
    [1.5, concat(simple, marked(repeated(simple)))],
    [1.2, mapped(entries, () => [{ name: "toObject" }, { is: "dictionary" }])],
    [1, recover(item)],
    [site.options.holes ? 20 : 6, any],
    [2, repeated(any)],
  ])(site);
  return chance(typeOf(part.term).is === "other" ? 0.5 : 0.1) ? veiled(part) : part;
};

const anyAction: Maker = (site) => {
  const { below, chance } = site.random;
  const length = chance(0.04) ? 4 + below(9) : 1 + below(3);
  return action(times(length, (index) => (index > 2 ? key : operand)))(site);
};

/** A twin spreads a list over its parameters. */
function parametersFor(type: Shape): Shape[] {
  if (type.is === "tuple") return type.items.slice(0, 12);
  if (type.is === "list") return [maybe(type.of), maybe(type.of)];
  if (type.is === "opaque") return [OPAQUE, OPAQUE];
  return ["tuple", "list"].includes(present(type).is) ? [OTHER, OTHER] : [type];
}

/** A combinator with an action that is written in its call, and so has typed parameters. */
const inline =
  (name: string, form?: Form, ...rest: Term[]): Maker =>
  (site) => {
    const part = site.random.choose([operand, concat(operand, marked(operand))])(site);
    const body = actionBody(site, parametersFor(typeOf(part.term)), form, form && 2);
    return {
      ...part,
      term: call(name, part.term, call("action", body.term), ...rest),
      shape: form ? part.shape : body.type,
    };
  };

const inlineLookup: Maker = (site) => {
  const part = key(site);
  const body = actionBody(site, [TEXT, OTHER], complaint, 2);
  return {
    ...part,
    term: call("lookup", { name: "context" }, part.term, call("action", body.term)),
    shape: OTHER,
  };
};

export function actions({ options }: Site): Kinds {
  const on =
    options.javascript ? 20
    : options.actions ? 1
    : 0;
  return {
    action: [45 * on, anyAction],
    inlineMap: [10 * on, inline("map")],
    inlineFilter: [4 * on, inline("filter", verdict, data("another"))],
    inlineCheck: [4 * on, inline("check", complaint)],
    inlineLookup: [options.contextual ? 5 * on : 0, inlineLookup],
  };
}
