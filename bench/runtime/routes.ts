// Route patterns in the syntax of path-to-regexp 8, parsed into the same tokens as its `parse` gives.
import {
  action,
  after,
  join,
  lazy,
  map,
  multiple,
  or,
  parse,
  string,
  surround,
  token,
  type Parser,
} from "twintype/parsec";

export const ROUTES = [
  "/",
  "/users/:id",
  "/api/v1/orgs/:org/repos/:repo",
  "/repos/:owner/:repo/issues/:number/comments",
  "/files/*path",
  "/posts/:year/:month{/:day}",
  "/download/:file{.:extension}",
  "/health/ready",
];

const escaped = after(string("\\"), token("[^]"));
const quoted = map(multiple(or(token('[^"\\\\]+'), escaped), { min: 1 }), join);
const name = or(
  token("[$_\\p{ID_Start}][$\\u200c\\u200d\\p{ID_Continue}]*", "u"),
  surround(string('"'), quoted, string('"')),
);
const text = map(multiple(or(token("[^:*{}()[\\]+?!\\\\]+"), escaped), { min: 1 }), join);

export const tokens: Parser<unknown[]> = multiple(
  or(
    action(text, (value) => ({ type: "text", value })),
    action(after(string(":"), name), (name) => ({ type: "param", name })),
    action(after(string("*"), name), (name) => ({ type: "wildcard", name })),
    action(
      surround(
        string("{"),
        lazy(() => tokens),
        string("}"),
      ),
      (tokens) => ({ type: "group", tokens }),
    ),
  ),
);

export const parseRoute = (pattern: string): unknown => parse(tokens, pattern);
