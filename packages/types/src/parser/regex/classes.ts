// Reads a character class such as `[^a-z\d]`.
import type { Loose } from "../../internal/views.ts";
import type { GaveUp } from "../loops/drive.ts";
import type { Sealed } from "../../internal/sealed.ts";
import type { AtLeast256 } from "../text/text.ts";
import type { ReadEveryday } from "./everyday.ts";
import type { ReadCharacter, ReadEscape } from "./escapes.ts";
import type { Undecidable } from "./nodes.ts";
import type { FarCharacter, Invalid, Read } from "./reader.ts";
import type { CanFold, Cases, CharacterSet, Members, Range, Unite } from "./sets.ts";
import type { AnyFlags, AnyMembers, AnyRead } from "./views.ts";

type ReadAtom<Source, Flags extends AnyFlags> =
  Source extends `\\${infer Escaped}` ?
    Escaped extends `b${infer Rest}` ? Read<"character", "\b", Rest>
    : Escaped extends `-${infer Rest}` ? Read<"character", "-", Rest>
    : ReadEscape<Escaped, Flags>
  : ReadCharacter<Source>;

/** `undefined` stands for members that the checker cannot list. */
export type CaseFolded<M extends AnyMembers, Flags extends AnyFlags> =
  Flags["i"] extends false ? M
  : CanFold<M> extends true ? Members<Cases<M["listed"], Flags>>
  : undefined;

export type MembersOf<Atom extends AnyRead, Flags extends AnyFlags> =
  Atom["what"] extends "members" ? Atom["value"]
  : CaseFolded<Atom["what"] extends "far" ? Members<never, false, true> : Members<Atom["value"]>, Flags>;

type Add<Found, More> = undefined extends Found | More ? undefined : Unite<Found & {}, More & {}>;

type EndOf<Atom extends AnyRead> = Atom["what"] extends "far" ? FarCharacter : Atom["value"];

/** What the class holds so far, and the source from its opening bracket on. */
interface ClassSoFar<Found, HasPairs, Start> {
  found: Found;
  hasPairs: HasPairs;
  start: Start;
}

type AnyClass = Loose<ClassSoFar<unknown, boolean, string>>;

interface Added<Class extends AnyClass, More, What> {
  now: ClassSoFar<Add<Class["found"], More>, "pair" extends What ? true : Class["hasPairs"], Class["start"]>;
}

type With<Class extends AnyClass, More, What> = Added<Class, More, What>["now"];

type IsUsable<Atom extends AnyRead, Flags extends AnyFlags> =
  Atom["status"] extends "read" ?
    [Atom["what"], Flags["u"]] extends ["pair", false] ?
      false
    : true
  : false;

type Unreadable<Atom extends AnyRead> = Atom["status"] extends "failed" ? Atom : GaveUp;

type AfterRange<
  Source,
  Low extends AnyRead,
  High extends AnyRead,
  Class extends AnyClass,
  Flags extends AnyFlags,
> =
  IsUsable<High, Flags> extends false ? Unreadable<High>
  : [Extract<Low["what"] | High["what"], "members">] extends [never] ?
    Range<EndOf<Low>, EndOf<High>> extends undefined ?
      Invalid<"range out of order in a character class", Source>
    : ReadMembers<
        High["after"],
        With<Class, CaseFolded<Range<EndOf<Low>, EndOf<High>> & {}, Flags>, "">,
        Flags
      >
  : Flags["u"] extends true ? Invalid<"a class escape cannot end a range", Source>
  : ReadMembers<
      High["after"],
      With<Class, Add<Add<MembersOf<Low, Flags>, Members<"-">>, MembersOf<High, Flags>>, "">,
      Flags
    >;

type AfterAtom<Source, Atom extends AnyRead, Class extends AnyClass, Flags extends AnyFlags> =
  IsUsable<Atom, Flags> extends false ? Unreadable<Atom>
  : Atom["after"] extends "-" | `-]${string}` ?
    ReadMembers<Atom["after"], With<Class, MembersOf<Atom, Flags>, Atom["what"]>, Flags>
  : Atom["after"] extends `-${infer Rest}` ? AfterRange<Source, Atom, ReadAtom<Rest, Flags>, Class, Flags>
  : ReadMembers<Atom["after"], With<Class, MembersOf<Atom, Flags>, Atom["what"]>, Flags>;

/** One step of reading a class. The reader's own loop takes the steps. */
interface ReadMembers<Source, Class extends AnyClass, Flags extends AnyFlags> {
  status: "class";
  next: Source extends "" ? Invalid<"unterminated character class", Class["start"]>
  : Source extends `]${infer Rest}` ? Read<"atom", SetOf<Class, Flags>, Rest>
  : AfterAtom<Source, ReadAtom<Source, Flags>, Class, Flags>;
}

type Complement<M extends AnyMembers> = Members<
  M["listed"],
  M["isNegated"] extends true ? false : true,
  M["isUnsure"]
>;

type SetOf<Class extends AnyClass, Flags extends AnyFlags> =
  Class["found"] extends undefined ? Undecidable
  : CharacterSet<
      Class["start"] extends `[^${string}` ? Complement<Class["found"]> : Class["found"],
      Flags["u"],
      Class["hasPairs"]
    >;

type Begun<Start, Everyday extends AnyRead, IsNegated, Flags extends AnyFlags> =
  Everyday["after"] extends `]${infer Rest}` ?
    Read<"atom", CharacterSet<Members<Cases<Everyday["value"], Flags>, IsNegated>, Flags["u"]>, Rest>
  : ReadMembers<Everyday["after"], ClassSoFar<Members<Cases<Everyday["value"], Flags>>, false, Start>, Flags>;

/** A long source could take `ReadEveryday` past the compiler's 1,000 rounds. */
type Everyday<Inside> =
  Inside extends AtLeast256 ? Read<"listed", never, Inside> : Sealed<ReadEveryday<Inside>>;

/** Starts on the class whose opening bracket begins `Source`. `Inside` is what follows that bracket. */
export type ReadClass<Source, Inside, Flags extends AnyFlags> =
  Inside extends `^${infer Rest}` ? Begun<Source, Everyday<Rest>, true, Flags>
  : Begun<Source, Everyday<Inside>, false, Flags>;
