// The postfix form of a literal, read off its exact tree. It mirrors `postOrder`, and like it keeps its own stack.
import type { Defer, IsExact, Parse, ReplaceAll, Result, Throw, x1e9 } from "@twintype/types";
import type { ExpressionGrammar } from "./grammar.ts";

// A tree is read by index. That is cheaper than matching it against each shape.
// eslint-disable-next-line @typescript-eslint/no-explicit-any
type Fields = Record<PropertyKey, any>;

interface Pending<Tree, Below> {
  isEmpty: false;
  tree: Tree;
  below: Below;
}

type Before<Word extends string, Later extends string> = Later extends "" ? Word : `${Word} ${Later}`;

type PushAll<Trees extends Fields, Below, Done extends 0[] = []> =
  `${Done["length"]}` extends keyof Trees ?
    PushAll<Trees, Pending<Trees[Done["length"]], Below>, [...Done, 0]>
  : Below;

type Quoted<Text extends string> = `"${ReplaceAll<ReplaceAll<Text, "\\", "\\\\">, '"', '\\"'>}"`;

interface Visit<Tree extends Fields, Below extends Fields, Later extends string> {
  number: Walk<Below, Before<Tree["text"], Later>>;
  string: Walk<Below, Before<Quoted<Tree["value"]>, Later>>;
  boolean: Walk<Below, Before<`${Tree["value"]}`, Later>>;
  variable: Walk<Below, Before<Tree["name"], Later>>;
  member: Walk<Pending<Tree["object"], Below>, Before<`.${Tree["name"]}`, Later>>;
  call: "500" extends keyof Tree["args"] ? Result<string>
  : number extends Tree["args"]["length"] ? Result<string>
  : Walk<PushAll<Tree["args"], Below>, Before<`${Tree["name"]}/${Tree["args"]["length"]}`, Later>>;
  unary: Walk<Pending<Tree["operand"], Below>, Before<Tree["operator"] extends "-" ? "neg" : "!", Later>>;
  binary: Walk<Pending<Tree["right"], Pending<Tree["left"], Below>>, Before<Tree["operator"], Later>>;
  conditional: Walk<
    Pending<Tree["alternate"], Pending<Tree["consequent"], Pending<Tree["test"], Below>>>,
    Before<"?:", Later>
  >;
}

type Step<Todo extends Fields, Later extends string> =
  Todo["isEmpty"] extends false ? Visit<Todo["tree"], Todo["below"], Later>[Todo["tree"]["type"]]
  : Result<Later>;

type Walk<Todo, Later extends string> = Defer<Step<Todo & {}, Later>>;

/**
 * What `toPostfix` gives for `Text`.
 *
 * @example
 * ```ts
 * import type { Postfix } from "twintype/parsec/expression";
 *
 * type Sum = Postfix<"(1 + 2) * 3">; //=> "1 2 + 3 *"
 * ```
 */
export type Postfix<Text extends string> =
  Text extends unknown ?
    IsExact<ExpressionGrammar, Text> extends false ? string
    : keyof Throw extends keyof Parse<ExpressionGrammar, Text> ? string
    : x1e9<Walk<Pending<Parse<ExpressionGrammar, Text>, {}>, "">> & string
  : never;
