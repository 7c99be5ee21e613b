// Calls of the helpers and the twins, inside an action.
import { call, script, type Term, termsIn } from "../../description.ts";
import { NUMBER, OTHER, type Shape, TEXT, times } from "../part.ts";
import { blurs, scalar } from "../vague.ts";
import { list, mapTo, number, record, test, tuple } from "./members.ts";
import {
  type Expression,
  expression,
  FIELDS,
  type Form,
  type Forms,
  lambda,
  literal,
  membersOf,
  other,
  type Place,
  type Sort,
  standIn,
  subject,
  TAGS,
  thunk,
  typed,
  variable,
  variableThat,
} from "./place.ts";
import { BOOLEAN, common, itemOf, listOf, maybe, OPAQUE, present, tupleOf } from "./types.ts";

const ANY_KEYS = [0, 1, -1, -2, "0", "length", "toString", ...FIELDS];

/** A key that `at` takes for a value of that type, and the type of what it then gives. */
function keyOf(place: Place, type: Shape): Expression {
  const { site } = place;
  const { chance, choose } = site.random;
  const members = membersOf(present(type.likely ?? type));
  const [key, member] = members.length > 0 && chance(0.85) ? choose(members) : [undefined, OTHER];
  if (type.is === "opaque" && chance(0.85))
    return typed({ ...OPAQUE, likely: member }, scalar(site, key ?? choose(ANY_KEYS), [0, "a"]));
  const { is } = present(type);
  if (is === "dictionary" && chance(0.7)) return other(scalar(site, choose(ANY_KEYS), ["a"]));
  if (key !== undefined && !type.likely)
    return typed(type.is === "maybe" ? maybe(member) : member, { data: key });
  if ((is === "list" || is === "tuple") && chance(0.8))
    return other({ data: choose([0, 0, 1, -1, -2, 3, "length", "0"]) });
  return other(standIn(place, choose(["text", "text", "number"])).term);
}

const at: Form = (place) => {
  const from = subject(place, "object", "tuple", "list", "dictionary", "opaque", "maybe");
  const keys = [keyOf(place, from.type)];
  while (keys.length < 4 && place.site.random.chance(0.25)) keys.push(keyOf(place, keys.at(-1)!.type));
  return typed(keys.at(-1)!.type, call("at", from.term, ...keys.map(({ term }) => term)));
};

/** A value that a helper for that sort takes: it is of that sort, may be absent, or is not known at all. */
function perhaps(place: Place, sort: Sort): Expression {
  const loose = variableThat(place, (type) => type.is === "opaque" || present(type).is === sort);
  return loose && place.site.random.chance(0.7) ? loose : standIn(place, sort);
}

const eachTo =
  (form: Form): Form =>
  (place) => {
    const { chance } = place.site.random;
    const items = chance(0.1) ? tuple([variable(place), expression(place)]) : perhaps(place, "list");
    const body = lambda(place, [itemOf(present(items.type)), ...(chance(0.3) ? [NUMBER] : [])], form);
    return typed(listOf(body.type), call("each", items.term, body.term));
  };

const mapValues: Form = (place) => {
  const object = subject(place, "object", "dictionary", "opaque");
  const value = object.type.is === "opaque" ? OPAQUE : OTHER;
  return other(call("mapValues", object.term, lambda(place, [value, TEXT], expression).term));
};

const otherwise = (place: Place): Expression[] => (place.site.random.chance(0.6) ? [expression(place)] : []);

/** The type of a choice among these. Without a last resort, it may give `undefined` alone. */
const chosen = (branches: readonly Expression[], last: readonly Expression[]): Shape =>
  last.length > 0 ? common([...branches, ...last].map(({ type }) => type)) : OTHER;

const when: Form = (place) => {
  const tested = subject(place, "maybe");
  const ifPresent = lambda(place, [present(tested.type)], expression);
  const last = otherwise(place);
  return typed(chosen([ifPresent], last), call("when", tested.term, ifPresent.term, ...last.map(thunk)));
};

const match: Form = (place) => {
  const { below, chance, choose } = place.site.random;
  const isTest = chance(0.4);
  const tag = isTest ? test(place) : subject(place, "text", "number");
  const branches = times(1 + below(3), () => expression(place));
  const cases = branches.map((branch) => [choose(isTest ? ["true", "false"] : TAGS), thunk(branch)]);
  const last = otherwise(place);
  return typed(
    chosen(branches, last),
    call("match", tag.term, { record: Object.fromEntries(cases) }, ...last.map(thunk)),
  );
};

const collect: Form = (place) => {
  const { below, choose } = place.site.random;
  const keys = times(below(4), () =>
    scalar(place.site, choose([...FIELDS, "left", "right", "operand"]), FIELDS),
  );
  return typed(
    listOf(OTHER),
    call("collect", subject(place, "object", "list", "opaque", "other").term, ...keys),
  );
};

/** One of these helpers, on what those forms make. */
const helper =
  (type: Shape, names: readonly string[], ...operands: Form[]): Form =>
  (place) =>
    typed(type, call(place.site.random.choose(names), ...operands.map((form) => form(place).term)));

const oneOf =
  (...forms: Form[]): Form =>
  (place) =>
    place.site.random.choose(forms)(place);

const like =
  (...wanted: Shape["is"][]): Form =>
  (place) =>
    subject(place, ...wanted);

/** Whether an expression certainly holds a stand-in. A conditional one may not. */
const isParsed = (term: Term): boolean =>
  termsIn(term).some((each) => "variable" in each) &&
  !termsIn(term).some((each) => "source" in each && each.source.includes("?"));

/** On constants alone, a twin gives a real value and no stand-in. */
const twin = (type: Shape, names: readonly string[], argument: Form): Form =>
  helper(type, names, (place) => {
    const made = argument(place);
    return isParsed(made.term) ? made : variable(place);
  });

const several =
  (form: Form): Form =>
  (place) =>
    tuple(times(1 + place.site.random.below(3), () => oneOf(form, form, variable)(place)));

const entry: Form = (place) => tuple([oneOf(variable, literal, at)(place), expression(place)]);
const lists = oneOf(list, like("list", "tuple"));
const objects = like("object", "dictionary", "opaque");
const numeric: Form = (place) =>
  place.site.random.chance(0.4) ? other(number(place, 1)) : perhaps(place, "number");

/** A field that may be absent becomes an optional key. */
export const compact: Form = (place) => {
  const { term, type } = record(place);
  const members = membersOf(type);
  if (!isParsed(term)) return other(call("compact", variable(place).term));
  if (members.some(([, { is }]) => is === "other" || is === "opaque")) return other(call("compact", term));
  const those = (areAbsent: boolean) =>
    Object.fromEntries(
      members.filter(([, { is }]) => (is === "maybe") === areAbsent).map(([key, of]) => [key, present(of)]),
    );
  return typed({ is: "object", fields: those(false), optional: those(true) }, call("compact", term));
};

const ofType: Form = ({ site: { random }, variables }) => {
  const type = random.choose(["number", "#[]", "# | null", "[#, 1]", "{ of: # }", "(value: #) => #"]);
  const { variable } = random.choose(variables).term as { variable: string };
  return other({ call: "ofType", typeArgument: type.replaceAll("#", `(typeof ${variable})`), args: [] });
};

const field = helper(OTHER, ["field"], like("text"), oneOf(ofType, variable));

/** A conditional expression, whose condition the checker cannot know and no parse decides. */
const conditional: Form = (place) =>
  blurs(place.site, 1) ?
    other(script("(on ? $0 : $1)", expression(place).term, expression(place).term))
  : variable(place);

export const HELPERS: Record<Sort | "any", Forms> = {
  text: [
    [2, twin(TEXT, ["join"], lists)],
    [2.5, twin(TEXT, ["camelCase", "pascalCase", "snakeCase", "kebabCase"], like("text", "list"))],
    [1, twin(TEXT, ["kindOf"], expression)],
    [0.4, twin(TEXT, ["toCharacter"], like("text"))],
  ],
  number: [
    [1.5, twin(NUMBER, ["toNumber"], like("text"))],
    [3, helper(NUMBER, ["add", "subtract"], numeric, numeric)],
  ],
  boolean: [
    [2.5, helper(BOOLEAN, ["equals"], like("text", "number"), oneOf(literal, variable, expression))],
    [2, helper(BOOLEAN, ["lessThan", "atMost"], numeric, numeric)],
    [1.5, helper(BOOLEAN, ["both", "either"], expression, expression)],
    [0.8, twin(BOOLEAN, ["negate"], expression)],
    [
      1.2,
      helper(BOOLEAN, ["has"], objects, (place) =>
        place.site.random.chance(0.3) ?
          variable(place)
        : other(scalar(place.site, place.site.random.choose(ANY_KEYS), ["a"])),
      ),
    ],
  ],
  list: [
    [2, eachTo(expression)],
    [1.2, twin(listOf(OTHER), ["flat"], lists)],
    [1, twin(listOf(TEXT), ["keys"], objects)],
    [1, twin(listOf(tupleOf(TEXT, OTHER)), ["entries"], objects)],
    [1, collect],
  ],
  any: [
    [4, at],
    [4, when],
    [3.5, match],
    [1.5, mapValues],
    [1.5, compact],
    [1.5, twin(OTHER, ["merge"], oneOf(several(record), eachTo(record), mapTo(record), lists))],
    [1.5, twin({ is: "dictionary" }, ["toObject"], oneOf(several(entry), eachTo(entry), mapTo(entry)))],
    [0.4, field],
    [0.2, helper(OTHER, ["optionalFields"], field)],
    [0.4, ofType],
    [0.3, twin(OTHER, ["unionOf"], lists)],
    [0.3, twin(OTHER, ["intersectionOf"], lists)],
    [1.5, conditional],
  ],
};
