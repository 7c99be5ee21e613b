// Actions: arrow functions with random bodies, made of their parameters, literals, the helpers and the twins.
import { call, type Code, code, data, doubtful, type Term, termsIn } from "../description.ts";
import { OTHER, type Shape, type Site, TEXT, times } from "./part.ts";
import { blurs, scalar } from "./vague.ts";

interface Expression {
  readonly term: Term;
  readonly shape: Shape;
}

/** A place in the body of an action. */
interface Place {
  readonly site: Site;
  readonly variables: readonly Expression[];
  /** How many more levels of expression may nest here. */
  readonly levels: number;
}

type Form = (place: Place) => Expression;

const LITERALS = ["a", "ab", "", "1", 0, 1, -2, true, false, null, undefined];
const FIELDS = ["a", "b", "c", "type", "value"];
const TAGS = ["a", "b", "ab", "1", "leaf", "pair", "true", "false"];

const other = (term: Term): Expression => ({ term, shape: OTHER });
const thunk = (body: Expression): Term => ({ parameters: [], body: body.term });

/** An arrow function, with a parameter for each shape. */
function lambda(place: Place, shapes: readonly Shape[], form: Form): Expression {
  const parameters = shapes.map((_, index) => `v${place.variables.length + index}`);
  const added = shapes.map((shape, index) => ({ term: { variable: parameters[index]! }, shape }));
  const body = form({ ...place, variables: [...place.variables, ...added] });
  return { term: { parameters, body: body.term }, shape: body.shape };
}

const variable: Form = ({ site: { random }, variables }) =>
  random.chance(0.3) ? variables.at(-1)! : random.choose(variables);

const literal: Form = ({ site }) => {
  const value = site.random.choose(LITERALS);
  return typeof value === "string" ? { term: scalar(site, value, TAGS), shape: TEXT } : other(data(value));
};

/** Mostly a variable of one of those shapes, if there is one. Otherwise any expression. */
function subject(place: Place, ...wanted: Shape["is"][]): Expression {
  const { chance, choose } = place.site.random;
  const fitting = place.variables.filter(({ shape }) => wanted.includes(shape.is));
  if (fitting.length > 0 && chance(0.75)) return choose(fitting);
  return chance(0.5) ? variable(place) : expression(place);
}

const record: Form = (place) => {
  const { below } = place.site.random;
  const from = below(FIELDS.length);
  const fields = times(
    1 + below(3),
    (index) => [FIELDS[(from + index) % FIELDS.length]!, expression(place)] as const,
  );
  return {
    term: { record: Object.fromEntries(fields.map(([key, { term }]) => [key, term])) },
    shape: { is: "object", fields: Object.fromEntries(fields.map(([key, { shape }]) => [key, shape])) },
  };
};

function listOf(items: readonly Expression[]): Expression {
  return {
    term: { list: items.map(({ term }) => term) },
    shape: { is: "tuple", items: items.map(({ shape }) => shape) },
  };
}

const list: Form = (place) => listOf(times(place.site.random.below(4), () => expression(place)));

/** A key that a value of that shape is likely to have, and the shape of that member. */
function keyOf(place: Place, shape: Shape): Expression {
  const { site } = place;
  const { below, chance, choose } = site.random;
  if (chance(0.15)) return other(subject(place, "text", "number").term);
  if (shape.is === "maybe") return keyOf(place, shape.of);
  if (shape.is === "object" && chance(0.9)) {
    const [key, member] = choose(Object.entries(shape.fields));
    return { term: scalar(site, key, FIELDS), shape: member };
  }
  if (shape.is === "tuple" && shape.items.length > 0 && chance(0.8)) {
    const index = below(shape.items.length);
    return {
      term: scalar(site, chance(0.8) ? index : index - shape.items.length, [0, 1]),
      shape: shape.items[index]!,
    };
  }
  const key =
    shape.is === "list" ?
      choose([0, 0, 1, -1, -2, 3, "length", "0"])
    : choose([0, 1, -1, "length", "toString", ...FIELDS]);
  return other(scalar(site, key, [0]));
}

const at: Form = (place) => {
  const from = subject(place, "object", "tuple", "list");
  const keys = [keyOf(place, from.shape)];
  if (place.site.random.chance(0.25)) keys.push(keyOf(place, keys[0]!.shape));
  return {
    term: doubtful(call("at", from.term, ...keys.map(({ term }) => term))),
    shape: keys.at(-1)!.shape,
  };
};

function eachOf(place: Place, form: Form): Expression {
  const items = subject(place, "list", "tuple");
  const body = lambda(place, [items.shape.is === "list" ? items.shape.of : OTHER], form);
  return { term: doubtful(call("each", items.term, body.term)), shape: { is: "list", of: body.shape } };
}

const otherwise = (place: Place): Term[] => (place.site.random.chance(0.6) ? [thunk(expression(place))] : []);

const when: Form = (place) => {
  const tested = subject(place, "maybe");
  const present = lambda(place, [tested.shape.is === "maybe" ? tested.shape.of : tested.shape], expression);
  return other(call("when", tested.term, present.term, ...otherwise(place)));
};

const equals: Form = (place) =>
  other(
    call(
      "equals",
      subject(place, "text", "number").term,
      place.site.random.choose([literal, variable, expression])(place).term,
    ),
  );

const match: Form = (place) => {
  const { below, chance, choose } = place.site.random;
  const isTest = chance(0.3);
  const tag = isTest ? equals(place) : subject(place, "text", "number");
  const cases = times(1 + below(3), () => [
    choose(isTest ? ["true", "false"] : TAGS),
    thunk(expression(place)),
  ]);
  return other(call("match", tag.term, { record: Object.fromEntries(cases) }, ...otherwise(place)));
};

const collect: Form = (place) => {
  const { below, choose } = place.site.random;
  const keys = times(below(4), () =>
    scalar(place.site, choose([...FIELDS, "left", "right", "operand"]), FIELDS),
  );
  return {
    term: call("collect", subject(place, "object", "list", "other").term, ...keys),
    shape: { is: "list", of: OTHER },
  };
};

const entry: Form = (place) =>
  listOf([place.site.random.choose([variable, literal, at])(place), expression(place)]);

/** A twin, called inside the body on a value that mostly suits it. */
const twinCall: Form = (place) => {
  const { below, choose } = place.site.random;
  const several = (form: Form) => listOf(times(1 + below(3), () => choose([form, form, variable])(place)));
  const lists = () => choose([list, (place: Place) => subject(place, "list", "tuple")])(place);
  const calls: (readonly [name: string, argument: () => Expression, shape: Shape])[] = [
    ["join", lists, TEXT],
    ["flat", lists, { is: "list", of: OTHER }],
    ["merge", () => choose([several(record), eachOf(place, record), lists()]), OTHER],
    ["compact", () => record(place), OTHER],
    ["toObject", () => choose([several(entry), eachOf(place, entry)]), OTHER],
    [choose(["toNumber", "toCharacter"]), () => subject(place, "text"), OTHER],
  ];
  const [name, argument, shape] = choose(calls);
  const { term } = argument();
  // On constants alone these give an ordinary object type, to which the compiler would reduce another branch.
  const isPlainObject = shape === OTHER && !termsIn(term).some((each) => "variable" in each);
  return { term: call(name, isPlainObject ? variable(place).term : term), shape };
};

const field: Form = (place) => {
  const type: Term = { call: "ofType", typeArgument: "number", args: [] };
  const one = call("field", subject(place, "text").term, type);
  return other(place.site.random.chance(0.3) ? call("optionalFields", one) : one);
};

/** A conditional expression, whose condition the checker cannot know. */
const conditional: Form = (place) =>
  other(code("(on ? $0 : $1)", (first) => first, expression(place).term, expression(place).term));

/** JavaScript's own operators, which the checker can follow only as far as their types go. */
const operator: Form = (place) => {
  const [source, make] = place.site.random.choose<[string, Code["make"]]>([
    ["($0 ?? $1)", (one, other) => one ?? other],
    ["($0 || $1)", (one, other) => one || other],
    ["($0 && $1)", (one, other) => one && other],
    ["($0 ? $1 : 0)", (one, other) => (one ? other : 0)],
  ]);
  return other(doubtful(code(source, make, variable(place).term, expression(place).term)));
};

/** A test that narrows a variable, which its first branch then uses. */
const narrowing: Form = (place) => {
  const [test, holds] = place.site.random.choose<[string, (value: unknown) => boolean]>([
    ["$0 === null", (value) => value === null],
    ["$0 === undefined", (value) => value === undefined],
    ["$0 == null", (value) => value === null || value === undefined],
    ["!$0", (value) => !value],
    ['typeof $0 === "string"', (value) => typeof value === "string"],
    ['typeof $0 === "object"', (value) => typeof value === "object"],
    ["Array.isArray($0)", Array.isArray],
  ]);
  const tested = variable(place);
  const use = expression({ ...place, variables: place.variables.map(() => tested) });
  const choose: Code["make"] = (value, yes, no) => (holds(value) ? yes : no);
  return other(doubtful(code(`(${test} ? $1 : $2)`, choose, tested.term, use.term, expression(place).term)));
};

const template: Form = (place) =>
  other(doubtful(code("`<${$0}>`", (text) => `<${text}>`, call("join", expression(place).term))));

const helper: Form = (place) => {
  const { choose } = place.site.random;
  const value = () => variable(place).term;
  const number = () => call("toNumber", value());
  const twins = ["keys", "entries", "kindOf", "negate", "camelCase", "pascalCase", "snakeCase", "kebabCase"];
  return other(
    choose([
      () => call(choose(twins), value()),
      () => call(choose(twins), value()),
      () => call(choose(["has", "both", "either"]), value(), expression(place).term),
      () => call(choose(["add", "subtract", "lessThan", "atMost"]), number(), number()),
      () => call("mapValues", value(), lambda(place, [OTHER, TEXT], expression).term),
      () => call("kindOf", call("unionOf", value())),
    ])(),
  );
};

const compound: Form = (outer) => {
  const place = { ...outer, levels: outer.levels - 1 };
  return place.site.random.weighted<Form>([
    [6, record],
    [3, list],
    [4, at],
    [3, (place) => eachOf(place, expression)],
    [2.5, when],
    [2.5, match],
    [0.7, equals],
    [1.5, collect],
    [7, twinCall],
    [0.5, field],
    [4, helper],
    [1, operator],
    [1, narrowing],
    [0.3, template],
    [blurs(place.site, 1) ? 2 : 0, conditional],
  ])(place);
};

const expression: Form = (place) => {
  const { chance } = place.site.random;
  if (place.levels > 0 && chance(0.55)) return compound(place);
  return chance(0.8) ? variable(place) : literal(place);
};

/** The arrow function of an action whose parameters have those shapes, and the shape of its result. */
export function actionBody(site: Site, shapes: readonly Shape[]): Expression {
  return lambda({ site, variables: [], levels: 3 }, shapes, site.random.chance(0.9) ? compound : expression);
}

/** An action that gives the words of a problem for some values of its first parameter. */
export function complaintAction(site: Site): Term {
  const name: Term = { variable: "name" };
  const words: Term = { parameters: [], body: call("join", { list: [data("bad name '"), name, data("'")] }) };
  const cases = { record: { a: words, c: words, 2: words, abc: { parameters: [], body: data("not abc") } } };
  // Only of a value and itself does the checker say what the runtime does.
  const agreed = call("match", call("agrees", name, name), { record: { false: words } }, thunk(other(name)));
  return call("action", {
    parameters: ["name"],
    body: call(
      "match",
      site.random.chance(0.1) ? agreed : name,
      cases,
      ...(site.random.chance(0.2) ? [words] : []),
    ),
  });
}

/** An action that gives `true` or `false`. */
export function verdictAction(site: Site): Term {
  const test = call("equals", { variable: "value" }, data(site.random.choose(["a", "1", 1, undefined])));
  const negated = call(
    "match",
    test,
    { record: { true: thunk(other(data(false))) } },
    thunk(other(data(true))),
  );
  return call("action", { parameters: ["value"], body: site.random.chance(0.3) ? test : negated });
}
