import expressRoutes from "../../../examples/express-routes/grammar.ts?raw";
import route from "../../../scripts/start/grammar.ts?raw";
import type { Draft } from "../draft.ts";
import blank from "./blank.ts?raw";
import expressions from "./expressions.ts?raw";
import graphql from "./graphql.ts?raw";
import json from "./json.ts?raw";
import selection from "./selection.ts?raw";

/** Drafts are stored under these names, so none may be renamed or removed. */
export const presets: Record<string, Draft> = {
  Route: {
    grammar: `${route}\nexport default route;\n`,
    text: "/users/:id{/:tab}",
  },
  Selection: {
    grammar: selection,
    text: "name, born as year, address { city }",
  },
  JSON: {
    grammar: json,
    text: '{\n  "name": "Ada",\n  "born": 1815,\n  "tags": ["maths", null, true]\n}',
  },
  Expressions: { grammar: expressions, text: "-x ^ 2 + 3 * (y - 1)" },
  "Express routes": {
    grammar: `${expressRoutes}\nexport default pattern;\n`,
    text: '/:"user-id"/files{/*path}',
  },
  GraphQL: {
    grammar: graphql,
    text: "query Film {\n  film(id: 4) {\n    title\n    cast(first: $count) { name }\n  }\n}",
  },
  Blank: { grammar: blank, text: "" },
};
