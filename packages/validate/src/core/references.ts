// The definitions of a JSON Schema: schemas that are written once, and referred to with `$ref`.
import { type Describer, type Entry, type JsonSchema, keywords } from "./json-schema.ts";
import { MAX_DEPTH } from "./walk.ts";

/** The keys that lead from the root to the definitions. */
const HOMES = {
  "draft-2020-12": ["$defs"],
  "draft-07": ["definitions"],
  "openapi-3.0": ["components", "schemas"],
  "openapi-3.1": ["components", "schemas"],
} as const;

function publish(describer: Describer): void {
  const [outer, inner] = HOMES[describer.target];
  const entries = describer.definitions;
  const bodies = Object.fromEntries(entries.map(({ name, body }) => [name, body]));
  const held = inner ? { [inner]: bodies } : bodies;
  describer.appendix[outer] = entries.length > 0 ? held : undefined;
}

/** Runs `describe`. If that throws, the definitions that it began are dropped, so that the conversion can go on. */
function tentatively(describer: Describer, describe: () => JsonSchema): JsonSchema {
  const entries = describer.definitions;
  const before = entries.length;
  try {
    return describe();
  } catch (error) {
    entries.length = before;
    publish(describer);
    throw error;
  }
}

/** Two schemas may share a name if they are described alike, as when a function makes each. */
function checkName(entries: readonly Entry[], { name, body }: Entry): void {
  const text = JSON.stringify(body);
  if (entries.some((other) => other.name === name && other.body && JSON.stringify(other.body) !== text)) {
    throw new TypeError(`Two different schemas are named "${name}"`);
  }
}

/** A `$ref` to the definition of a schema, which `describe` writes if this is its first use. */
export function refer(
  describer: Describer,
  identity: object,
  givenName: string | undefined,
  describe: (describer: Describer, reference: string) => JsonSchema,
): JsonSchema {
  const entries = describer.definitions;
  const referenceTo = ({ name }: Entry): string => `#/${HOMES[describer.target].join("/")}/${name}`;
  const isMerged = describer.isMerged === true || describer.sharesKeys === true;
  let entry = entries.find((known) => known.identity === identity && known.isMerged === isMerged);
  if (!entry) {
    if (entries.filter(({ body }) => !body).length >= MAX_DEPTH) {
      describer.refuse("a lazy() that makes new schemas without end");
    }
    // Inside an intersection an object allows more keys, so there it needs a definition of its own.
    const name = `${givenName ?? `schema${entries.length + 1}`}${isMerged ? ".open" : ""}`;
    entry = { identity, name, isMerged };
    entries.push(entry);
    entry.body = keywords(describe({ ...describer, path: describer.path ?? [] }, referenceTo(entry)));
    checkName(entries, entry);
    publish(describer);
  }
  return { $ref: referenceTo(entry) };
}

class Inexpressible extends Error {}

/** What `describe` gives, or an empty schema where it would refuse. */
export function describeOrNothing(
  describer: Describer,
  describe: (describer: Describer) => JsonSchema,
): JsonSchema {
  const refuse = (): never => {
    throw new Inexpressible();
  };
  try {
    return tentatively(describer, () => describe({ ...describer, refuse }));
  } catch (error) {
    if (error instanceof Inexpressible) return {};
    throw error;
  }
}
