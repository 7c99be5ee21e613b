// What a grammar has in it, at any depth.
import type { Sealed } from "../../internal/sealed.ts";
import type { Loose } from "../../internal/views.ts";
import type { Count, Zero } from "../loops/count.ts";
import type { AnyNode } from "./views.ts";

/** The search is breadth-first. `Nodes` is a union, and `Seen` has the lazy nodes that were followed already. */
export type Recovers<Nodes extends Loose<AnyNode>, Seen = never, Depth extends Count = Zero> =
  Nodes["kind"] extends never ? false
  : "recover" extends Nodes["kind"] ? true
  : Depth["text"] extends "900" ? true
  : Recovers<Sealed<PartsOf<Nodes, Seen>>, Seen | Lazy<Nodes>, Depth["next"]>;

/**
 * Whether one of `Nodes` reads the context in which it is tried: "yes", "no", or "maybe" if it may do so in a part
 * that the checker cannot see.
 */
export type Reads<Nodes extends Loose<AnyNode>, Seen = never, Otherwise = "no", Depth extends Count = Zero> =
  Nodes["kind"] extends never ? Otherwise
  : Depth["text"] extends "900" ? "maybe"
  : "yes" extends ReadsItself<Nodes> ? "yes"
  : Reads<
      Sealed<PartsInContext<Nodes, Seen>>,
      Seen | Lazy<Nodes>,
      "maybe" extends ReadsItself<Nodes> ? "maybe" : Otherwise,
      Depth["next"]
    >;

type ReadsItself<P extends Loose<AnyNode>> =
  P extends unknown ?
    P["kind"] extends "context" ? "yes"
    : string extends P["kind"] ? "maybe"
    : "no"
  : never;

/** The parts after the head of a `within` or an `accumulate` have another context. */
type PartsInContext<P extends Loose<AnyNode>, Seen> =
  P extends unknown ?
    P["kind"] extends "lazy" ? Exclude<P, Seen>["~parser"]
    : P["kind"] extends "within" | "accumulate" ? P["parsers"][0]
    : Present<P["parser"]> | Present<P["parsers"][number]> | Present<P["separator"]>
  : never;

/** A field that a node lacks is left out. */
type Present<P> =
  P extends unknown ?
    "kind" extends keyof P ?
      P
    : never
  : never;

type PartsOf<P extends Loose<AnyNode>, Seen> =
  P extends unknown ?
    P["kind"] extends "lazy" ?
      Visible<Exclude<P, Seen>["~parser"]>
    : Visible<P["parser"]> | Visible<P["parsers"][number]> | Visible<P["separator"]>
  : never;

/** A field that a node lacks is left out, and so is a parser that is known only by its output. */
type Visible<P extends Loose<AnyNode>> =
  P extends unknown ?
    "kind" extends keyof P ?
      string extends P["kind"] ?
        never
      : P
    : never
  : never;

type Lazy<P extends Loose<AnyNode>> =
  P extends unknown ?
    P["kind"] extends "lazy" ?
      P
    : never
  : never;
