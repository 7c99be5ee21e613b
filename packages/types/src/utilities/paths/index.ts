export type { DottedKey, DottedKeyByValue } from "./dotted-key.ts";
export type { Get, IsPath, LooseGet, ValidPath, ValueAt } from "./get.ts";
export type { SetAt } from "./set-at.ts";
