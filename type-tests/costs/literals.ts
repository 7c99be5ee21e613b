// The literals that the costs are measured on. Each has a word or two of its own, and shares the rest with others, as
// the routes or queries of one application do.
const NOUNS =
  "user org repo issue comment team post order item invoice account project task label file image tag".split(
    " ",
  );

/** Takes nouns in an order that differs for each `index`. */
function nounsFor(index: number): () => string {
  let taken = 0;
  return () => NOUNS[(index * 7 + taken++ * (1 + (index % 5))) % NOUNS.length]!;
}

/** Six segments. */
export function route(index: number): string {
  const noun = nounsFor(index);
  return `/${noun()}s${index}/:${noun()}Id/${noun()}s/:${noun()}${index}/${noun()}s/:id`;
}

export function selector(index: number): string {
  const noun = nounsFor(index);
  return `div.${noun()}${index} > ul#${noun()}-list li:nth-child(${index}) a[href="/${noun()}"], button.${noun()}`;
}

export function signature(index: number): string {
  const noun = nounsFor(index);
  return `function ${noun()}Of${index}(address ${noun()}, uint256 ${noun()}${index}, bytes32[] memory ${noun()}s) view returns (bool)`;
}

/** For the table `posts` of examples/postgrest-select/sample-database.ts. */
export function select(index: number): string {
  const noun = nounsFor(index);
  return `id, ${noun()}${index}:title, editor_id::text, by:users!author_id(id, ${noun()}:name, teams(plan)), comments(body)`;
}

export function message(index: number): string {
  const noun = nounsFor(index);
  return `Hi {name}, ${noun()} ${index} has {count, plural, one {# ${noun()}} other {# ${noun()}s}} since {day, date, short}.`;
}

/** For the tables `users` and `posts`, as in subjects.ts. */
export function query(index: number): { text: string; keys: [user: string, post: string] } {
  const noun = nounsFor(index);
  const [user, post] = [`${noun()}_${index}`, `${noun()}_title`];
  const from = "users u LEFT JOIN posts p ON p.author = u.id";
  const text = `SELECT u.id, u.name AS ${user}, p.title AS ${post} FROM ${from} WHERE u.id > :least LIMIT ${index}`;
  return { text, keys: [user, post] };
}

export function definition(index: number): string {
  const noun = nounsFor(index);
  return `(string | ${index})[] | '${noun()}' | 0 < number <= ${index + 1} | null`;
}

/** The flags of one command. */
export function flags(index: number): string[] {
  const noun = nounsFor(index);
  return ["-p, --port <number>", `--${noun()}-dir${index} <path>`, `--no-${noun()}`, "-n, --dry-run"];
}
