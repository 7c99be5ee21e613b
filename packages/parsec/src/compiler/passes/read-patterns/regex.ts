// A regex as an expression. Its alternatives and loops are tried in the order of a grammar's, so it needs few kinds of its own.
import { type AST, RegExpParser, visitRegExpAST } from "@eslint-community/regexpp";
import { type Characters, EVERY_UNIT, isWithin, NONE } from "../../automaton/characters.ts";
import type { Expression, Form, Origin } from "../../automaton/expression.ts";
import { classOf } from "./classes.ts";

interface Reading {
  readonly flags: string;
  readonly origin: Origin;
  /** The groups whose text is wanted, in order. */
  readonly groups: readonly AST.Node[];
}

function create({ origin }: Reading, form: Form, ...parts: Expression[]): Expression {
  return { ...form, origin, parts };
}

function opaque(reading: Reading, what: string): Expression {
  return create(reading, { kind: "opaque", reason: `a regex has ${what}` });
}

/** The characters that may stand just before the end of a match of `expression`, if `before` stood before its start. */
function lastOf(expression: Expression, before: Characters): Characters {
  const { parts } = expression;
  switch (expression.kind) {
    case "string":
      return classOf(escaped(expression.text.charCodeAt(expression.text.length - 1), ""), "").units;
    case "character":
      return expression.class.units;
    case "capture":
    case "concat":
      return parts.reduce((last, part) => lastOf(part, last), before);
    case "or":
      return parts.reduce((last, part) => last | lastOf(part, before), NONE);
    case "multiple":
      return lastOf(parts[0]!, EVERY_UNIT) | (expression.min === 0 ? before : NONE);
    default:
      return expression.kind === "opaque" ? EVERY_UNIT : before;
  }
}

function escaped(point: number, flags: string): string {
  return /[uv]/.test(flags) ? `\\u{${point.toString(16)}}` : `\\u${point.toString(16).padStart(4, "0")}`;
}

function readCharacter({ value }: AST.Character, reading: Reading): Expression {
  const found = classOf(escaped(value, reading.flags), reading.flags);
  const isOne = found.pairs === "none" && found.units === 1n << BigInt(value);
  const text = String.fromCodePoint(value);
  return create(reading, isOne ? { kind: "string", text } : { kind: "character", class: found });
}

function peek(reading: Reading, source: string, isNegated: boolean): Expression {
  return create(reading, { kind: "peek", class: classOf(source, reading.flags), isNegated });
}

function readAssertion(node: AST.Assertion, before: Characters, reading: Reading): Expression {
  switch (node.kind) {
    case "start":
      return opaque(reading, "^");
    case "lookbehind":
      return opaque(reading, "a lookbehind");
    case "end":
      return reading.flags.includes("m") ?
          peek(reading, "[^\\n\\r\\u2028\\u2029]", true)
        : create(reading, { kind: "end" });
    case "word": {
      const word = classOf("\\w", reading.flags).units;
      const isAfterWord = isWithin(before, word);
      if (!isAfterWord && before & word) return opaque(reading, `${node.raw} after an unknown character`);
      return peek(reading, "\\w", isAfterWord !== node.negate);
    }
    case "lookahead": {
      const body = readAlternatives(node.alternatives, before, reading);
      if (body.kind === "character")
        return create(reading, { kind: "peek", class: body.class, isNegated: node.negate });
      return create(reading, { kind: node.negate ? "not" : "lookahead" }, body);
    }
  }
}

function readElement(node: AST.Element, before: Characters, reading: Reading): Expression {
  switch (node.type) {
    case "Character":
      return readCharacter(node, reading);
    case "CharacterClass":
    case "CharacterSet":
    case "ExpressionCharacterClass":
      if (reading.flags.includes("v") && /\\[pq]/.test(node.raw))
        return opaque(reading, "a class that may hold strings");
      return create(reading, { kind: "character", class: classOf(node.raw, reading.flags) });
    case "CapturingGroup": {
      const body = readAlternatives(node.alternatives, before, reading);
      const index = reading.groups.indexOf(node);
      return index < 0 ? body : create(reading, { kind: "capture", index }, body);
    }
    case "Group":
      if (node.modifiers) return opaque(reading, "a group with flags of its own");
      return readAlternatives(node.alternatives, before, reading);
    case "Quantifier": {
      const { min, max, greedy, element } = node;
      const item = readElement(element, max > 1 ? EVERY_UNIT : before, reading);
      return create(reading, { kind: "multiple", min, max, isLazy: !greedy }, item);
    }
    case "Assertion":
      return readAssertion(node, before, reading);
    case "Backreference":
      return opaque(reading, "a backreference");
  }
}

function readSequence({ elements }: AST.Alternative, before: Characters, reading: Reading): Expression {
  const parts: Expression[] = [];
  for (const element of elements) {
    const part = readElement(element, before, reading);
    const last = parts.at(-1);
    if (part.kind === "string" && last?.kind === "string")
      parts[parts.length - 1] = { ...last, text: last.text + part.text };
    else parts.push(part);
    before = lastOf(part, before);
  }
  return parts.length === 1 ? parts[0]! : create(reading, { kind: "concat" }, ...parts);
}

function readAlternatives(alternatives: AST.Alternative[], before: Characters, reading: Reading): Expression {
  const parts = alternatives.map((alternative) => readSequence(alternative, before, reading));
  return parts.length === 1 ? parts[0]! : create(reading, { kind: "or" }, ...parts);
}

function isRepeated({ parent }: AST.Node): boolean {
  return parent !== null && ((parent.type === "Quantifier" && parent.max > 1) || isRepeated(parent));
}

/** If groups are wanted and none of them is repeated, nor is its name, the expression is of the kind "groups". */
export function expressionOfRegex(
  source: string,
  flags: string,
  origin: Origin,
  wantsGroups: boolean,
): Expression {
  const mode = { unicode: flags.includes("u"), unicodeSets: flags.includes("v") };
  const pattern = new RegExpParser().parsePattern(source, 0, source.length, mode);
  const groups: AST.CapturingGroup[] = [];
  visitRegExpAST(pattern, { onCapturingGroupEnter: (group) => groups.push(group) });
  const names = groups.map(({ name }) => name);
  const sharesName = names.some((name, index) => name !== null && names.indexOf(name) < index);
  const hasGroups = wantsGroups && !groups.some(isRepeated) && !sharesName;
  const reading = { flags, origin, groups: hasGroups ? groups : [] };
  const body = readAlternatives(pattern.alternatives, EVERY_UNIT, reading);
  return hasGroups ? create(reading, { kind: "groups", names }, body) : body;
}
