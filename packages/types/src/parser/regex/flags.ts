import type { GaveUp, Stopped } from "../loops/drive.ts";

type Has<Text, Flag extends string> = Text extends `${string}${Flag}${string}` ? true : false;

interface Flags<Text> {
  status: "read";
  i: Has<Text, "i">;
  m: Has<Text, "m">;
  s: Has<Text, "s">;
  u: Has<Text, "u">;
}

interface BadFlags extends Stopped {
  status: "bad flags";
}

type AreValid<Text, Allowed = "d" | "g" | "i" | "m" | "s" | "u" | "v" | "y"> =
  Text extends `${infer Flag}${infer Rest}` ?
    Flag extends Allowed ?
      AreValid<Rest, Exclude<Allowed, Flag extends "u" | "v" ? "u" | "v" : Flag>>
    : false
  : true;

/** The flag `v` has a syntax of its own, which the checker does not read. */
export type FlagsOf<Text> =
  AreValid<Text> extends false ? BadFlags
  : Has<Text, "v"> extends true ? GaveUp
  : Flags<Text>;
