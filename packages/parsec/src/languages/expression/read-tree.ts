// What the checker reads off the exact tree of a literal. It mirrors `postOrder`, and like it keeps its own stack.
import type { Defer, IsExact, Parse, Result, Throw, x1e9 } from "@twintype/types";
import type { ExpressionGrammar } from "./grammar.ts";

// A tree is read by index. That is cheaper than matching it against each shape.
// eslint-disable-next-line @typescript-eslint/no-explicit-any
type Fields = Record<PropertyKey, any>;

interface Pending<Tree, Below> {
  isEmpty: false;
  tree: Tree;
  below: Below;
}

interface Facts<Postfix, Variables, Functions> {
  postfix: Postfix;
  variables: Variables;
  functions: Functions;
}

type Before<Word extends string, Later extends string> = Later extends "" ? Word : `${Word} ${Later}`;

// In an alias, the new facts would be deferred, and pile up until they overflow.
interface Noted<F extends Fields, Word extends string, Variable = never, Called = never> {
  facts: Facts<Before<Word, F["postfix"]>, F["variables"] | Variable, F["functions"] | Called>;
}

type PushAll<Trees extends Fields, Below, Done extends 0[] = []> =
  `${Done["length"]}` extends keyof Trees ?
    PushAll<Trees, Pending<Trees[Done["length"]], Below>, [...Done, 0]>
  : Below;

interface Visit<Tree extends Fields, Below extends Fields, F extends Fields> {
  number: Walk<Below, Noted<F, Tree["text"]>["facts"]>;
  variable: Walk<Below, Noted<F, Tree["name"], Tree["name"]>["facts"]>;
  call: "500" extends keyof Tree["args"] ? Result<Unknown>
  : number extends Tree["args"]["length"] ? Result<Unknown>
  : Walk<
      PushAll<Tree["args"], Below>,
      Noted<F, `${Tree["name"]}/${Tree["args"]["length"]}`, never, Tree["name"]>["facts"]
    >;
  unary: Walk<Pending<Tree["operand"], Below>, Noted<F, "neg">["facts"]>;
  binary: Walk<Pending<Tree["right"], Pending<Tree["left"], Below>>, Noted<F, Tree["operator"]>["facts"]>;
}

type Step<Todo extends Fields, F extends Fields> =
  Todo["isEmpty"] extends false ? Visit<Todo["tree"], Todo["below"], F>[Todo["tree"]["type"]] : Result<F>;

type Walk<Todo, F> = Defer<Step<Todo & {}, F & {}>>;

type Unknown = Facts<string, never, never>;

type FactsOf<Text extends string> =
  Text extends unknown ?
    IsExact<ExpressionGrammar, Text> extends false ? Unknown
    : keyof Throw extends keyof Parse<ExpressionGrammar, Text> ? Unknown
    : x1e9<Walk<Pending<Parse<ExpressionGrammar, Text>, {}>, Facts<"", never, never>>>
  : never;

type Fact<Text extends string, Key extends keyof Unknown> =
  FactsOf<Text> extends Record<Key, infer Value> ? Value & string : never;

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
export type Postfix<Text extends string> = Text extends unknown ? Fact<Text, "postfix"> : never;

export type VariablesOf<Text extends string> = Fact<Text, "variables">;
export type FunctionsOf<Text extends string> = Fact<Text, "functions">;
