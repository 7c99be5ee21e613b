// What each object utility should do to a list of properties, written as plain functions.
import { isSignature, type Property, type Shell } from "./inputs.ts";

/** The properties under test. */
export const subject: Property[] = [
  { key: "the_id", value: "1", readonly: true },
  { key: "nick", value: "2 | null", optional: true },
  {
    key: "home",
    value: [
      { key: "zip_code", value: "3 | null", readonly: true },
      { key: "city", value: "4", optional: true },
    ],
  },
];

type Change = (properties: Property[]) => Property[];

export interface Edit {
  /** The utility, applied to `$`. */
  use: string;
  /** The alternatives of the result. Most utilities have one. */
  changes: Change[];
  /** Whether a list's elements are readonly before and after. */
  frozen?: [before: boolean, after: boolean];
  /** The result is a plain object, whatever the shell was. */
  plain?: true;
  skip?(shell: Shell): boolean;
}

const each =
  (change: (property: Property) => Partial<Property>): Change =>
  (properties) =>
    properties.map((property) => ({ ...property, ...change(property) }));

const within =
  (inner: Change) =>
  ({ value }: Property): Partial<Property> => ({ value: typeof value === "string" ? value : inner(value) });

const deep = (change: (property: Property) => Partial<Property>): Change =>
  each((property) => ({ ...within(deep(change))(property), ...change(property) }));

const at = (keys: string, change: (property: Property) => Partial<Property>): Change =>
  each((property) => (keys.split(" ").includes(property.key) ? change(property) : {}));

const keep =
  (wanted: (key: string) => boolean): Change =>
  (properties) =>
    properties.filter(({ key }) => wanted(key));

const both =
  (first: Change, second: Change): Change =>
  (properties) =>
    second(first(properties));

const optional = (property: Property) =>
  isSignature(property) ? { value: `${property.value as string} | undefined` } : { optional: true };
const required = () => ({ optional: false });
const frozen = () => ({ readonly: true });
const writable = () => ({ readonly: false });
const forbidden = () => ({ optional: true, readonly: false, value: "never" });
const nonNull = ({ value }: Property) =>
  typeof value === "string" ? { value: value.replace(" | null", "") } : {};

const cases: Record<string, (key: string) => string> = {
  Camel: (key) => key.replace(/_(.)/g, (_, letter: string) => letter.toUpperCase()),
  Pascal: (key) => key.replace(/(?:^|_)(.)/g, (_, letter: string) => letter.toUpperCase()),
  Snake: (key) => key,
  Kebab: (key) => key.replace("_", "-"),
};

const edit = (use: string, change: Change | Change[], more: Partial<Edit> = {}): Edit => ({
  use,
  changes: [change].flat(),
  ...more,
});

const same: Change = (properties) => properties;
const onlyId = both(at("the_id", required), at("nick", forbidden));
const onlyNick = both(at("nick", required), at("the_id", forbidden));
const neither = at("the_id nick", forbidden);
const TWO = `"the_id" | "nick"`;
const isList = ({ kind }: Shell): boolean => kind === "list";
const isNotObject = ({ kind }: Shell): boolean => kind !== undefined;

/** A path does not go into a function, so an edit by path refuses one. */
const byPath = { skip: ({ kind }: Shell) => kind === "function" };

export const edits: Edit[] = [
  edit("Simplify<$>", same),
  edit("SimplifyDeep<$>", same),
  edit(`SetOptional<$, "the_id">`, at("the_id", optional)),
  edit(`SetRequired<$, "nick">`, at("nick", required)),
  edit(`SetReadonly<$, "nick">`, at("nick", frozen)),
  edit(`SetNonNullable<$, "nick">`, at("nick", nonNull)),
  edit(`Writable<$, "the_id">`, at("the_id", writable), { frozen: [true, true] }),
  edit("Writable<$>", each(writable), { frozen: [true, false] }),
  edit("SetOptional<$, any>", each(optional), { skip: isList }),
  edit("SetRequired<$, any>", each(required)),
  edit("SetReadonly<$, any>", each(frozen), { frozen: [false, true] }),
  edit("SetNonNullable<$, any>", each(nonNull)),
  edit("Writable<$, any>", each(writable), { frozen: [true, false] }),
  ...["StrictOmit", "DistributedOmit"].map((name) =>
    edit(
      `${name}<$, "nick">`,
      keep((key) => key !== "nick"),
    ),
  ),
  edit(
    "OmitIndexSignature<$>",
    keep((key) => !key.startsWith("[")),
  ),
  edit(
    `Merge<$, { nick: 5 }>`,
    at("nick", () => ({ value: "5", optional: false })),
  ),
  edit(`RequireAtLeastOne<$, ${TWO}>`, [same, both(at("nick", required), at("the_id", optional))]),
  edit(`RequireExactlyOne<$, ${TWO}>`, [onlyId, onlyNick]),
  edit(`RequireOneOrNone<$, ${TWO}>`, [onlyId, onlyNick, neither]),
  edit(`RequireAllOrNone<$, ${TWO}>`, [at("nick", required), neither]),
  edit("ExclusiveUnion<$>", same),
  edit("DeepPartial<$>", deep(optional)),
  edit("DeepRequired<$>", deep(required)),
  edit("DeepReadonly<$>", deep(frozen), { frozen: [false, true] }),
  edit("DeepWritable<$>", deep(writable), { frozen: [true, false] }),
  edit("DeepNonNullable<$>", deep(nonNull)),
  ...Object.entries(cases).flatMap(([name, recase]) => {
    const rename = (property: Property) => (isSignature(property) ? {} : { key: recase(property.key) });
    return [
      edit(`${name}CasedProperties<$>`, each(rename)),
      edit(`${name}CasedPropertiesDeep<$>`, deep(rename)),
    ];
  }),
  edit(
    `DeepMerge<$, { home: { city: 5 } }>`,
    at("home", within(at("city", () => ({ value: "5", optional: false })))),
    {
      skip: isNotObject,
    },
  ),
  edit(`DeepOmit<$, "home.city">`, at("home", within(keep((key) => key !== "city"))), byPath),
  edit(
    `DeepOmit<{ in: $ }, "in.nick">["in"]`,
    keep((key) => key !== "nick"),
    byPath,
  ),
  edit(`SetRequiredDeep<$, "home.city">`, at("home", within(at("city", required))), byPath),
  edit(`SetNonNullableDeep<$, "home.zip_code">`, at("home", within(at("zip_code", nonNull))), byPath),
  edit(`SetAt<$, "home.city", 5>`, at("home", within(at("city", () => ({ value: "5" })))), byPath),
  edit(
    `DeepPick<$, "nick">`,
    keep((key) => key === "nick"),
    { plain: true, skip: isNotObject },
  ),
  edit(
    `DistributedPick<$, "nick">`,
    keep((key) => key === "nick"),
    { plain: true },
  ),
  edit(
    "PickByValue<$, 1>",
    keep((key) => key === "the_id"),
    { plain: true },
  ),
];
