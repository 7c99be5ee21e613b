import {
  after,
  concat,
  label,
  map,
  multiple,
  node,
  optional,
  or,
  string,
  token,
} from "twintype/parsec";

const name = label(token("[A-Za-z_]\\w*"), "a name");

const parameter = map(
  concat(string(":"), name, optional(string("?"))),
  node("parameter", [null, "name", "optional"]),
);
const wildcard = map(after(string("*"), name), node("wildcard", "name"));
const fixed = label(token("[\\w.~-]+"), "a path segment");

const route = multiple(after(string("/"), or(parameter, wildcard, fixed)), {
  min: 1,
});

export default route;
