// Compares row types with those of @supabase/postgrest-js. Only its types are imported, and nothing is requested.
import { expect, test } from "vitest";
import { check } from "../../../type-tests/harness/index.ts";
import { parseSelect } from "../index.ts";
import { randomSelects } from "./random-selects.ts";

const PRELUDE = `
  import type { UnstableGetResult } from "@supabase/postgrest-js";
  import type { Throw } from "twintype/types";
  import type { CheckedSelect, Json, SelectRow, TableName } from "../../postgrest-select/index.ts";
  import type { Database } from "../../postgrest-select/sample-database.ts";
  type Tables = Database["public"]["Tables"] & Database["public"]["Views"];
  type Ours<T extends TableName<Database>, S extends string> = SelectRow<Database, T, S>;
  type Theirs<T extends keyof Tables, S extends string> =
    UnstableGetResult<Database["public"], Tables[T]["Row"], T, Tables[T]["Relationships"], S, Database["__InternalSupabase"]>;
  type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
  type Passes<T extends TableName<Database>, S extends string, D = Database> =
    S extends CheckedSelect<D, T & TableName<D>, S> ? true : false;
  type HasError<Row> = true extends (Row extends { error: true } ? true
    : Row extends unknown[] ? HasError<Row[number]> : Row extends object ? HasError<Row[keyof Row]> : false) ? true : false;
  // The original drops the null of a path, a cast or an aggregate. These are the keys that such items have below.
  type Computed = \`computed\${number}\` | "alerts" | "theme" | "note" | "limit" | "email" | "other" | "b";
  type NoNull<Value> = Same<Value, Json> extends true ? Exclude<Json, null> : NoNullEach<Value>;
  type NoNullEach<Value> = Value extends Json[] ? Same<Value, Json[]> extends true ? Value : NoNull<Value[number]>[] : Exclude<Value, null>;
  type Blurred<Row> = Json extends Row ? Row
    : { [Key in keyof Row]: Key extends Computed ? NoNull<Row[Key]> : Blurred<Row[Key]> };
  type Version12 = Pick<Database, "public">;
`;

/** The claims, each a type, that are not `true`. */
async function falseClaims(claims: string[]): Promise<string[]> {
  const lines = claims.map((claim, index) => `const claim${index}: true = null! as ${claim};`);
  const source = lines.join("\n") + PRELUDE;
  const compilerOptions = { lib: ["es2023", "dom"] };
  const { diagnostics } = await check("7", source, { workspace: "examples", compilerOptions });
  return diagnostics.map(({ line, message }) => `${claims[line - 1]}: ${message}`);
}

const argumentsOf = (table: string, text: string): string => `<"${table}", ${JSON.stringify(text)}>`;

function agreement([table, text]: string[]): string[] {
  const given = argumentsOf(table!, text!);
  return [`Passes${given}`, `Same<Blurred<Ours${given}>, Blurred<Theirs${given}>>`];
}

const ALIKE = [
  ["users", "*"],
  ["paid_teams", "*, users(*)"],
  ["teams", ' id ,\n\t"seat count", "the plan" : plan '],
  ["users", "id::text, a:id::_text, c:id::record, d:id::ltree, v:id::void"],
  [
    "users",
    "settings->alerts->limit, settings->>theme, settings->>other, computed1:settings->alerts->>limit::int4",
  ],
  ["users", "settings->>theme::text, settings->alerts::json"],
  [
    "comments",
    "count, computed1:likes.sum(), computed2:likes.avg()::text, computed3:likes.min(), computed4:likes::int8.max(), n:likes.count()",
  ],
  ["users", "teams(id), profiles(bio), a:teams!inner(id), b:profiles!inner(bio), c:teams!left(id)"],
  ["posts", "users!author_id(id), e:users!editor_id(id), author_id(name), comments(count)"],
  ["comments", "parent_id(id), comments(id), a:comments!parent_id(id), comments_parent_fkey(id)"],
  ["users", "id, teams(), t:profiles!inner(), karma(), k:karma()"],
  ["users", "...teams(plan), ...profiles!inner(bio), ...posts!author_id(title)"],
  ["comments", "...posts(title, ...users!editor_id(name, teams(plan)))"],
  ["profiles", "...users(*)"],
];

const REFUSED = [
  ...["", "id,", "id title", "id::", "a:", "a:*", "id.total()", "id.sum", "extra->", "extra->>a->b"],
  ...["tags(id", "tags!inner", "tags!(id)", '"id', "...id", "nope", "nope(id)", "tags(nope)", "tags"],
  ...["title(id)", "teams(id)", "users(id)", "users!nope(id)"],
];

/** The differences in the README: a table, a text, and the row that it has here. */
const DIFFERENT = [
  [
    "users",
    "*, team_id(id)",
    "{ id: number; name: string; team_id: { id: number } | null; settings: Tables['users']['Row']['settings'] }",
  ],
  ["tags", "aliases->0", "{ aliases: string | null }"],
  ["posts", "title.max(), n:id::text.count()", "{ max: string | null; n: number }"],
  ["users", "settings->>theme::int4", "{ theme: number | null }"],
  ["users", "settings->theme::text", "{ theme: string | null }"],
  [
    "users",
    "settings->>theme, team_id::text, id.sum()",
    "{ theme: 'dark' | 'light' | null; team_id: string | null; sum: number | null }",
  ],
  ["posts", "extra->>n.sum()", "{ n: number | null }"],
  ["comments", "parent_id!inner(id)", "{ parent_id: { id: number } }"],
  ["posts", "posts_author_fkey(id)", "{ posts_author_fkey: { id: number } }"],
  ["posts", "users!author_id!left(id)", "{ users: { id: number } }"],
  ["posts", "id,\r\ntitle", "{ id: number; title: string }"],
  ["posts", "tags(id), tags(label)", `{ tags: Throw<"'tags' is embedded twice: give one an alias"> }`],
];

/** The original accepts these. */
const REFUSED_ONLY_HERE = [
  ["posts", "tags!nope(id)"],
  ["users", "teams!teams(id)"],
  ["tags", "tag_id(post_id)"],
];

test("chosen texts get the original's row, or are refused by both, or differ as documented", async () => {
  const claims = [
    ...ALIKE.flatMap(agreement),
    ...REFUSED.map((text) => argumentsOf("posts", text)).map(
      (given) => `Same<[Passes${given}, HasError<Theirs${given}>], [false, true]>`,
    ),
    ...DIFFERENT.map(([table, text, row]) => {
      const given = argumentsOf(table!, text!);
      return `Same<[Passes${given}, Ours${given}, Same<Theirs${given}, ${row}>], [true, ${row}, false]>`;
    }),
    ...REFUSED_ONLY_HERE.map(([table, text]) => argumentsOf(table!, text!)).map(
      (given) => `Same<[Passes${given}, HasError<Theirs${given}>], [false, false]>`,
    ),
    `Same<Exclude<CheckedSelect<Version12, "posts", "id, ...tags(label)">, string>, Throw<"1:5: spreading the many rows of 'tags' needs PostgREST 13">>`,
    `Passes<"comments", "...posts(title)", Version12>`,
  ];
  expect(await falseClaims(claims)).toEqual([]);
});

test("random texts parse, and get the original's row", async () => {
  const selects = await randomSelects(Number(process.env["SEED"] ?? 1), 60);
  for (const [, text] of selects) expect(parseSelect(text)).not.toHaveLength(0);
  expect(await falseClaims(selects.flatMap(agreement))).toEqual([]);
});
