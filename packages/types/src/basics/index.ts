export type { Primitive } from "./primitive.ts";
