// A twin's ordinary output depends on the type of its input, and not on which parser gave it.
import { expectTypeOf } from "expect-type";
import * as p from "twintype/parsec";

declare const wide: string;
const d = p.token("\\d");
const w = p.token("[a-z]");
const n = p.map(d, p.toNumber);
const plus = p.string("+");

// A step is spread wherever the runtime spreads it.
const steps = p.multiple(p.or(p.concat(plus, n), p.rule("minus", p.concat(p.string("-"), n))));
const sum = p.map(p.label(p.concat(n, steps), "a sum"), p.foldLeft(p.node("b", ["l", "op", "r"])));
type Sum = Exclude<p.Output<typeof sum>, number>;
expectTypeOf<Sum["op"]>().toEqualTypeOf<"+" | "-">();
expectTypeOf<Exclude<Sum["l"], number>["r"]>().toEqualTypeOf<number>();
const mixed = p.map(p.concat(p.multiple(p.or(plus, p.concat(w, n))), n), p.foldRight(p.pick(1)));
expectTypeOf(p.parse(mixed, wide)).toEqualTypeOf<number>();
const noSteps = p.map(p.concat(n, p.optional(p.concat(w))), p.foldLeft(p.pick(1)));
expectTypeOf(p.parse(noSteps, "1")).toEqualTypeOf<1>();
expectTypeOf(p.parse(noSteps, wide)).toEqualTypeOf<number | string>();

// Parts that may be missing.
const version = p.map(p.sepBy(d, p.string(".")), p.node("v", ["major", "minor"]));
expectTypeOf(p.parse(version, wide)).toEqualTypeOf<{
  type: "v";
  major: string | undefined;
  minor: string | undefined;
}>();
expectTypeOf(p.parse(version, "1")).toEqualTypeOf<{ type: "v"; major: "1"; minor: undefined }>();
const second = p.map(p.optional(p.concat(w, n)), p.pick(1));
expectTypeOf(p.parse(second, "")).toEqualTypeOf<undefined>();
expectTypeOf(p.parse(second, wide)).toEqualTypeOf<number | undefined>();
const entry = p.concat(w, n);
const entries = p.map(p.concat(entry, p.optional(entry)), p.toObject);
expectTypeOf(p.parse(entries, "a1")).toEqualTypeOf<{ a: 1 }>();
expectTypeOf(p.parse(entries, wide)).toEqualTypeOf<{ [key: string]: number }>();
expectTypeOf(p.parse(p.map(w, p.pick(0)), "a")).toEqualTypeOf<string | undefined>();
const listed = p.map(
  p.map(w, (letter) => [letter]),
  p.node("n", ["first"]),
);
expectTypeOf(p.parse(listed, "a")).toEqualTypeOf<{ type: "n"; first: string | undefined }>();

// Any number of parts.
const skipped = p.recover(n, plus);
const nine = p.concat(skipped, d, d, d, d, d, d, d, w);
expectTypeOf<p.RecoveredOutput<typeof nine>>().toEqualTypeOf<
  [number | undefined, string, string, string, string, string, string, string, string]
>();
const picked = p.map(p.recover(p.concat(w, n), plus), p.pick(1));
expectTypeOf<p.RecoveredOutput<typeof picked>>().toEqualTypeOf<number | undefined>();
const long = p.concat(
  n,
  d,
  d,
  d,
  d,
  d,
  d,
  d,
  d,
  p.optional(() => long),
);
type Longer = NonNullable<p.Output<typeof long>[9]>;
expectTypeOf<NonNullable<Longer[9]>[0]>().toEqualTypeOf<number>();
expectTypeOf<Longer["length"]>().toEqualTypeOf<10>();
const counted = p.or(
  n,
  p.map(
    p.concat(d, d, d, d, d, d, d, d, () => counted),
    (parts): number => parts[8] + 1,
  ),
);
expectTypeOf(p.parse(counted, wide)).toEqualTypeOf<number>();

// Cycles through a twin that takes its input apart.
const wrapped = p.or(
  n,
  p.map(
    p.rule(
      "brackets",
      p.concat(plus, () => wrapped),
    ),
    p.pick(1),
  ),
);
expectTypeOf(p.parse(wrapped, wide)).toEqualTypeOf<number>();
const peeled = p.or(
  p.concat(n),
  p.map(
    p.after(plus, () => peeled),
    p.pick(0),
  ),
);
expectTypeOf(p.parse(peeled, "+1")).toEqualTypeOf<1>();
expectTypeOf(p.parse(peeled, wide)).toBeUnknown();

// Deep lists are joined in a loop.
const letters = p.concat(
  w,
  p.optional(() => letters),
);
const sixty = "abcdefghijklmnopqrstabcdefghijklmnopqrstabcdefghijklmnopqrst";
expectTypeOf(p.parse(p.map(letters, p.join), sixty)).toEqualTypeOf<typeof sixty>();

// The nodes for context.
expectTypeOf(p.parse(p.within(w, p.concat(p.context, p.echo(p.context), p.hole(n))), wide)).toEqualTypeOf<
  [unknown, string, number]
>();
expectTypeOf(
  p.parse(p.strict(p.check(n, (value) => (value > 1 ? "too big" : undefined))), wide),
).toEqualTypeOf<number>();
expectTypeOf(p.parse(p.lookup(p.context, w), wide)).toEqualTypeOf<[string, unknown]>();
const colours = p.action(p.string("#"), () => ({ r: 1, g: 2 }));
expectTypeOf(p.parse(p.lookup(colours, w), wide)).toEqualTypeOf<[string, 1 | 2 | undefined]>();

// A `rule` may refer to itself, though it holds the result of a plain function.
const selfNamed = p.rule(
  "part",
  p.multiple(
    p.map(
      p.after(p.string("("), () => selfNamed),
      p.foldLeft((_: unknown) => ({ n: 1 })),
    ),
  ),
);
expectTypeOf<p.Output<typeof selfNamed>>().toExtend<unknown[]>();
expectTypeOf<p.Output<typeof selfNamed>>().not.toBeNever();
const chain = p.rule(
  "chain",
  p.concat(
    p.map(p.string("a"), () => ({ n: 1 })),
    p.optional(() => chain),
  ),
);
expectTypeOf(p.parse(chain, "aa")).toEqualTypeOf<[{ n: number }, [{ n: number }, undefined]]>();
expectTypeOf<p.Output<typeof chain>[0]>().toEqualTypeOf<{ n: number }>();
expectTypeOf<NonNullable<p.Output<typeof chain>[1]>[0]>().toEqualTypeOf<{ n: number }>();

// A `Grammar` gives its stated output, unless a `recover` in it may skip a part.
const skippable = p.multiple(
  p.or(
    p.recover(p.string("a"), p.string(",")),
    p.surround(p.string("("), () => skippable, p.string(")")),
  ),
);
interface Skippable extends p.Grammar<typeof skippable> {}
declare const published: Skippable;
const withGaps = p.parseRecovering(published, "").value;
expectTypeOf<Exclude<(typeof withGaps & {})[number], unknown[]>>().toEqualTypeOf<"a" | undefined>();
const endless = p.multiple(p.surround(p.string("("), () => endless, p.string(")")));
declare const stated: p.Grammar<typeof endless, unknown[]>;
expectTypeOf(p.parseRecovering(stated, "").value).toEqualTypeOf<unknown[] | undefined>();

// A recursive rule's output does not depend on itself for standing beside another lazy rule, of any kind.
const generated = p.gen(function* () {
  return { first: yield* plus };
});
const besideGen = p.multiple(
  p.or(
    () => generated,
    p.after(d, () => besideGen),
  ),
);
type BesideGen = ({ first: "+" } | BesideGen)[];
expectTypeOf<p.Output<typeof besideGen>>().toEqualTypeOf<BesideGen>();
const perhaps = p.optional(plus);
const besideNode = p.atomic(
  p.multiple(
    p.or(
      () => perhaps,
      p.after(d, () => besideNode),
    ),
  ),
);
type BesideNode = ("+" | undefined | BesideNode)[];
expectTypeOf<p.Output<typeof besideNode>>().toEqualTypeOf<BesideNode>();
