import * as p from "twintype/parsec";

const text = p.label(p.token("[\\w/.-]+"), "text");
const name = p.after(p.string(":"), p.label(p.token("\\w+"), "a name"));
const braces = p.surround(p.string("{"), () => route, p.string("}"));

const param = p.action(name, (key) => p.field(key, p.ofType<string>()));
const group = p.action(braces, (parts) => p.optionalFields(parts));
export const route = p.multiple(p.or(text, param, group));
