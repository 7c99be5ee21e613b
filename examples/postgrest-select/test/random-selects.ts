// Random select strings for the sample database, within what both libraries type alike.
import * as fc from "fast-check";

/** What may be selected from a table: plain items, and `[name and hint, table]` for each relation. */
interface Choices {
  columns: string[];
  relations: [string, TableName][];
}

type TableName = "teams" | "paid_teams" | "users" | "profiles" | "posts" | "comments" | "tags" | "post_tags";

// prettier-ignore
const TABLES: Record<TableName, Choices> = {
  teams: { columns: ["id", "name", "plan", '"seat count"'], relations: [["users", "users"], ["users!team_id", "users"]] },
  paid_teams: { columns: ["id", "name"], relations: [["users", "users"]] },
  users: {
    columns: ["id", "name", "team_id", "initials", "settings", "settings->alerts", "settings->>theme", "settings->>note", "settings->alerts->limit", "settings->alerts->>email", "settings->other"],
    relations: [["teams", "teams"], ["team_id", "teams"], ["users_team_fkey", "teams"], ["paid_teams", "paid_teams"], ["profiles", "profiles"], ["posts!author_id", "posts"], ["posts!posts_editor_fkey", "posts"], ["drafts", "posts"], ["pinned_post", "posts"], ["first_post", "posts"], ["last_post", "posts"]],
  },
  profiles: { columns: ["id", "bio"], relations: [["users", "users"], ["users!id", "users"]] },
  posts: {
    columns: ["id", "title", "editor_id", "extra", "extra->a->0", "extra->a->>b"],
    relations: [["users!author_id", "users"], ["users!posts_editor_fkey", "users"], ["editor_id", "users"], ["comments", "comments"], ["comments_post_fkey", "comments"], ["tags", "tags"], ["tags!post_tags", "tags"], ["post_tags", "post_tags"]],
  },
  comments: { columns: ["id", "body", "likes"], relations: [["posts", "posts"], ["post_id", "posts"], ["comments", "comments"], ["comments!parent_id", "comments"]] },
  tags: { columns: ["id", "label", "aliases"], relations: [["posts", "posts"], ["post_tags", "post_tags"]] },
  post_tags: { columns: ["post_id", "tag_id"], relations: [["posts", "posts"], ["tags", "tags"]] },
};

const CASTS = ["text", "int4", "numeric", "bool", "jsonb", "timestamptz", "_int8", "money"];

/** Stands where an alias is to go. Each gets its own, because the libraries differ on a key that is used twice. */
const ALIAS = "@";

/** A path, a cast or an aggregate. Its alias starts with `computed`, since only the port knows that it may be null. */
const COMPUTED = /^:[^,(]*?(?:->|::|\.)/;

function itemOf(table: TableName, depth: number): fc.Arbitrary<string> {
  const { columns, relations } = TABLES[table];
  const plain = fc.constantFrom(...columns.filter((column) => !column.includes("->")));
  const cast = fc.constantFrom(...CASTS).map((name) => `::${name}`);
  const aggregate = fc.constantFrom(".sum()", ".avg()", ".count()", ".max()::text", ".min()::int4");
  const column = fc.oneof(
    fc.constantFrom(...columns),
    fc.tuple(plain, fc.oneof(cast, aggregate)).map((parts) => parts.join("")),
    fc.constantFrom(...columns, "count", "count()", "count()::text"),
  );
  const aliased = column.map((text) => `${ALIAS}:${text}`);
  if (depth === 0) return aliased;

  const embed = fc.constantFrom(...relations).chain(([name, target]) =>
    fc.tuple(fc.boolean(), fc.nat(3), listOf(target, depth - 1)).map(([isInner, form, list]) => {
      const isSpread = form === 0 && !list.includes("*") && !/^[^@]/.test(list);
      return `${isSpread ? "..." : `${ALIAS}:`}${name}${isInner ? "!inner" : ""}(${list})`;
    }),
  );
  return fc.oneof(aliased, embed);
}

function listOf(table: TableName, depth: number): fc.Arbitrary<string> {
  // The original gives a path that ends in an index the wrong key, so that one always has an alias.
  const named = TABLES[table].columns.filter((column) => !column.endsWith("->0"));
  const first = fc.option(fc.constantFrom("*", ...named), { nil: undefined, freq: 2 });
  const others = fc.array(itemOf(table, depth), { minLength: 1, maxLength: 3 });
  const comma = fc.constantFrom(",", ", ", ",\n\t");
  return fc
    .tuple(first, others, comma)
    .map(([first, others, comma]) => (first ? [first, ...others] : others).join(comma));
}

/** Pairs of a table and a select string. */
export async function randomSelects(seed: number, count: number): Promise<[table: string, text: string][]> {
  const tables = fc.constantFrom(...(Object.keys(TABLES) as TableName[]));
  const select = tables.chain((table) => fc.tuple(fc.constant(table), listOf(table, 2)));
  const samples = await fc.sample(select, { seed, numRuns: count });
  return samples.map(([table, text]) => {
    const aliasAt = (_: string, at: number): string =>
      `${COMPUTED.test(text.slice(at + 1)) ? "computed" : "k"}${at}`;
    return [table, text.replaceAll(ALIAS, aliasAt)];
  });
}
