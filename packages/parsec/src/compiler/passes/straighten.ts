// Rewrites a grammar so that fewer of its choices overlap. The result has the same values and errors *provided that none of
// its choices remembers*: a text then has at most one parse, so the order of arms does not matter. Otherwise it is of no use.
import { charactersIn } from "../automaton/characters.ts";
import { type Expression, type Form, reachedFrom } from "../automaton/expression.ts";
import { findNullable } from "./find-nullable.ts";
import { isLazy, lazyTargetsIn } from "./find-recursion.ts";
import { readPatterns } from "./read-patterns/index.ts";
import { createWork } from "./work.ts";

function copyOf(root: Expression): Expression {
  const copies = new Map([...reachedFrom(root)].map((each) => [each, { ...each, parts: [...each.parts] }]));
  for (const { parts } of copies.values()) parts.forEach((part, index) => (parts[index] = copies.get(part)!));
  return copies.get(root)!;
}

/** Expressions that are sure to match alike have one key. */
function keyOf(expression: Expression): unknown {
  if (expression.kind === "string") return `'${expression.text}`;
  if (expression.kind === "token") return `/${expression.source}/${expression.flags}`;
  return isLazy(expression) ? expression.parts[0] : expression;
}

/** With one parse at most, an `atomic` matters only if its first match may be an empty one that shuts a longer one out. */
function idleAtomicsIn(root: Expression): Expression[] {
  const atomics = [...reachedFrom(root)].filter(({ kind }) => kind === "atomic");
  if (atomics.length === 0) return [];
  const work = createWork(new Map([["", root]]), "runtime");
  readPatterns(work);
  findNullable(work);
  const hasEarlyEmpty = ({ kind, parts }: Expression): boolean =>
    kind === "or" && parts.slice(0, -1).some((arm) => work.nullable.has(arm));
  return atomics.filter((atomic) => ![...reachedFrom(atomic)].some(hasEarlyEmpty));
}

class Straightener {
  /** The rules that count towards the depth, which must stay whole. */
  readonly #counted: Set<Expression>;

  constructor(root: Expression) {
    this.#counted = new Set(lazyTargetsIn(reachedFrom(root)));
  }

  /** In `or(x, not(c))`, where `x` starts with the character `c`, the `not` only steers: it is never the furthest failure. */
  softenGuard({ parts }: Expression): void {
    const guard = parts.at(-1)!;
    const refused = guard.kind === "not" && !this.#counted.has(guard) ? guard.parts[0] : undefined;
    if (refused?.kind !== "string" || refused.text.length !== 1) return;
    if (!parts.some((arm) => this.#startsWith(arm, refused))) return;
    const units = charactersIn(refused.text);
    parts[parts.length - 1] = create(guard, {
      kind: "peek",
      class: { units, pairs: "none" },
      isNegated: true,
    });
  }

  /** Left factoring: the arms that start with the same head become one, which reads it once. */
  factor(choice: Expression): void {
    const arms =
      this.#sharedHeadOf(choice.parts) ? [...choice.parts] : choice.parts.flatMap((arm) => this.#armsOf(arm));
    const head = this.#sharedHeadOf(arms);
    if (!head) return;

    const key = Symbol();
    const group = arms.filter((arm) => this.#startsWith(arm, head));
    const recall = create(head, { kind: "recall", key });
    const body = create(choice, { kind: "or" }, ...group.map((arm) => this.#replace(arm, head, recall)));
    const shared = create(choice, { kind: "shared", key }, head, body);
    choice.parts.splice(0, Infinity, shared, ...arms.filter((arm) => !group.includes(arm)));
    this.factor(body);
    this.factor(choice);
  }

  #startsWith(arm: Expression, head: Expression): boolean {
    return this.#headsOf(arm).some((own) => keyOf(own) === keyOf(head));
  }

  #sharedHeadOf(arms: readonly Expression[]): Expression | undefined {
    const heads = arms.flatMap((arm) => this.#headsOf(arm));
    const keys = heads.map(keyOf);
    return heads.find((head) => keys.indexOf(keyOf(head)) !== keys.lastIndexOf(keyOf(head)));
  }

  /** Whether an expression only wraps or joins its parts, wherever they start. */
  #isClear(expression: Expression): boolean {
    const isWrapper = ["same", "map", "concat", "shared"].includes(expression.kind);
    return isWrapper && !isLazy(expression) && !this.#counted.has(expression);
  }

  #isRecalled(expression: Expression): boolean {
    if (expression.kind === "recall") return true;
    return this.#isClear(expression) && expression.parts.every((part) => this.#isRecalled(part));
  }

  #armsOf(arm: Expression): Expression[] {
    const isNested = arm.kind === "or" ? !this.#counted.has(arm) : arm.kind === "same" && this.#isClear(arm);
    return isNested ? arm.parts.flatMap((part) => this.#armsOf(part)) : [arm];
  }

  /** An expression, the part that it reads first, the part which that reads first, and so on. */
  #headsOf(expression: Expression | undefined): Expression[] {
    if (!expression || this.#isRecalled(expression)) return [];
    const parts = this.#isClear(expression) ? expression.parts : [];
    return [expression, ...this.#headsOf(parts.find((part) => !this.#isRecalled(part)))];
  }

  #replace(expression: Expression, head: Expression, recall: Expression): Expression {
    if (keyOf(expression) === keyOf(head)) return recall;
    const index = expression.parts.findIndex((part) => !this.#isRecalled(part));
    return {
      ...expression,
      parts: expression.parts.with(index, this.#replace(expression.parts[index]!, head, recall)),
    };
  }
}

/** A new expression stands for no node of the grammar, so it is not taken for the target of a `lazy`. */
function create({ origin }: Expression, form: Form, ...parts: Expression[]): Expression {
  return { ...form, origin: { ...origin, node: { kind: "or", parsers: [] } }, parts };
}

/** `original` is left as it is. */
export function straighten(original: Expression): Expression {
  const root = copyOf(original);
  const straightener = new Straightener(root);
  const choices = [...reachedFrom(root)].filter(({ kind }) => kind === "or");
  const idleAsWritten = idleAtomicsIn(root);
  for (const choice of choices) straightener.softenGuard(choice);
  for (const choice of choices) straightener.factor(choice);
  // Factoring moves arms, and may leave one empty.
  for (const atomic of idleAtomicsIn(root))
    if (idleAsWritten.includes(atomic)) Object.assign(atomic, { kind: "same" });
  return root;
}
