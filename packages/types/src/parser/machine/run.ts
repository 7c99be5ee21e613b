import type { EndParser } from "../grammar/nodes.ts";
import type { IsWideKey } from "../../internal/wide-key.ts";
import type { Indexable } from "../../internal/indexable.ts";
import type { Match } from "./compile.ts";
import type { Drive, Finished, FiveSteps, GaveUp, Running } from "../loops/drive.ts";
import type { Failure } from "./failure.ts";
import type { Do, Link, Loud } from "./instructions.ts";
import type { Sealed } from "../../internal/sealed.ts";
import type { RootFrame } from "./stacks.ts";
import type { Failed, State } from "./state.ts";
import type { IsTooLong } from "../text/text.ts";

/** Thousands of steps. With its error message, a run this long stays under 5 million instantiations. */
type Budget = "100";

type Start<P extends Indexable, Text extends string> =
  IsWideKey<Text> extends true ? GaveUp
  : IsTooLong<Text> extends true ? GaveUp
  : State<
      Link<Match<P, Match<EndParser, Do<"accept">, false, Loud>, true, Loud>>,
      Text,
      {},
      Failed,
      RootFrame<Text>
    >;

/** Parses one text with one node. Its `status` is "finished" with a `value`, "failed" with a `message`, or "unknown". */
export type Run<P extends Indexable, Text extends string> = Sealed<
  RunQuietly<P, Text>["status"] extends "failed" ? Failure<Sealed<Start<P, Text>>, Text> : RunQuietly<P, Text>
>;

/** As `Run`, with no message. */
export type RunQuietly<P extends Indexable, Text extends string> = Drive<Sealed<Start<P, Text>>, Budget>;

/** Goes back for another match after each one, up to a hundred. */
interface Every<At extends Indexable, Found extends unknown[]> extends Running {
  next: At["status"] extends "running" ? Every<FiveSteps<At>, Found>
  : At["status"] extends "failed" ? Finished<Found>
  : At["status"] extends "unknown" ? GaveUp
  : Found["length"] extends 100 ? GaveUp
  : Every<At["choices"], [...Found, At["value"]]>;
}

/** The `value` is a tuple of every parse, in order. */
export type RunAll<P extends Indexable, Text extends string> = Drive<Every<Sealed<Start<P, Text>>, []>, "15">;
