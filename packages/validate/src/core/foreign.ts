// A Standard Schema of another library, as a member of one of ours.
import type { Issue } from "./issues.ts";
import { journalOf } from "./journal.ts";
import { approximate, type Describer, type JsonSchema } from "./json-schema.ts";
import { refer } from "./references.ts";
import { createSchema, type Rules, rulesOf } from "./rules.ts";
import type { AnySchema, MemberSchema } from "./schema.ts";
import { isFull } from "./walk.ts";
import { sortOf } from "./words.ts";

interface ForeignIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

interface ForeignVerdict {
  readonly value?: unknown;
  readonly issues?: readonly ForeignIssue[] | undefined;
}

interface Standard {
  readonly vendor: string;
  validate(value: unknown): ForeignVerdict | Promise<ForeignVerdict>;
  readonly jsonSchema?: Record<Describer["side"], (options: { readonly target: string }) => JsonSchema>;
}

function issueOf({ message, path = [] }: ForeignIssue, vendor: string): Issue {
  const keys = Array.from(path, (step) => (typeof step === "object" && step !== null ? step.key : step));
  const shown = keys.map((key) => (typeof key === "number" ? key : String(key)));
  return { message, path: shown, code: "custom", params: { vendor }, custom: true };
}

/** Its references start from its own root, so if it has any, it becomes a definition and they start from there. */
function describeForeign(describer: Describer, standard: Standard): JsonSchema {
  const { jsonSchema, vendor } = standard;
  if (!jsonSchema) return approximate(describer, {}, `a schema of ${vendor}`);
  const { $schema: _dialect, ...described } = jsonSchema[describer.side]({ target: describer.dialect });
  const text = JSON.stringify(described);
  if (!text.includes('"$ref":"#')) return described;
  return refer(describer, standard, undefined, (_inside, home) =>
    JSON.parse(text, (key, part) =>
      key === "$ref" && typeof part === "string" ? part.replace(/^#/, home) : part,
    ),
  );
}

function adopt(standard: Standard): Rules {
  const names = [`a value for ${standard.vendor}`];
  const samples = new Map<null | undefined, ForeignVerdict>();

  /** The interface does not say if a schema is optional or nullable, so it is asked, once. */
  function sample(value: null | undefined): ForeignVerdict {
    if (!samples.has(value)) {
      // A schema that waits or throws is taken to allow the value. It has its say when the data has one.
      samples.set(value, { value });
      try {
        const verdict = standard.validate(value);
        if (verdict instanceof Promise) verdict.catch(() => {});
        else samples.set(value, verdict);
      } catch {
        // As above.
      }
    }
    return samples.get(value)!;
  }

  return createSchema<AnySchema>({
    kind: "foreign",
    parts: [standard],
    runsOnce: true,
    names: () => names,
    fits: (value) => (value !== null && value !== undefined) || !sample(value).issues,
    absence() {
      const { value, issues } = sample(undefined);
      if (issues) return undefined;
      return value === undefined ? "kept" : "filled";
    },
    run(value, walk) {
      const answer =
        walk.journal ? walk.journal.wait(() => standard.validate(value)) : standard.validate(value);
      if (answer instanceof Promise) {
        // Nobody will wait for it, and its rejection must not end the process.
        answer.catch(() => {});
        journalOf(walk);
      }
      const verdict = answer as ForeignVerdict | undefined;
      if (!verdict?.issues) return verdict?.value;
      // A refusal counts even if it lists no issue.
      for (const issue of verdict.issues.length > 0 ? verdict.issues : [{ message: "Is not valid" }]) {
        if (!isFull(walk)) walk.issues.push(issueOf(issue, standard.vendor));
      }
      return undefined;
    },
    describe: (describer) => describeForeign(describer, standard),
  })["~rules"];
}

/** Each schema is adopted once, so that its uses share one definition in JSON Schema. */
const adopted = /* @__PURE__ */ new WeakMap<object, Rules>();

/** The rules of an argument that may be a schema of any library. `role` names the argument in the error. */
export function rulesOfMember(schema: MemberSchema, role?: string): Rules {
  if ((schema as AnySchema | undefined)?.["~rules"]) return rulesOf(schema as AnySchema);
  const standard = (schema as { readonly "~standard"?: Standard } | undefined)?.["~standard"];
  if (typeof standard?.validate !== "function") return rulesOf(schema as AnySchema, role);
  if (!adopted.has(schema)) adopted.set(schema, adopt(standard));
  return adopted.get(schema)!;
}

/** The rules of an argument that must be an array of schemas. */
export function rulesOfEach(schemas: readonly MemberSchema[]): Rules[] {
  if (!Array.isArray(schemas)) throw new TypeError(`Expected an array of schemas, found ${sortOf(schemas)}`);
  return Array.from(schemas, (schema, index) => rulesOfMember(schema, `item ${index}`));
}
