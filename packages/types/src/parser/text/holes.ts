// A hole is a part of a template type that is not known, such as the `${string}` in `/orgs/${string}`. The machine
// reads literals only, so each hole is replaced by a character that no regex matches, and that only `hole(p)` consumes.
import type { IsWideKey } from "../../internal/wide-key.ts";
import type { Finished, Running } from "../loops/drive.ts";

/** Unicode sets this character aside for a program's internal use. */
export type Hole = "\ufdef";

export type HoldsHole = `${string}${Hole}${string}`;

/** A loop whose value is `Text` with `Hole` for each hole. Inference takes a whole hole as one character. */
export interface MarkHoles<Text extends string, Done extends string = ""> extends Running {
  next: IsWideKey<Text> extends false ? Finished<`${Done}${Text}`>
  : Text extends `${infer First}${infer Rest}` ?
    MarkHoles<Rest, `${Done}${IsWideKey<First> extends true ? Hole : First}`>
  : Finished<`${Done}${Hole}`>;
}

/** The type of the text that a stretch with holes stands for. From its first hole on, it may be anything. */
export type WithHoles<Text> = Text extends `${infer Known}${Hole}${string}` ? `${Known}${string}` : Text;
