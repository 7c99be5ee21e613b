// A hole is a part of a template type that is not known, such as the `${string}` in `/orgs/${string}`. The machine
// reads literals only, so each hole is replaced by a character that no regex matches, and that only `hole(p)` consumes.
import type { IsWideKey } from "../../internal/wide-key.ts";
import type { Finished, Running } from "../loops/drive.ts";

/** Unicode sets this character aside for a program's internal use. */
export type Hole = "\ufdef";

export type HoldsHole = `${string}${Hole}${string}`;

/**
 * A loop whose value is `Text` with `Hole` for each hole. It adds a full stop, because the compiler would merge holes
 * that have no text around them.
 */
export type MarkHoles<Text extends string> = Marking<`${Text}.`, "">;

/** Inference takes a whole hole as one character. */
interface Marking<Text extends string, Done extends string> extends Running {
  next: IsWideKey<Text> extends false ? Finished<Text extends `${infer Last}.` ? `${Done}${Last}` : never>
  : Text extends `${infer First}${infer Rest}` ?
    Marking<Rest, `${Done}${IsWideKey<First> extends true ? Hole : First}`>
  : Finished<Hole>;
}

/** The type of the text that a stretch with holes stands for. From its first hole on, it may be anything. */
export type WithHoles<Text> = Text extends `${infer Known}${Hole}${string}` ? `${Known}${string}` : Text;
