import type { IsWideKey } from "../../internal/wide-key.ts";
import type { Defer, Result } from "../recursion/x1e9.ts";
import type { Whitespace } from "./characters.ts";
import type { RunToText } from "./text.ts";

// In an interface, the 25 patterns are not instantiated again at each step.
interface EndsBlank {
  text: `${string}${Whitespace}`;
}

// A template cannot take the last character, and trying each blank is costly, so the usual two come first.
type DropLastBlank<S> =
  S extends `${infer Rest} ` ? Rest
  : S extends `${infer Rest}\n` ? Rest
  : S extends `${infer Rest}${Whitespace}` ? Rest
  : never;

type StartSteps<S> =
  S extends `${infer _ extends Whitespace}${infer Rest}` ? Defer<StartSteps<Rest>> : Result<S>;
type EndSteps<S> = { text: S } extends EndsBlank ? Defer<EndSteps<DropLastBlank<S>>> : Result<S>;
type BothSteps<S> =
  S extends `${infer _ extends Whitespace}${infer Rest}` ? Defer<BothSteps<Rest>> : EndSteps<S>;

/**
 * What `trimStart()` gives.
 *
 * @example
 * ```ts
 * import type { TrimStart } from "twintype/types";
 *
 * type Text = TrimStart<"\t a ">; //=> "a "
 * ```
 */
export type TrimStart<S extends string> =
  S extends unknown ?
    IsWideKey<S> extends true ?
      string
    : RunToText<StartSteps<S>>
  : never;

/**
 * What `trimEnd()` gives.
 *
 * @example
 * ```ts
 * import type { TrimEnd } from "twintype/types";
 *
 * type Text = TrimEnd<" a \n">; //=> " a"
 * ```
 */
export type TrimEnd<S extends string> =
  S extends unknown ?
    IsWideKey<S> extends true ?
      string
    : RunToText<EndSteps<S>>
  : never;

/**
 * What `trim()` gives: the text without JavaScript's white space and line ends on either side.
 *
 * @example
 * ```ts
 * import type { Trim } from "twintype/types";
 *
 * type Text = Trim<"  a b\n">; //=> "a b"
 * ```
 */
export type Trim<S extends string> =
  S extends unknown ?
    IsWideKey<S> extends true ?
      string
    : RunToText<BothSteps<S>>
  : never;
