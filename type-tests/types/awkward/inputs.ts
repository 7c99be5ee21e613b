// The shared table of awkward inputs. Each is a *shell*: a way for an object to carry properties that is easily lost
// or mistaken. A utility is tested by putting known properties in each shell.

export interface Property {
  /** A name, or an index signature such as `[key: string]`. */
  key: string;
  /** A type, or the properties of a nested object. */
  value: string | Property[];
  optional?: boolean;
  readonly?: boolean;
}

export interface Shell {
  name: string;
  /** What it declares beside the properties under test. */
  own?: Property[];
  /** The type, from the text of its properties. A list is told whether its elements are readonly. */
  wrap(members: string, frozen: boolean): string;
  kind?: "list" | "function";
  /** Writes the input as a declaration of this sort, and not as a type literal. */
  declared?: "class" | "interface";
}

export const isSignature = ({ key }: Property): boolean => key.startsWith("[");

export function print(properties: Property[]): string {
  const line = (each: Property): string => {
    const value = typeof each.value === "string" ? each.value : `{ ${print(each.value)} }`;
    const key = isSignature(each) ? each.key : `"${each.key}"${each.optional ? "?" : ""}`;
    return `${each.readonly ? "readonly " : ""}${key}: ${value};`;
  };
  return properties.map(line).join(" ");
}

const literal = (members: string): string => `{ ${members} }`;
const list = (items: string) => (members: string, frozen: boolean) =>
  `${frozen ? "readonly " : ""}${items} & { ${members} }`;

const errorLike: Property[] = [
  { key: "name", value: "string" },
  { key: "message", value: "string" },
  { key: "stack", value: "string", optional: true },
];

export const shells: Shell[] = [
  { name: "a plain object", wrap: literal },
  { name: "a brand", wrap: (members) => `T.Brand<{ ${members} }, "A">` },
  { name: "a class", wrap: literal, declared: "class" },
  { name: "a function", kind: "function", wrap: (members) => `{ (x: 1): 2; ${members} }` },
  { name: "overloads", kind: "function", wrap: (members) => `{ (x: 1): 2; (this: Date): 3; ${members} }` },
  { name: "a constructor", kind: "function", wrap: (members) => `{ new (x: 1): Date; ${members} }` },
  { name: "an array", kind: "list", wrap: list("boolean[]") },
  { name: "a tuple", kind: "list", wrap: list("[true, ...true[]]") },
  { name: "a branded array", kind: "list", wrap: (...args) => `T.Brand<${list("boolean[]")(...args)}, "A">` },
  { name: "a record", wrap: literal, own: [{ key: "[key: `x${number}`]", value: "boolean" }] },
  { name: "error-like data", wrap: literal, own: errorLike },
  { name: "an error-like interface", wrap: literal, own: errorLike, declared: "interface" },
  {
    name: "data with every key of an error",
    wrap: literal,
    own: [...errorLike, { key: "cause", value: "string", optional: true }],
  },
];

/** What has no properties to change. Every utility gives these back as they are. */
export const atoms: string[] = [
  "any",
  "unknown",
  "never",
  "string | 1",
  `T.Brand<string, "Id">`,
  "number & { unit: 1 }",
  "<X>(x: X) => X",
];

/** What the deep utilities also leave whole. */
export const builtIns: string[] = [
  "Date",
  "Error",
  "AggregateError",
  "Promise<{ a_b?: 1 }>",
  "Uint8Array",
  "typeof Date",
  "{ <X>(x: X): X; a_b?: 1 }",
];
