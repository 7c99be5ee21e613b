// Whether two terminals can both match at the start of one text. It explores the derivatives of their regexes (Brzozowski,
// 1964), which take lookaheads in their stride: `(?!x)y` holds of a text if `y` does and `x` does not.
import type { Terminal } from "../../automaton/automaton.ts";
import {
  type Characters,
  charactersIn,
  END,
  EVERY_UNIT,
  NONE,
  SURROGATES,
} from "../../automaton/characters.ts";
import { type Expression, reachedFrom } from "../../automaton/expression.ts";
import { keyOf, readsOf } from "../../automaton/leads.ts";
import type { Work } from "../work.ts";

/** Past this many, the answer is "perhaps". */
const MOST_DERIVATIVES = 300;

/** A claim about the rest of a text. Equal keys mean equal claims. */
interface Claim {
  readonly key: string;
  /** The claim about what follows a character of `block`. After `END` it is one of the three constants. */
  after(block: Characters): Claim;
  readonly group?: { readonly sign: "&" | "|"; readonly members: readonly Claim[] };
}

const TRUE: Claim = { key: "true", after: () => TRUE };
const FALSE: Claim = { key: "false", after: () => FALSE };
const UNKNOWN: Claim = { key: "unknown", after: () => UNKNOWN };

function combine(sign: "&" | "|", claims: readonly Claim[]): Claim {
  const [neutral, decisive] = sign === "&" ? [TRUE, FALSE] : [FALSE, TRUE];
  if (claims.includes(decisive)) return decisive;
  const flat = claims.flatMap((claim) => (claim.group?.sign === sign ? claim.group.members : [claim]));
  const byKey = new Map(flat.filter((claim) => claim !== neutral).map((claim) => [claim.key, claim]));
  const members = [...byKey.values()];
  if (members.length < 2) return members[0] ?? neutral;
  const after = (block: Characters): Claim =>
    combine(
      sign,
      members.map((member) => member.after(block)),
    );
  return { key: `(${[...byKey.keys()].sort().join(sign)})`, after, group: { sign, members } };
}

function negate(claim: Claim): Claim {
  if (claim === TRUE || claim === FALSE) return claim === TRUE ? FALSE : TRUE;
  return claim === UNKNOWN ? claim : { key: `!${claim.key}`, after: (block) => negate(claim.after(block)) };
}

/** Splits the characters into blocks, such that none of the expressions tells two of one block apart. */
function blocksOf(roots: Expression[]): Characters[] {
  const sets = [SURROGATES];
  for (const expression of roots.flatMap((root) => [...reachedFrom(root)])) {
    if ("class" in expression) sets.push(expression.class.units);
    if (expression.kind === "string") sets.push(...expression.text.split("").map(charactersIn));
  }
  const split = (blocks: Characters[], set: Characters): Characters[] =>
    blocks.flatMap((block) => [block & set, block & ~set]).filter((block) => block !== NONE);
  return [...new Set(sets)].reduce(split, [EVERY_UNIT]);
}

export function createOverlapTest({ patterns, nullable }: Work): (one: Terminal, other: Terminal) => boolean {
  const numbers = new Map<Expression, number>();

  /** That `expression` matches, and `next` holds after it. `done` counts its characters or rounds so far. */
  function matches(expression: Expression, next: Claim, done = 0): Claim {
    if (!numbers.has(expression)) numbers.set(expression, numbers.size);
    const key = `${numbers.get(expression)}.${done} ${next.key}`;
    return { key, after: (block) => derive(expression, next, done, block) };
  }

  function derive(expression: Expression, next: Claim, done: number, block: Characters): Claim {
    const { parts } = expression;
    switch (expression.kind) {
      case "string":
        if (block !== charactersIn(expression.text[done]!)) return FALSE;
        return done + 1 < expression.text.length ? matches(expression, next, done + 1) : next;
      case "character":
      case "peek": {
        const isInside = (block & expression.class.units) !== NONE;
        if (isInside && block & SURROGATES && expression.class.pairs !== "none") return UNKNOWN;
        if (expression.kind === "character") return isInside ? next : FALSE;
        return isInside === expression.isNegated ? FALSE : next.after(block);
      }
      case "end":
        return block === END ? next.after(block) : FALSE;
      case "concat":
        return parts.reduceRight((rest, part) => matches(part, rest), next).after(block);
      case "or":
        return combine(
          "|",
          parts.map((part) => derive(part, next, 0, block)),
        );
      case "multiple": {
        const { min, max } = expression;
        if (nullable.has(parts[0]!)) return UNKNOWN;
        const again = matches(expression, next, max === Infinity ? Math.min(done + 1, min) : done + 1);
        return combine("|", [
          done < min ? FALSE : next.after(block),
          done < max ? derive(parts[0]!, again, 0, block) : FALSE,
        ]);
      }
      case "lookahead":
      case "not": {
        const ahead = derive(parts[0]!, TRUE, 0, block);
        return combine("&", [expression.kind === "not" ? negate(ahead) : ahead, next.after(block)]);
      }
      default:
        return UNKNOWN;
    }
  }

  function expressionOf(terminal: Terminal): Expression {
    if (terminal.op === "text")
      return { kind: "string", text: terminal.text, origin: terminal.origin, parts: [] };
    const { source, flags } = terminal.token;
    return [...patterns].find(
      ([token]) => "source" in token && token.source === source && token.flags === flags,
    )![1];
  }

  function search(both: Expression[]): boolean {
    const blocks = blocksOf(both);
    const start = combine(
      "&",
      both.map((expression) => matches(expression, TRUE)),
    );
    const claims = new Map([[start.key, start]]);
    for (const claim of claims.values()) {
      if (claim.after(END) !== FALSE || claims.size > MOST_DERIVATIVES) return true;
      for (const next of blocks.map((block) => claim.after(block))) claims.set(next.key, next);
    }
    return false;
  }

  const answers = new Map<string, boolean>();
  return (one, other) => {
    if ((readsOf(one) & readsOf(other)) === NONE) return false;
    // Whether such a token consumes anything depends on the order of its alternatives, which a claim does not know.
    if ([one, other].some((each) => each.op === "token" && each.token.mayBeEmpty)) return true;
    const key = JSON.stringify([keyOf(one), keyOf(other)]);
    if (!answers.has(key)) answers.set(key, search([one, other].map(expressionOf)));
    return answers.get(key)!;
  };
}
