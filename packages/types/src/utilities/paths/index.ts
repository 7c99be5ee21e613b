export type { DottedKey, DottedKeyByValue } from "./dotted-key.ts";
export type { Get, IsPath, ValidPath, ValueAt } from "./get.ts";
export type { SetAt } from "./set-at.ts";
