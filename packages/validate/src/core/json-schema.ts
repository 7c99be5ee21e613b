import type { Rules } from "./rules.ts";

export type JsonSchema = Record<string, unknown>;

/** The state of one conversion to JSON Schema. */
export interface Describer {
  readonly side: "input" | "output";
  readonly isDraft7: boolean;
  /** The schemas that are written once and referred to, by their place in `definitions`. */
  readonly shared: Rules[];
  readonly definitions: JsonSchema;
  /** Describes a part of the schema in hand. `key` is where it stands, for errors. */
  of(rules: Rules, key?: string | number): JsonSchema;
  /** Throws, for something that has no counterpart in JSON. */
  refuse(what: string): never;
}

const DIALECTS: Record<string, unknown> = {
  "draft-2020-12": "https://json-schema.org/draft/2020-12/schema",
  "draft-07": "http://json-schema.org/draft-07/schema#",
};

export function describeRoot(root: Rules, side: Describer["side"], target: string): JsonSchema {
  const $schema = DIALECTS[target];
  if (typeof $schema !== "string") {
    throw new RangeError(`Expected the target "draft-2020-12" or "draft-07", found "${target}"`);
  }
  const path: (string | number)[] = [];
  const describer: Describer = {
    side,
    isDraft7: target === "draft-07",
    shared: [],
    definitions: {},
    of(rules, key) {
      if (key !== undefined) path.push(key);
      const described = rules.definition.describe(describer);
      if (key !== undefined) path.pop();
      return described;
    },
    refuse(what) {
      throw new TypeError(
        `JSON Schema cannot express ${what}${path.length > 0 ? `, at ${path.join(".")}` : ""}`,
      );
    },
  };
  const described = { $schema, ...describer.of(root) };
  const home = describer.isDraft7 ? "definitions" : "$defs";
  return describer.shared.length > 0 ? { ...described, [home]: describer.definitions } : described;
}

/** Drops the keywords that have no value. */
export function keywords(fields: JsonSchema): JsonSchema {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined));
}

/** States in the schema itself that it accepts more than the validator does. */
export function approximate(described: JsonSchema, unchecked: string): JsonSchema {
  const earlier = described["$comment"] ?? "Approximate.";
  return { ...described, $comment: `${earlier} Not checked here: ${unchecked}.` };
}
