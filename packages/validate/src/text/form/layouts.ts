// What a schema expects of a form: which names, and which of them are lists or groups of further names.
import { describeRoot } from "../../core/json-schema.ts";
import type { Rules } from "../../core/rules.ts";
import type { FieldRules } from "../../schemas/object.ts";

/** One set of names that a schema may expect. A union has a layout for each branch. */
export interface Layout {
  readonly named: ReadonlyMap<string, Rules>;
  /** The schema of any other name, as in a record. */
  readonly others: Rules | undefined;
}

export interface Expectation {
  /** The schema without its wrappers. Unlike a fallback, it refuses what does not suit it. */
  readonly bare: Rules;
  readonly layouts: readonly Layout[];
  /** The array, tuple or set that it may be. */
  readonly list: Rules | undefined;
  /** Whether it may be a single value, as sent. */
  readonly takesOne: boolean;
  /** Whether it is one of some literal values, and so may be the tag of a union. */
  readonly isLiteral: boolean;
  readonly isLazy: boolean;
}

/** The schema inside a wrapper. `inner` says what input a fallback, `coerce` or `trim` takes, and so hides theirs. */
function wrappedBy({ definition: { kind, parts, inner } }: Rules): Rules | undefined {
  return ["withFallback", "coerce", "tidy"].includes(kind) ? (parts[0] as Rules) : inner?.();
}

/** Every way to take a layout from each list. Of two fields with one name, the first stands for both. */
function combine(these: readonly Layout[], those: readonly Layout[]): Layout[] {
  if (these.length === 0 || those.length === 0) return [...these, ...those];
  return these.flatMap((one) =>
    those.map((other) => ({
      named: new Map([...one.named, ...[...other.named].filter(([name]) => !one.named.has(name))]),
      others: one.others ?? other.others,
    })),
  );
}

/** Only its JSON Schema tells that a schema of another library is a list. */
function isForeignList(rules: Rules): boolean {
  try {
    return describeRoot(rules, "input", "draft-2020-12")["type"] === "array";
  } catch {
    return false;
  }
}

function workOut(rules: Rules): Expectation {
  const { kind, parts } = rules.definition;
  const wrapped = wrappedBy(rules);
  if (wrapped) return kind === "lazy" ? { ...expectationOf(wrapped), isLazy: true } : expectationOf(wrapped);
  const nothing = {
    bare: rules,
    layouts: [],
    list: undefined,
    takesOne: false,
    isLiteral: false,
    isLazy: false,
  };
  switch (kind) {
    case "object":
      return {
        ...nothing,
        layouts: [
          {
            named: parts[0] as FieldRules,
            others: typeof parts[1] === "string" ? undefined : (parts[1] as Rules),
          },
        ],
      };
    case "record":
      return { ...nothing, layouts: [{ named: new Map(), others: parts[1] as Rules }] };
    case "array":
    case "tuple":
    case "set":
      return { ...nothing, list: rules };
    case "union":
    case "intersection": {
      const each = (parts as Rules[]).map(expectationOf);
      const layouts = each.map((part) => part.layouts);
      const isUnion = kind === "union";
      return {
        bare: rules,
        layouts: isUnion ? layouts.flat() : layouts.reduce(combine),
        list: each.find((part) => part.list)?.list,
        takesOne: each[isUnion ? "some" : "every"]((part) => part.takesOne),
        isLiteral: each.every((part) => part.isLiteral),
        isLazy: each.some((part) => part.isLazy),
      };
    }
    case "foreign":
      return isForeignList(rules) ? { ...nothing, list: rules } : { ...nothing, takesOne: true };
    default:
      return { ...nothing, takesOne: true, isLiteral: kind === "literal" };
  }
}

const expectations = /* @__PURE__ */ new WeakMap<Rules, Expectation>();

export function expectationOf(rules: Rules): Expectation {
  if (!expectations.has(rules)) expectations.set(rules, workOut(rules));
  return expectations.get(rules)!;
}

/** The schema of the item at `index` of a list. */
export function itemOf({ definition: { kind, parts } }: Rules, index: number): Rules | undefined {
  if (kind === "foreign") return undefined;
  return (kind === "tuple" ? ((parts[0] as Rules[])[index] ?? parts[1]) : parts[0]) as Rules | undefined;
}
