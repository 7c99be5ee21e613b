// Whether a table was made from a blind context, as in packages/parsec/src/engine/kinds/blind.ts. The frames hold all
// that this needs, so it costs nothing until a name is missing. Each answer is "yes", "no" or "maybe".
import type { Indexable } from "../../internal/indexable.ts";
import type { Sealed } from "../../internal/sealed.ts";
import type { Reads } from "../grammar/reach.ts";
import type { Drive, Finished, Running } from "../loops/drive.ts";
import type { IsUndefined } from "../shapes/exact.ts";

/** The nodes that a value has come through: the table, and the head of each `within` around it. */
interface Makers<Node, Others> {
  node: Node;
  others: Others;
}

/** Goes out through the frames, until one has a context that may be `undefined`. */
interface FindAbsent<K extends Indexable, Through> extends Running {
  next: IsUndefined<K["environment"]["context"]> extends "no" ?
    K["start"] extends undefined ?
      Finished<"no">
    : FindAbsent<
        K["below"],
        K["caller"]["op"] extends "within" ? Makers<K["caller"]["operand"], Through> : Through
      >
  : AllRead<Sealed<Through>, IsUndefined<K["environment"]["context"]> extends "yes" ? "yes" : "maybe">;
}

interface AllRead<Through extends Indexable, SoFar> extends Running {
  next: keyof Through extends never ? Finished<SoFar>
  : Reads<Through["node"]> extends "no" ? Finished<"no">
  : AllRead<Through["others"], Reads<Through["node"]> extends "yes" ? SoFar : "maybe">;
}

/** Whether the node `Table`, tried in the frame `K`, reads a blind context. */
export type IsBlind<Table, K extends Indexable> =
  Drive<FindAbsent<K, Makers<Table, {}>>, "5">["value"] extends infer Answer extends "yes" | "no" ? Answer
  : "maybe";
