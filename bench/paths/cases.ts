export interface Subject {
  name: string;
  type: string;
  /** A path that exists, and the type at its end. */
  path: string;
  value: string;
}

export const subjects: Subject[] = [
  {
    name: "config",
    type: "{ name: string; db: { hosts: { url: string; tls?: { port: number } }[] } }",
    path: "db.hosts.0.tls.port",
    value: "number",
  },
  {
    name: "Node",
    type: `import("estree").Node`,
    path: "body.body.body.argument.left.callee.right.params.0.name",
    value: "string",
  },
  {
    name: "Program",
    type: `import("estree").Program`,
    path: "body.0.body.body.0.expression.left.object.callee.name",
    value: "string",
  },
  {
    name: "HTMLElement",
    type: "HTMLElement",
    path: "parentElement.ownerDocument.body.children.0.shadowRoot.host.scrollTop",
    value: "number",
  },
];

/** A library's way to do a task on the type `T`, with the library imported as `L`. */
interface Entrant {
  name: string;
  module: string;
  type(path: string): string;
}

export interface Task {
  name: string;
  entrants: Entrant[];
  /** Statements that compile only if the entrant gives the right answer. */
  claims(entrant: Entrant, subject: Subject): Claims;
}

interface Claims {
  /** One use on the subject's path. This is what is measured. */
  use: string;
  /** Catches a type that passes by admitting everything. */
  guard: string;
}

const text = (path: string): string => JSON.stringify(path);
const segments = (path: string): string =>
  JSON.stringify(path.split(".").map((key) => (key === "0" ? 0 : key)));

const twintype = { name: "twintype", module: "twintype/types" };
const typeFest = { name: "type-fest", module: "type-fest" };
const hotscript = { name: "hotscript", module: "hotscript" };
const toolbelt = { name: "ts-toolbelt", module: "ts-toolbelt" };

/** Holds when `type` admits the subject's path and refuses one that does not exist. */
function admitsOnlyPaths({ type }: Entrant, { path }: Subject): Claims {
  return {
    use: `const good: ${type(path)} = ${text(path)};`,
    guard: `const bad: "bogus" extends ${type("bogus")} ? "admitted" : "refused" = "refused";`,
  };
}

export const tasks: Task[] = [
  {
    name: "DottedKey",
    entrants: [
      { ...twintype, type: () => "L.DottedKey<T>" },
      // Its default of 5 levels would not reach the end of the paths.
      { ...typeFest, type: () => "L.Paths<T, { maxRecursionDepth: 10 }>" },
      {
        ...typeFest,
        name: "type-fest, no cycles",
        type: () => "L.Paths<T, { maxRecursionDepth: 10; maxCircularDepth: 0 }>",
      },
      { ...hotscript, type: () => "L.Call<L.Objects.AllPaths, T>" },
    ],
    claims: (entrant, subject) =>
      // hotscript writes an index in brackets.
      admitsOnlyPaths(
        entrant,
        entrant.name === "hotscript" ? { ...subject, path: subject.path.replaceAll(".0", "[0]") } : subject,
      ),
  },
  {
    name: "ValidPath",
    entrants: [
      { ...twintype, type: (path) => `L.ValidPath<T, ${text(path)}>` },
      { ...toolbelt, type: (path) => `L.F.AutoPath<T, ${text(path)}>` },
    ],
    claims: admitsOnlyPaths,
  },
  {
    name: "IsPath",
    entrants: [
      { ...twintype, type: (path) => `L.IsPath<T, ${text(path)}>` },
      // It has no test for a path alone, but reads `undefined` from one that does not exist.
      {
        ...toolbelt,
        type: (path) => `([L.O.Path<T, ${segments(path)}>] extends [undefined] ? false : true)`,
      },
    ],
    claims: ({ type }, { path }) => ({
      use: `const good: [${type(path)}] extends [true] ? 1 : 0 = 1;`,
      guard: `const bad: ${type("bogus")} = false;`,
    }),
  },
  {
    name: "Get",
    entrants: [
      { ...twintype, type: (path) => `L.Get<T, ${text(path)}>` },
      { ...typeFest, type: (path) => `L.Get<T, ${text(path)}>` },
      { ...hotscript, type: (path) => `L.Call<L.Objects.Get<${text(path)}>, T>` },
      { ...toolbelt, type: (path) => `L.O.Path<T, ${segments(path)}>` },
    ],
    // Whether `undefined` is added differs by design, so either answer counts.
    claims: ({ type }, { path, value }) => ({
      use: `type Read = ${type(path)};
      const same: [Read, ${value}] extends [${value} | undefined, Read] ? 1 : 0 = 1;`,
      guard: `const known: unknown extends Read ? 0 : 1 = 1;`,
    }),
  },
];
