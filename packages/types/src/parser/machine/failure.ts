// Explains a failed parse. The machine tracks no errors while it runs: its states are cached, so they are read
// again here, first to find the furthest failure and then to name what was expected there.
import type { Loose, SealedAs } from "../../internal/views.ts";
import type { Drive, Finished, FiveSteps, Running, Stopped } from "../loops/drive.ts";
import type { ListNames } from "../text/names.ts";
import type { Admits } from "./starts.ts";
import type { Place } from "../text/position.ts";
import type { Failed, State } from "./state.ts";
import type { Before, First } from "../text/text.ts";
import type { AnyFrame, AnyRegisters, AnyState } from "./views.ts";

/** Passing over an arm stands for the failures that running it would have met. */
type Fails<R extends AnyRegisters> =
  R["instruction"]["report"] extends "miss" ? true
  : R["instruction"]["report"] extends "branch" ?
    Admits<R["instruction"]["gate"], First<R["rest"]>> extends true ?
      false
    : true
  : false;

type Further<R extends AnyRegisters, Best extends string> =
  Fails<R> extends false ? Best
  : R["rest"] extends Before<Best> ? Best
  : R["rest"];

/** Reads one state in eleven. The furthest failure among those is a lower bound, which lets `Pass` skip most states. */
interface Sample<At extends AnyState, Best extends string> extends Running {
  next: At["status"] extends "running" ? Sample<this["later"]["next"], Further<At["registers"], Best>>
  : Finished<Best>;
  later: FiveSteps<FiveSteps<At>>;
}

/** A list of states to look at. If `IsFollowed`, so are the states after this one. */
interface Suspects<At, IsFollowed, Others> {
  state: At;
  isFollowed: IsFollowed;
  others: Others;
}

interface AnySuspects {
  state: AnyState;
  /** It is `unknown` at the end of the list, which this view itself stands for. */
  isFollowed: unknown;
  others: AnySuspects;
}

// A union that is the whole body of an alias remembers the alias's arguments, and TypeScript 7 walks those: here, a
// state with all its stacks. Inside a conditional type, the union remembers nothing.
type FivePositions<At extends AnyState> =
  At extends unknown ?
    | At["rest"]
    | At["next"]["rest"]
    | At["next"]["next"]["rest"]
    | At["next"]["next"]["next"]["rest"]
    | At["next"]["next"]["next"]["next"]["rest"]
  : never;

/** Passes over at most `Left` runs of five states that all stand before `Best`. */
type Pass<At extends AnyState, Earlier, Left extends string = "....."> =
  Left extends `.${infer Fewer}` ?
    FivePositions<At> extends Earlier ?
      Pass<FiveSteps<At>, Earlier, Fewer>
    : At
  : At;

interface FindFurthest<At extends AnyState, Best extends string, Found extends AnySuspects> extends Running {
  next: At["status"] extends "running" ?
    Fails<At["registers"]> extends false ? FindFurthest<this["onward"], Best, Found>
    : At["rest"] extends Before<Best> ? FindFurthest<this["onward"], Best, Found>
    : FindFurthest<
        this["onward"],
        At["rest"],
        Suspects<At, false, At["rest"] extends Best ? Found : AnySuspects>
      >
  : Explain<Found, never, Best>;
  onward: Pass<At["next"], Before<Best>>;
}

/** The outermost label that starts at `Rest` renames a failure there. */
type Labelled<Name, Rest, K extends AnyFrame> =
  K["start"] extends Rest ?
    Labelled<K["caller"]["label"] extends string ? K["caller"]["label"] : Name, Rest, K["below"]>
  : Name;

/** A plain name, or for a rejected value the start of its match and the reason. */
type Expectation<R extends AnyRegisters> =
  R["instruction"]["isRejection"] extends true ? [R["frame"]["start"], R["instruction"]["name"]]
  : Labelled<R["instruction"]["name"], R["rest"], R["frame"]>;

/** The state that would have run the arm which was passed over. */
interface Passed<R extends AnyRegisters, Others> {
  suspects: Suspects<
    SealedAs<State<R["instruction"]["code"], R["rest"], R["values"], Failed, R["frame"]>, AnyState, R>,
    true,
    Others
  >;
}

interface Explain<Todo extends AnySuspects, Found, Best extends string> extends Running {
  next: unknown extends Todo["isFollowed"] ? Explanation<Found, Best>
  : Todo["state"]["status"] extends "unknown" ? Todo["state"]
  : Todo["state"]["status"] extends "running" ?
    Fails<this["registers"]> extends false ? Explain<this["others"], Found, Best>
    : this["registers"]["instruction"]["report"] extends "miss" ?
      Explain<this["others"], Found | Expectation<this["registers"]>, Best>
    : Explain<Passed<this["registers"], this["others"]>["suspects"], Found, Best>
  : Explain<Todo["others"], Found, Best>;
  registers: Todo["state"]["registers"];
  others: Todo["isFollowed"] extends true ? Suspects<Todo["state"]["next"], true, Todo["others"]>
  : Todo["others"];
}

type Rejection = [start: string, reason: string];

type LatestRejections<Found, Starts extends string> =
  Found extends Rejection ?
    Found[0] extends Before<Starts> ?
      never
    : Found
  : never;

/** Rejections beat other failures, and of those the ones that start last. */
interface Explanation<Found, Best extends string> extends Stopped {
  status: "finished";
  rejections: LatestRejections<Found, Extract<Found, Rejection>[0]>;
  winners: [this["rejections"]] extends [never] ? [Best, Found] : this["rejections"];
}

/** An error, at the place where `At` is left of the text. */
export interface Diagnosis<Message, At> {
  status: "failed";
  message: Message;
  at: At;
}

type Worded<Text, Winners extends [at: string, names: string]> = Diagnosis<
  `${Place<Text, Winners[0]>}: expected ${ListNames<Winners[1]>}`,
  Winners[0]
>;

type Conclude<Result extends Loose<Explanation<never, string>>, Text> =
  Result["status"] extends "finished" ? Worded<Text, Result["winners"]> : Result;

/** The error of a run that began with the state `Start` and failed. */
export type Failure<Start extends AnyState, Text extends string> = Conclude<
  Drive<FindFurthest<Start, Drive<Sample<Start, Text>, "20">["value"], AnySuspects>, "15">,
  Text
>;
