import type { Sealed } from "../../internal/sealed.ts";
import type { AsNode } from "../grammar/patterns.ts";
import type { Run } from "../machine/run.ts";

/** The parse of one text. Every entry point reads the same `Run`, so that the compiler does the work once. */
export type RunOf<P, Text extends string, Context> = Sealed<Run<Sealed<AsNode<P>>, Text, Context>>;
