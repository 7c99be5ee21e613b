import * as p from "twintype/parsec";

const name = p.label(p.token("\\w+"), "a name");
const param = p.action(p.string(":"), name, (_, key) => p.field(key, p.ofType<string>()));
const group = p.action(
  p.string("{"),
  () => route,
  p.string("}"),
  (_, parts) => p.optionalFields(parts),
);
export const route = p.multiple(p.or(p.token("[\\w/.-]+"), param, group));
