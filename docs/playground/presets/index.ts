import shippedJson from "../../../packages/parsec/src/languages/json/grammar.ts?raw";
import expressions from "./expressions.ts?raw";
import graphql from "./graphql.ts?raw";
import nestedGroups from "./nested-groups.ts?raw";
import routes from "./routes.ts?raw";

/** What the user edits. `grammar` is a module whose default export is a parser. */
export interface Draft {
  grammar: string;
  text: string;
}

/** The source of `twintype/parsec/json`, as a user would have written it. */
const json = shippedJson
  .replace(/^import type .*\n/m, "")
  .replace(/\{\n[^}]*\} from "\.\.\/\.\.\/index\.ts"/, (names) =>
    names.replace(/\s+/g, " ").replace(", }", " }"),
  )
  .replace("../../index.ts", "twintype/parsec")
  .replace(/\/\*\* The type of `json`[^]*/, "export default document;\n");

export const presets: Record<string, Draft> = {
  "Nested groups": { grammar: nestedGroups, text: "(01(2))" },
  JSON: {
    grammar: json,
    text: '{\n  "name": "Ada",\n  "born": 1815,\n  "tags": ["maths", null, true]\n}',
  },
  Expressions: { grammar: expressions, text: "-x ^ 2 + 3 * (y - 1)" },
  Routes: { grammar: routes, text: "/users/:id/files/:version?/*path" },
  GraphQL: {
    grammar: graphql,
    text: "query Film {\n  film(id: 4) {\n    title\n    cast(first: $count) { name }\n  }\n}",
  },
};
