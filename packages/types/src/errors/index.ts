export type { Throw } from "./throw.ts";
