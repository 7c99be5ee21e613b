export type { GlobalOr } from "./global-or.ts";
export type { LiteralUnion } from "./literal-union.ts";
export type { MatchEvent } from "./match-event.ts";
export type { PromisifyAll } from "./promisify-all.ts";
export type { Spread } from "./spread.ts";
export type { DeepRef, Unref, UnrefInput } from "./unref.ts";
