export type { Assert, Cast, Is } from "./is.ts";
export type { Complement, Match, NonUnion, NonZero, StrictSubtype, UniqueSymbol } from "./match.ts";
export type { Sneaky } from "./sneaky.ts";
export type { Sealed } from "../../internal/sealed.ts";
