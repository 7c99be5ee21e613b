// Listing the nodes of a tree.
import type { Sealed } from "@twintype/types";
import type {
  Appended,
  Ask,
  NoItems,
  ByForm,
  Count,
  Cycle,
  Drive,
  Finished,
  FormOf,
  Indexable,
  IsTuple,
  List,
  Part,
  Question,
  Running,
  Unknown,
  Zero,
} from "@twintype/types/grammar";
import { isObject } from "./any-value.ts";
import type { Resume } from "./join.ts";
import { memberOf, type ValueAt } from "./members.ts";
import { probing } from "./recorder.ts";
import type { ResultOf } from "./stand-ins.ts";
import type { Use } from "./table.ts";

export interface CollectOperations<in out U extends Use> {
  collect: Collect<U>;
}

interface Collect<in out U extends Use> {
  exact: NodesOf<U["first"], U["code"][2]>;
  ordinary: List<Collected<U["first"], U["code"][2][number]>[]>;
  cost: "heavy";
  operands: U["code"][1];
}

type Children<Node extends Indexable, Keys> = { [Index in keyof Keys]: ValueAt<Node, Keys[Index]> };

/** Walks a tree, parents first. It gives `undefined` at a part whose number of nodes it cannot tell. */
interface Walk<
  Parts extends Indexable,
  Index extends Count,
  Outer extends Indexable,
  Keys,
  Found extends Indexable,
> extends Running {
  part: Parts[Index["text"]];
  after: Resume<Parts, Index["next"], Outer>;
  next: Index["text"] extends keyof Parts ?
    FormOf<this["part"]> extends "primitive" | "absent" ? Walk<Parts, Index["next"], Outer, Keys, Found>
    : FormOf<this["part"]> extends "object" ?
      Walk<
        Children<this["part"], Keys>,
        Zero,
        this["after"],
        Keys,
        Sealed<Appended<Sealed<Found>, this["part"]>>
      >
    : IsTuple<this["part"]> extends true ? Walk<this["part"], Zero, this["after"], Keys, Found>
    : Finished<undefined>
  : "parts" extends keyof Outer ? Walk<Outer["parts"], Outer["index"], Outer["outer"], Keys, Found>
  : Finished<Found["top"]>;
}

type NodesOf<Tree, Keys extends Indexable, Found = Walked<Tree, Keys>> =
  "length" extends keyof Found ? Found : unknown[];

type Walked<Tree, Keys extends Indexable> =
  IsTuple<Keys> extends true ? Drive<Walk<[Tree], Zero, {}, Keys, NoItems>, "5">["value"] : undefined;

/** Any object of a tree. */
interface Collected<in out Tree, in out Key extends string> extends Cycle<"collect"> {
  next: Ask<Tree, Descend<Key>>;
}

interface Descents<Head extends Indexable, Key extends string> {
  list: Collected<Head["parts"][number], Key>;
  object: Head | Collected<Part<Head, Key>, Key>;
  merged: this["object"];
  unknown: Unknown;
}

interface Descend<in out Key extends string> extends Question<"descend"> {
  answer: ByForm<this["head"], Descents<Sealed<this["head"]>, Key>, never>;
}

/**
 * In an action, lists the objects of a tree, each before its children. It goes into every list, and into the
 * members of each object that `keys` names, in that order.
 *
 * @example
 * ```ts
 * import { action, at, collect, each, multiple, parse, string, surround, token } from "twintype/parsec";
 *
 * const children = surround(string("("), multiple(() => tree), string(")"));
 * const tree = action(token("\\w"), children, (name, children) => ({ name, children }));
 * const names = action(tree, (root) => each(collect(root, "children"), (node) => at(node, "name")));
 * const all = parse(names, "a(b(c())d())"); //=> ["a", "b", "c", "d"]
 * ```
 */
export function collect<const Tree, Keys extends string[]>(
  tree: Tree,
  ...keys: Keys
): ResultOf<"collect", [Tree], [Keys]> {
  if (probing.recorder) return probing.recorder.record(collect, [tree, ...keys]);
  const found: unknown[] = [];
  const pending: unknown[] = [tree];
  while (pending.length > 0) {
    const part = pending.pop();
    if (Array.isArray(part)) {
      for (let index = part.length - 1; index >= 0; index--) pending.push(part[index]);
    } else if (isObject(part)) {
      found.push(part);
      for (let index = keys.length - 1; index >= 0; index--) pending.push(memberOf(part, keys[index]));
    }
  }
  return found as never;
}
