// Whether a grammar has a `recover` in it, at any depth.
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
