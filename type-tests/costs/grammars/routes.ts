// Route patterns, such as /users/:id{/*rest}.
import * as p from "twintype/parsec";
const name = p.label(
  p.or(p.token("[A-Za-z_$][\\w$]*"), p.surround(p.string('"'), p.token('[^"]+'), p.string('"'))),
  "a name",
);
const text = p.map(
  p.or(p.token("[^:*{}()\\[\\]+?!\\\\]+"), p.after(p.string("\\"), p.token("."))),
  p.node("text", "value"),
);
const param = p.map(p.after(p.string(":"), name), p.node("param", "name"));
const wildcard = p.map(p.after(p.string("*"), name), p.node("wildcard", "name"));
const group = p.map(
  p.surround(
    p.string("{"),
    p.lazy(() => grammar),
    p.string("}"),
  ),
  p.node("group", "tokens"),
);
export const grammar = p.multiple(p.or(param, wildcard, group, text));
