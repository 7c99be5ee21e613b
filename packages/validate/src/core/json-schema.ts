import type { Rules } from "./rules.ts";
import { anyOf } from "./words.ts";

export type JsonSchema = Record<string, unknown>;

/** Each target, and the `$schema` that announces it. */
const DIALECTS = {
  "draft-2020-12": "https://json-schema.org/draft/2020-12/schema",
  "draft-07": "http://json-schema.org/draft-07/schema#",
  "openapi-3.0": undefined,
  "openapi-3.1": undefined,
};

export type Target = keyof typeof DIALECTS;

/** A schema that is written once, as a definition. */
export interface Entry {
  /** Stands for the schema, so that its second use finds this entry. */
  readonly identity: object;
  readonly name: string;
  readonly isMerged: boolean;
  /** It is `undefined` while the schema is being described. */
  body?: JsonSchema;
}

/** One place in a conversion to JSON Schema. To change a setting for what lies below, call `of` on a copy. */
export interface Describer {
  readonly side: "input" | "output";
  readonly target: Target;
  /** OpenAPI 3.0 has a dialect of its own. 3.1 has that of 2020-12, and a few more keywords. */
  readonly dialect: "draft-2020-12" | "draft-07" | "openapi-3.0";
  /** Whether the dialect is OpenAPI 3.0. */
  readonly isOpenApi: boolean;
  /** The keys that lead here, for errors. It is `undefined` at the root. */
  readonly path?: readonly (string | number)[];
  /** Set inside an intersection, where the output of an object also has the keys of its partners. */
  readonly isMerged?: boolean;
  /** Set on a strict member of an intersection, which allows the keys of its partners. It holds at this place only. */
  readonly sharesKeys?: boolean;
  /** The keywords that go at the root, after the schema's own. */
  readonly appendix: JsonSchema;
  /** The definitions of the whole conversion, in the order in which they were met. */
  readonly definitions: Entry[];
  /** Describes a part of the schema. `keys` lead to it from this place. Keywords with no value are dropped. */
  of(rules: Rules, ...keys: (string | number)[]): JsonSchema;
  /** Throws, for something that has no counterpart in JSON. */
  refuse(what: string): never;
}

export function describeRoot(root: Rules, side: Describer["side"], target: string): JsonSchema {
  if (!Object.keys(DIALECTS).includes(target)) {
    throw new RangeError(`Expected ${anyOf(Object.keys(DIALECTS))} as the target, found "${target}"`);
  }
  const describer: Describer = {
    side,
    target: target as Target,
    dialect: target === "openapi-3.1" ? "draft-2020-12" : (target as Describer["dialect"]),
    isOpenApi: target === "openapi-3.0",
    appendix: {},
    definitions: [],
    of(rules, ...keys) {
      const sharesKeys = this.sharesKeys === true && keys.length === 0;
      return keywords(
        rules.definition.describe({ ...this, sharesKeys, path: [...(this.path ?? []), ...keys] }),
      );
    },
    refuse(what) {
      throw new TypeError(
        `JSON Schema cannot express ${what}${this.path?.length ? `, at ${this.path.join(".")}` : ""}`,
      );
    },
  };
  return keywords({
    $schema: DIALECTS[describer.target],
    ...root.definition.describe(describer),
    ...describer.appendix,
  });
}

/** Drops the keywords that have no value. */
export function keywords(fields: JsonSchema): JsonSchema {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined));
}

/** States in the schema itself that it accepts more than the validator does. OpenAPI 3.0 has no `$comment`. */
export function approximate(describer: Describer, described: JsonSchema, unchecked: string): JsonSchema {
  const keyword = describer.isOpenApi ? "x-comment" : "$comment";
  return {
    ...described,
    [keyword]: `${described[keyword] ?? "Approximate."} Not checked here: ${unchecked}.`,
  };
}

/** Adds keywords. The older targets ignore whatever stands beside a `$ref`, so there it is wrapped first. */
export function withKeywords(describer: Describer, described: JsonSchema, more: JsonSchema): JsonSchema {
  const mustWrap = "$ref" in described && describer.dialect !== "draft-2020-12";
  return { ...(mustWrap ? { allOf: [described] } : described), ...more };
}

/** OpenAPI 3.0 has no type "null". `nullable` takes effect only beside a type, and the `enum` rules that type out. */
export function describeNull({ isOpenApi }: Describer): JsonSchema {
  return isOpenApi ? { type: "object", nullable: true, enum: [null] } : { type: "null" };
}

/** Describes a part of the schema, and states that the whole accepts less. The part may be a `$ref`. */
export function approximateBy(describer: Describer, rules: Rules, unchecked: string): JsonSchema {
  return approximate(describer, withKeywords(describer, describer.of(rules), {}), unchecked);
}
