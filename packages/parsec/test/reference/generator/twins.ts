// The shipped twins, and twins of a user's own, over values that suit them and over some that don't.
import { call, code, data, type Term } from "../description.ts";
import { actionBody, apart, verdict } from "./actions/bodies.ts";
import { OPAQUE } from "./actions/types.ts";
import { run, token, word } from "./leaves.ts";
import { any, type Kinds, type Maker, NUMBER, OTHER, type Shape, type Site, TEXT, times } from "./part.ts";
import {
  anySequence,
  concat,
  disguised,
  marked,
  multiple,
  optional,
  or,
  repeated,
  sequence,
  wrap,
} from "./structures.ts";
import { array, blurs, declared, omissible, scalar, union } from "./vague.ts";

/** The type-level sides of the twins below. */
export const TWIN_DECLARATIONS = `
interface IsSmall extends Fn { return: this["arg"] extends 1 | 2 | "a" | "ab" | "1" ? true : false }
interface IsLarge extends Fn { return: this["arg"] extends 1 | 2 | "a" | "ab" | "1" ? false : true }
interface Sized extends Fn { output: "small" | "large"; return: this["arg"] extends 1 | 2 | "a" | "ab" | "1" ? "small" : "large" }
interface Boxed extends Fn { return: Record<"boxed", this["arg"]> }
interface Dashed extends Fn { arg: string; output: string; return: \`-\${this["arg"]}\` }`;

const SMALL: unknown[] = [1, 2, "a", "ab", "1"];

export const ownTwin = (typeArgument: string, source: string, fn: (value: any) => unknown): Term => ({
  call: "twin",
  typeArgument,
  args: [code(source, () => fn)],
});

const IS_SMALL = `[1, 2, "a", "ab", "1"].includes(value)`;
const isSmall = ownTwin("IsSmall", `(value) => ${IS_SMALL}`, (value) => SMALL.includes(value));
const isLarge = ownTwin("IsLarge", `(value) => !${IS_SMALL}`, (value) => !SMALL.includes(value));
/** Its `return` is wrong for a value that the checker knows only as a `number` or a `string`. */
const sized = ownTwin("Sized", `(value) => ${IS_SMALL} ? "small" : "large"`, (value) =>
  SMALL.includes(value) ? "small" : "large",
);
const boxed = ownTwin("Boxed", "(boxed) => ({ boxed })", (boxed) => ({ boxed }));
const dashed = ownTwin("Dashed", "(text) => `-${text}`", (text) => `-${text}`);

const NAMES = ["a", "b", "c", "d", "e", "f", "g", "h", "i", "j", "k", "l", "m", "n"];
const ON_ANY_VALUE = ["keys", "entries", "kindOf", "negate", "camelCase", "snakeCase"];
const CONSTANTS = [7, -1.5, "a", "", true, null, undefined, [1, "b"], [], { k: [1] }];

/** A twin, and the shape of what it gives. */
export type Meaning = readonly [twin: Term, shape: Shape];
export type Meaner = (site: Site, shape: Shape) => Meaning;

function elementOf(shape: Shape, index: number): Shape {
  return (shape.is === "tuple" && shape.items[index]) || OTHER;
}

/** How many elements to read: mostly as many as there are. */
function widthOf({ random }: Site, shape: Shape): number {
  return shape.is === "tuple" && random.chance(0.85) ? shape.items.length : 1 + random.below(4);
}

const pick: Meaner = (site, shape) => {
  const index = site.random.below(widthOf(site, shape));
  return [call("pick", scalar(site, index, [0, 1, 2])), elementOf(shape, index)];
};

const constant: Meaner = (site) => {
  const [value, other] = times(2, () => data(site.random.choose(CONSTANTS)));
  return [call("constant", blurs(site) ? union(site, value!, other!) : value!), OTHER];
};

function tagOf(site: Site): Term {
  const { chance, choose } = site.random;
  const tag = scalar(site, choose(["leaf", "pair", "group"]), ["other"]);
  const fixed = { record: { kind: tag, rank: scalar(site, 1, [2]) } };
  const term = chance(0.75) ? tag : fixed;
  return blurs(site) ? union(site, term, data({ sort: "other" })) : term;
}

const wholeNode: Meaner = (site, shape) => {
  const name = site.random.chance(0.9) ? scalar(site, "value", ["other"]) : undefined;
  const fields = { type: TEXT, ...(name && { value: shape }) };
  return [call("node", tagOf(site), ...omissible(site, name, data(["a"]))), { is: "object", fields }];
};

const node: Meaner = (site, shape) => {
  const names = times(widthOf(site, shape), (index) => (site.random.chance(0.25) ? null : NAMES[index]!));
  const terms = names.map((name) => (name === null ? data(null) : scalar(site, name, ["z"])));
  const list = blurs(site) ? array(...terms) : { list: terms };
  const fields = names.flatMap((name, index) => (name === null ? [] : [[name, elementOf(shape, index)]]));
  return [
    call("node", tagOf(site), ...omissible(site, list, data([null, "z"]))),
    { is: "object", fields: { type: TEXT, ...Object.fromEntries(fields) } },
  ];
};

const named =
  (name: string, shape: Shape): Meaner =>
  () => [{ name }, shape];

const join = named("join", TEXT);
const toNumber = named("toNumber", NUMBER);
const toCharacter = named("toCharacter", TEXT);
const toObject = named("toObject", OTHER);

/** An action as a twin: a tuple is spread over its parameters. */
const action: Meaner = (site, shape) => {
  const width = shape.is === "tuple" || site.random.chance(0.2) ? widthOf(site, shape) : 1;
  const shapes = times(Math.min(width || 1, 12), (index) =>
    shape.is === "tuple" || shape.is === "list" || index > 0 ? elementOf(shape, index) : shape,
  );
  const body = actionBody(
    site,
    shapes.map((likely) => ({ ...OPAQUE, likely })),
  );
  return [apart(body.term), body.type];
};

/** Any twin that suits the shape. */
export const anyMeaning: Meaner = (site, shape) => {
  const inner = shape.is === "maybe" ? shape.of : shape;
  const forLists = inner.is === "tuple" || inner.is === "list" ? 4 : 0.3;
  const meaner = site.random.weighted<Meaner>([
    [forLists, pick],
    [2 * forLists, node],
    [2, wholeNode],
    [1, constant],
    [1.5, join],
    [1, () => [boxed, { is: "object", fields: { boxed: shape } }]],
    [inner.is === "text" ? 0.7 : 0.05, toNumber],
    [inner.is === "text" ? 0.3 : 0.05, toCharacter],
    [0.2, toObject],
    [1, named(site.random.choose(ON_ANY_VALUE), OTHER)],
    [0.5 * forLists, named("flat", { is: "list", of: OTHER })],
    [0.3 * forLists, named("merge", OTHER)],
    [inner.is === "object" ? 2 : 0.1, named("compact", OTHER)],
    [0.2, () => [call(site.random.choose(["foldLeft", "foldRight"]), wholeNode(site, OTHER)[0]), OTHER]],
    [site.options.actions ? 20 : 0, action],
  ]);
  const meaning = meaner(site, shape);
  return blurs(site) ?
      [union(site, meaning[0], site.random.choose([constant, wholeNode])(site, shape)[0]), OTHER]
    : meaning;
};

export const mapped =
  (make: Maker, meaner: Meaner): Maker =>
  (site) => {
    const part = make(site);
    const [twin, shape] = meaner(site, part.shape);
    return { ...part, term: call("map", part.term, twin), shape };
  };

export const number: Maker = mapped(
  token("\\d+(?:\\.\\d+)?(?:e\\d)?", ["1", "2", "3", "0", "12", "007", "1.50", "0.25", "1e0", "2e3"]),
  toNumber,
);
/** The checker knows the value of a number with an exponent only as a `number`. */
export const widened = mapped(token("\\de\\d", ["1e0", "2e0", "2e3"]), toNumber);
const character = mapped(
  token("[\\da-f]{2,6}", ["61", "00e9", "4e2d", "1d12a", "d834", "ffffff"]),
  toCharacter,
);
export const key = token("__proto__|valueOf|length|[a-c]\\d?|\\d", [
  ..."aaaabbcc11",
  "a1",
  "__proto__",
  "valueOf",
  "length",
]);

export const declaredValue: Maker = (site) =>
  mapped(site.random.choose([word, run]), () => [call("constant", declared(site)), OTHER])(site);

export const entries: Maker = (site) => {
  const entry = disguised(concat(site.random.choose([key, key, key, word, run, character]), marked(any)));
  return site.random.choose([repeated(entry), repeated(entry), concat(entry, optional(marked(entry)))])(site);
};

/** What a fold or a row of a precedence table does with the parts of one step. */
export const stepMeaning = (site: Site, width: number): Term =>
  anyMeaning(site, { is: "tuple", items: times(width, () => OTHER) })[0];

function fold(name: "foldLeft" | "foldRight"): Maker {
  return (site) => {
    const { below, choose } = site.random;
    const step = choose([
      any,
      anySequence,
      anySequence,
      or(anySequence, marked(anySequence)),
      optional(anySequence),
    ]);
    const steps = disguised(choose([multiple, multiple, repeated])(disguised(step)));
    const pair = name === "foldLeft" ? concat(any, steps) : concat(steps, marked(any));
    return mapped(disguised(pair), () => [call(name, stepMeaning(site, 2 + below(3))), OTHER])(site);
  };
}

const filtered: Maker = (site) => {
  const { choose } = site.random;
  const reason = scalar(site, choose(["a small one", "another"]), ["other"]);
  const twin =
    site.options.actions ?
      apart(actionBody(site, [OPAQUE], verdict, 1).term)
    : choose([isSmall, isLarge, isLarge]);
  const subject = twin === isSmall ? choose([number, key]) : choose([number, character, any]);
  return wrap("filter", subject, blurs(site) ? union(site, twin, isSmall) : twin, reason)(site);
};

export function twins({ options, random: { choose } }: Site): Kinds {
  const on = options.meanings ? 1 : 0;
  return {
    pick: [2, mapped(anySequence, pick)],
    twin: [8 * on, mapped(disguised(any), anyMeaning)],
    node: [5 * on, mapped(disguised(anySequence), node)],
    number: [2 * on, number],
    character: [0.7 * on, character],
    declared: [options.declared ? 30 : 0, declaredValue],
    dashed: [0.5 * on, mapped(run, () => [dashed, TEXT])],
    sized: [1.5 * on, mapped(choose([widened, number, any]), () => [sized, TEXT])],
    merge: [1.5 * on, mapped(repeated(mapped(any, choose([node, wholeNode]))), named("merge", OTHER))],
    toObject: [3 * on, mapped(disguised(entries), toObject)],
    foldLeft: [2 * on, fold("foldLeft")],
    foldRight: [1.5 * on, fold("foldRight")],
    twinFilter: [2 * on, filtered],
  };
}
