// The functions of actions, with random bodies.
import { call, code, data, type Term } from "../../description.ts";
import { OTHER, type Shape, type Site } from "../part.ts";
import { HELPERS } from "./helpers.ts";
import { javascript } from "./javascript.ts";
import { MEMBERS, test } from "./members.ts";
import {
  type Expression,
  expression,
  type Form,
  lambda,
  other,
  type Place,
  thunk,
  variable,
} from "./place.ts";
import { results } from "./types.ts";

const ALL_FORMS = [...Object.values(MEMBERS), ...Object.values(HELPERS)].flat();

const compound: Place["compound"] = (outer, sort) => {
  const place = { ...outer, levels: outer.levels - 1 };
  return place.site.random.weighted(sort ? [...MEMBERS[sort], ...HELPERS[sort]] : ALL_FORMS)(place);
};

/** As `compound`, but the first expression that may be of any sort is mostly plain JavaScript. */
function withJavaScript(): Place["compound"] {
  let isDue = true;
  return (place, sort) => {
    if (sort || !isDue || place.site.random.chance(0.25)) return compound(place, sort);
    isDue = false;
    return javascript({ ...place, levels: 1 });
  };
}

const anyBody: Form = (place) => (place.site.random.chance(0.9) ? place.compound(place) : expression(place));

/** The function of an action whose parameters have those types. */
export function actionBody(site: Site, types: readonly Shape[], form = anyBody, levels = 3): Expression {
  const place = {
    site,
    variables: [],
    levels,
    compound: site.options.javascript ? withJavaScript() : compound,
  };
  const made = lambda(place, types, form);
  results.set(made.term, made.type);
  return made;
}

/** An action that was not written where it is used, so that its parameters are opaque. */
export const apart = (body: Term): Term => code("[$0][0]!", (same) => same, call("action", body));

/** The body of an action that gives `true` or `false`. */
export const verdict: Form = (place) => (place.site.options.javascript ? place.compound(place) : test(place));

/** The body of an action that gives the words of a problem for some values. */
export const complaint: Form = (place) => {
  const { chance, choose } = place.site.random;
  const value = variable(place).term;
  const words = thunk(other(call("join", { list: [data("bad '"), value, data("'")] })));
  // The runtime takes any two types to agree, so only types that do are compared.
  const wanted = choose<Term>([
    value,
    data(undefined),
    { call: "ofType", typeArgument: "unknown", args: [] },
  ]);
  if (chance(0.1)) return other(call("match", call("agrees", value, wanted), { record: { false: words } }));
  if (chance(0.5))
    return other(call("match", verdict(place).term, { record: { [choose(["true", "false"])]: words } }));
  const cases = { record: { a: words, c: words, 2: words, abc: thunk(other(data("not abc"))) } };
  return other(call("match", value, cases, ...(chance(0.2) ? [words] : [])));
};

/** An action for a `check` or a `lookup` of any parser. */
export const complaintAction = (site: Site): Term =>
  call("action", actionBody(site, [OTHER], complaint, 1).term);
