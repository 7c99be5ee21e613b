import type { Fn } from "../../utilities/fn/fn.ts";
import type { Count, Zero } from "../loops/count.ts";
import type { Drive, Finished, Running } from "../loops/drive.ts";
import type { Sealed } from "../../internal/sealed.ts";
import type { IsOneLiteral } from "../text/text.ts";
import type { Indexable } from "../../internal/indexable.ts";

interface Joining<Parts extends Indexable, Index extends Count, Text extends string> extends Running {
  next: string extends Text ? Finished<string>
  : Index["text"] extends keyof Parts ?
    Joining<Parts, Index["next"], Append<Text, Sealed<Joined<Parts[Index["text"]]>>>>
  : Finished<Text>;
}

type Append<Text extends string, More extends string> = string extends More ? string : `${Text}${More}`;

/** Unions would multiply into more members than the compiler allows, so each widens to `string`. */
type Joined<Value> =
  IsOneLiteral<Value> extends true ? `${Sealed<Value>}`
  : [Value] extends [undefined] ? ""
  : [Value] extends [readonly unknown[]] ?
    IsOneLiteral<Value["length"]> extends true ?
      Drive<Joining<Sealed<Value>, Zero, "">, "11">["value"]
    : string
  : string;

/** The type-level side of `join`. */
export interface JoinFn extends Fn {
  output: string;
  return: Sealed<Joined<this["arg"]>>;
}
