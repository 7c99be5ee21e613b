export interface Subject {
  name: string;
  type: string;
  /** A path that exists. It ends at a `string`, unless `value` says otherwise. */
  path: string;
  value?: string;
}

const octokit = `import("@octokit/openapi-types")`;

export const subjects: Subject[] = [
  {
    name: "Octokit schemas",
    type: `${octokit}.components["schemas"]`,
    path: "pull-request.head.repo.owner.login",
  },
  {
    name: "Octokit paths",
    type: `${octokit}.paths`,
    path: "/repos/{owner}/{repo}.get.responses.200.content.application/json.owner.login",
  },
  {
    name: "Stripe customer",
    type: `import("stripe").Stripe.Customer`,
    path: "subscriptions.data.0.items.url",
  },
  {
    name: "Stripe event",
    type: `import("stripe").Stripe.Event`,
    path: "data.object.customer.invoice_prefix",
    value: "string | null",
  },
  { name: "CSS properties", type: `{ hover: import("csstype").Properties }`, path: "hover.color" },
  { name: "HTMLElement", type: "HTMLElement", path: "ownerDocument.body.firstChild.nodeName" },
];

export interface Task {
  name: string;
  /** Statements about the subject `T` that compile only if the library, imported as `L`, gives a right answer. */
  claims(subject: Subject): string;
}

const quote = (text: string): string => JSON.stringify(text);
const holds = (condition: string): string => `true satisfies (${condition} ? true : false);`;
const is = (actual: string, expected: string): string =>
  holds(`L.IsEqual<${actual}, ${expected}> extends true`);

/** Members are worked out only when they are read, so this reads every key at the top, and the whole path. */
const reaches = (result: string, path: string): string =>
  `type Top = (${result})[keyof (${result})];
  ${holds("[L.IsAny<Top>] extends [boolean]")} ${is(`L.IsPath<${result}, ${quote(path)}>`, "true")}`;

const deep = (name: string): Task => ({ name, claims: ({ path }) => reaches(`L.${name}<T>`, path) });

/** A value of `T` fits the result, which makes the compiler compare the two at every depth. */
const admitting = (name: string): Task => ({
  name,
  claims: ({ path }) =>
    `${reaches(`L.${name}<T>`, path)} declare const value: T; value satisfies L.${name}<T>;`,
});

const byPath = (name: string): Task => ({
  name,
  claims: ({ path }) => reaches(`L.${name}<T, ${quote(path)}>`, path),
});

/** An override of the one value at a path. */
const patchOf = (path: string): string =>
  path
    .split(".")
    .reduceRight((inner, key) => (key === "0" ? `${inner}[]` : `{ ${quote(key)}: ${inner} }`), "1");

const firstKeyOf = ({ path }: Subject): string => path.split(".")[0]!;

/** The DOM is an atom to these, and JSON sees nothing of it, so only the keys at the top are read. */
const rebuilding = (name: string): Task => ({
  name,
  claims: () =>
    `type R = L.${name}<T>; ${holds("[L.IsAny<R[keyof R]>, L.IsAny<R>, L.IsNever<R>] extends [boolean, false, false]")}`,
});

export const tasks: Task[] = [
  {
    name: "DottedKey",
    claims: ({ path }) =>
      `${quote(path)} satisfies L.DottedKey<T>; ${is(`Extract<"bogus", L.DottedKey<T>>`, "never")}`,
  },
  {
    name: "DottedKeyByValue",
    claims: (subject) =>
      `type Found = L.DottedKeyByValue<T, {} | null | undefined>;
      ${quote(firstKeyOf(subject))} satisfies Found; ${is(`Extract<"bogus", Found>`, "never")}`,
  },
  {
    name: "Get, ValueAt, ValidPath",
    claims: ({ path, value = "string" }) =>
      `${quote(path)} satisfies L.ValidPath<T, ${quote(path)}>;
      type Read = L.Get<T, ${quote(path)}> | L.ValueAt<T, ${quote(path)}>;
      ${holds(`[Read, L.IsAny<Read>, L.IsNever<Read>] extends [${value} | undefined, false, false]`)}`,
  },
  {
    name: "SetAt",
    claims: ({ path }) =>
      is(`Extract<L.ValueAt<L.SetAt<T, ${quote(path)}, 1>, ${quote(path)}>, number>`, "1"),
  },
  {
    name: "DeepOmit",
    claims: ({ path }) => is(`L.IsPath<L.DeepOmit<T, ${quote(path)}>, ${quote(path)}>`, "false"),
  },
  ...["DeepPick", "SetRequiredDeep", "SetNonNullableDeep"].map(byPath),
  ...["DeepPartial", "DeepReadonly", "SimplifyDeep"].map(admitting),
  ...["DeepRequired", "DeepWritable", "DeepNonNullable"].map(deep),
  {
    name: "DeepMerge",
    claims: ({ path }) => reaches(`L.DeepMerge<T, ${patchOf(path)}>`, path),
  },
  { name: "DeepMerge with itself", claims: () => is("L.DeepMerge<T, T>", "T") },
  {
    name: "DeepMerge with its DeepPartial",
    claims: ({ path }) => reaches("L.DeepMerge<T, L.DeepPartial<T>>", path),
  },
  { name: "Exact", claims: () => "declare const value: T; value satisfies L.Exact<T, L.DeepReadonly<T>>;" },
  ...["Jsonify", "CamelCasedPropertiesDeep"].map(rebuilding),
];
