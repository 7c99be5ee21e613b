/**
 * A grammar as the engine sees it: plain, immutable data. The interfaces of `@twintype/types/grammar`
 * describe these same objects exactly, with the same kinds and fields in the same order.
 */
export type Node =
  | { readonly kind: "string"; readonly text: string }
  | { readonly kind: "token" | "regex"; readonly pattern: string | RegExp; readonly flags: string }
  | { readonly kind: "end" }
  | { readonly kind: "concat" | "or"; readonly parsers: readonly Node[] }
  | {
      readonly kind: "multiple";
      readonly parser: Node;
      readonly separator: Node | undefined;
      readonly min: number;
      readonly max: number | undefined;
    }
  | { readonly kind: "optional" | "text" | "span" | "atomic" | "lookahead" | "not"; readonly parser: Node }
  | { readonly kind: "map"; readonly parser: Node; readonly fn: Mapper }
  | { readonly kind: "filter"; readonly parser: Node; readonly fn: Mapper; readonly reason: string }
  | { readonly kind: "label" | "rule"; readonly parser: Node; readonly name: string }
  | { readonly kind: "recover"; readonly parser: Node; readonly skipTo: Node }
  | { readonly kind: "context" }
  | { readonly kind: "within"; readonly parsers: readonly [head: Node, body: Node] }
  /** `rounds` is a `multiple`, whose item is the step. */
  | { readonly kind: "accumulate"; readonly parsers: readonly [start: Node, rounds: Node] }
  | { readonly kind: "echo" | "hole" | "strict"; readonly parser: Node }
  | { readonly kind: "check"; readonly parser: Node; readonly fn: Mapper }
  | {
      readonly kind: "lookup";
      readonly parsers: readonly [table: Node, name: Node];
      readonly fn: Mapper | undefined;
    }
  /** `parser` is the table written out in the other kinds. */
  | { readonly kind: "operators"; readonly parser: Node }
  | {
      readonly kind: "lazy";
      /** Gives the same node each time, and throws a TypeError if the user's function gives no parser. */
      readonly target: () => Node;
      readonly name: string;
      /** Its function was made during a call of one with the same source, so the grammar may have no end. */
      readonly selfMade?: boolean;
    }
  | { readonly kind: "gen"; readonly body: () => Iterator<Node, unknown, unknown> }
  | { readonly kind: "custom"; readonly matches: (input: string, at: number) => Iterable<CustomMatch> };

/** The node of one kind. */
export type NodeOf<Kind extends Node["kind"]> = Node & { readonly kind: Kind };

/** One way in which a hand-written parser matches: its value, and the offset where it stops. */
export interface CustomMatch<Value = unknown> {
  readonly value: Value;
  readonly end: number;
}

export interface Mapper {
  (value: unknown): unknown;
  /** The index of the `pick` twin, so that the engine need not build the tuple that it reads. */
  readonly "~pick"?: number;
  /** For compiled code, which need not go through the wrapper: what an `action` calls, and what a `node` builds. */
  readonly "~action"?: { readonly body: (...values: unknown[]) => unknown; readonly isWhole: boolean };
  /** The function of this package that made it, and from what, so that compiled code can make it again. */
  readonly "~recipe"?:
    readonly [maker: "constant"] | readonly [maker: "action" | "foldLeft" | "foldRight", from: object];
  readonly "~layout"?: {
    readonly blank: object;
    readonly names: readonly (string | null)[];
    readonly isWhole: boolean;
  };
}

const prototype = {
  /** `yield* parser` inside `gen` hands the node to the engine, and gets its value back. */
  *[Symbol.iterator](): Generator<unknown, unknown, unknown> {
    return yield this;
  },
};

/**
 * Makes a node. `Typed` is the interface that describes it to the type checker. A kind that the engine doesn't have
 * built in brings its `behaviour`, as a hidden property, so that a bundle holds only the kinds that it uses.
 */
export function createNode<Typed = Node>(fields: Node, behaviour?: object): Typed {
  const node = Object.create(prototype) as object;
  // This takes longer than all the rest, and the body of a `gen` may make its nodes anew at each run.
  if (behaviour) Object.defineProperty(node, "~behaviour", { value: behaviour });
  return Object.assign(node, fields) as Typed;
}

export function behaviourOf(node: Node): object | undefined {
  return (node as { "~behaviour"?: object })["~behaviour"];
}
