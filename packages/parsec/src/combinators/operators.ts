// Writes a precedence table out in the other kinds of node, as packages/types/src/grammar/operators.ts does.
import type { OperatorLevel, OperatorsParser, ParserLike, ToParser } from "@twintype/types/grammar";
import type { ActionFn } from "../operations/action-fn.ts";
import { createNode, type Mapper, type Node } from "../grammar/node.ts";
import { foldLeft } from "../operations/calls.ts";
import { node, type NodeCode } from "../operations/constants.ts";
import { type Builder, type FnOf, toMapper } from "../operations/twin.ts";
import { toNode } from "../grammar/arguments.ts";
import { demand } from "../errors/demand.ts";
import { atomic } from "./control.ts";

const FIXITIES = ["prefix", "postfix", "left", "right"] as const;
type Fixity = (typeof FIXITIES)[number];

/**
 * One row of a precedence table: a parser of its operators, under the key that says how they bind. `build` gets
 * the operands and the operator as one tuple, in the order of the text.
 */
export type OperatorRow = { [Key in Fixity]: Record<Key, ParserLike> }[Fixity] & { readonly build?: Builder };

interface DefaultBuilds {
  prefix: ActionFn<NodeCode<"prefix", ["operator", "operand"]>>;
  postfix: ActionFn<NodeCode<"postfix", ["operand", "operator"]>>;
  left: ActionFn<NodeCode<"binary", ["left", "operator", "right"]>>;
  right: this["left"];
}

type BuildOf<Build, Key extends Fixity> = Build extends undefined ? DefaultBuilds[Key] : FnOf<Build>;

type FoldOf<F> = keyof F extends unknown ? ActionFn<["foldLeft", ...[["whole"], F]]> : never;

/** A row that is a union, or whose `build` may be absent, gives a union, which the checker does not take as exact. */
type LevelOf<Row, Key = Fixity> =
  Row extends unknown ?
    Key extends Fixity & keyof Row ?
      Row[Key] & {} extends never ?
        never
      : OperatorLevel<
          Key,
          ToParser<Row[Key]>,
          FoldOf<"build" extends keyof Row ? BuildOf<Row["build"], Key> : DefaultBuilds[Key]>
        >
    : never
  : never;

type LevelsOf<Table> = { -readonly [Index in keyof Table]: LevelOf<Table[Index]> };

interface Level {
  readonly fixity: Fixity;
  readonly operator: Node;
  readonly build: Mapper;
}

function defaultBuild(fixity: Fixity): Builder {
  if (fixity === "prefix") return node(fixity, ["operator", "operand"]);
  if (fixity === "postfix") return node(fixity, ["operand", "operator"]);
  return node("binary", ["left", "operator", "right"]);
}

function readRow(row: Partial<Record<Fixity | "build", unknown>>, index: number): Level {
  const place = `operators: row ${index + 1}`;
  const keys = FIXITIES.filter((key) => key in Object(row));
  demand(keys.length === 1, place, `an object with exactly one of the keys ${FIXITIES.join(", ")}`, row);
  const fixity = keys[0]!;
  const build = toMapper(row.build ?? defaultBuild(fixity), `${place}: build`);
  return { fixity, operator: toNode(row[fixity], `${place}: ${fixity}`), build };
}

const sequence = (...parsers: Node[]): Node => createNode({ kind: "concat", parsers });
const choice = (...parsers: Node[]): Node => (parsers[1] ? createNode({ kind: "or", parsers }) : parsers[0]!);

function prefix({ operator, build }: Level, inner: Node): Node {
  return createNode({ kind: "map", parser: sequence(operator, inner), fn: build });
}

function chain({ operator, build }: Level, first: Node, operands: Node[], max?: number): Node {
  const parser = sequence(operator, ...operands);
  const steps = createNode({ kind: "multiple", parser, separator: undefined, min: 0, max });
  return createNode({
    kind: "map",
    parser: sequence(first, steps),
    fn: toMapper(foldLeft(build), "operators"),
  });
}

function expand(operand: Node, levels: readonly Level[]): Node {
  const references = levels.map((_, at) => createNode({ kind: "lazy", target: () => bodies[at]!, name: "" }));
  // Each takes all that it can, so that no text has two parses.
  const prefixed = levels.map((level, at): Node[] =>
    level.fixity === "prefix" ? [atomic(prefix(level, references[at]!))] : [],
  );
  const bodies = levels.map((level, at): Node => {
    const self = references[at]!;
    const tighter = references[at - 1] ?? operand;
    // What follows an operator may also start with a looser prefix operator, as in `2 ^ -1`.
    const after = (usual: Node): Node => choice(usual, ...prefixed.slice(at + 1).flat());
    switch (level.fixity) {
      case "prefix":
        return choice(prefix(level, after(self)), tighter);
      case "postfix":
        return chain(level, tighter, []);
      case "left":
        return chain(level, tighter, [after(tighter)]);
      case "right":
        return chain(level, tighter, [after(self)], 1);
    }
  });
  return references.at(-1) ?? operand;
}

/**
 * Expressions from a precedence table, tightest row first. A row is `{ prefix }`, `{ postfix }`, `{ left }` or
 * `{ right }`, with a parser of its operators, and may have a `build` function or twin. By default it builds
 * `{ type: "binary", left, operator, right }`, or a "prefix" or "postfix" node with `operator` and `operand`.
 *
 * @example
 * ```ts
 * import { map, operators, parse, string, token, toNumber } from "twintype/parsec";
 *
 * const sum = operators(token("\\d"), [{ left: string("*") }, { left: string("+") }]);
 * const tree = parse(sum, "1+2*3");
 * const product = tree.right; //=> { type: "binary"; left: "2"; operator: "*"; right: "3" }
 *
 * // A plain function annotates its parts.
 * const add = ([left, , right]: [number, string, number]) => left + right;
 * const total = parse(operators(map(token("\\d"), toNumber), [{ left: string("+"), build: add }]), "1+2"); //=> number
 * ```
 */
export function operators<Operand extends ParserLike, const Table extends readonly OperatorRow[]>(
  operand: Operand,
  table: Table,
): OperatorsParser<ToParser<Operand>, LevelsOf<Table>> {
  demand(Array.isArray(table), "operators: the table", "an array of rows", table);
  const parser = expand(toNode(operand, "operators: the operand"), table.map(readRow));
  return createNode({ kind: "operators", parser });
}
