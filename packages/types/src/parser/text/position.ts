import type { Add } from "../../utilities/numbers/arithmetic.ts";
import type { Length } from "../../utilities/strings/length.ts";
import type { Count, One } from "../loops/count.ts";
import type { Drive, Running, Stopped } from "../loops/drive.ts";
import type { HoldsHole } from "./holes.ts";
import type { Between } from "./text.ts";

interface LastLine<Line extends Count, Text extends string> extends Stopped {
  status: "finished";
  line: Line["text"] extends `${infer Value extends number}` ? Value : never;
  column: Add<Length<Text>, 1>;
}

/** CR, LF and CRLF each end one line. */
interface Lines<Text extends string, Line extends Count> extends Running {
  next: Text extends `${infer Head}\n${infer Rest}` ?
    Head extends `${string}\r${infer More}` ?
      Lines<More extends "" ? Rest : `${More}\n${Rest}`, Line["next"]>
    : Lines<Rest, Line["next"]>
  : Text extends `${string}\r${infer Rest}` ? Lines<Rest, Line["next"]>
  : LastLine<Line, Text>;
}

/** The `line` and `column` of the place in `Text` where `Rest` is left. */
export type Locate<Text, Rest extends string> = Drive<Lines<Between<Text, Rest>, One>, "135">;

/** That place as a message shows it. */
export type Place<
  Text,
  Rest extends string,
> = `${Locate<Text, Rest>["line"]}:${Locate<Text, Rest>["column"]}`;

/** The value of `span`. Its numbers are counted only if someone reads them. */
export interface SpanOf<Value, Text, Start extends string, End extends string> {
  span: { value: Value; start: PositionOf<Text, Start>["position"]; end: PositionOf<Text, End>["position"] };
}

interface PositionOf<Text, Rest extends string> {
  position: Between<Text, Rest> extends HoldsHole ? { offset: number; line: number; column: number }
  : {
      offset: Length<Between<Text, Rest>>;
      line: Locate<Text, Rest>["line"];
      column: Locate<Text, Rest>["column"];
    };
}
