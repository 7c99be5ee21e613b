import { expectTypeOf } from "expect-type";
import * as p from "twintype/parsec";

declare const wide: string;
const groupsOf = <Value extends { groups?: unknown }>(value: Value): Value["groups"] => value.groups;

const size = p.regex("(?<size>\\d+)( )?(?<unit>px|em)?");
expectTypeOf(p.parse(size, "12px").groups).toEqualTypeOf<{ size: "12"; unit: "px" }>();
expectTypeOf(p.parse(size, "12").groups).toEqualTypeOf<{ size: "12"; unit: undefined }>();
expectTypeOf(p.parse(size, wide).groups).toEqualTypeOf<{
  size: `${number}`;
  unit: "px" | "em" | undefined;
}>();
const [whole, digits, space] = p.parse(size, "12");
expectTypeOf([whole, digits, space] as const).toEqualTypeOf<readonly ["12", "12", undefined]>();
expectTypeOf(p.parse(p.regex("(a)"), wide)).toEqualTypeOf<[string, string]>();

// Which groups may be absent
expectTypeOf(
  groupsOf(
    p.parse(
      p.regex("(?<a>.)(?:(?<b>.)|(?<c>.))(?<d>.)*(?<e>.)+(?=(?<f>.))(?!(?<g>.))(?<h>(?<i>.){0,2})"),
      wide,
    ),
  ),
).toEqualTypeOf<{
  a: string;
  b: string | undefined;
  c: string | undefined;
  d: string | undefined;
  e: string;
  f: string;
  g: string | undefined;
  h: string;
  i: string | undefined;
}>();
expectTypeOf(groupsOf(p.parse(p.regex("a(?<=(?<behind>a))"), wide))).toEqualTypeOf<{
  behind: string | undefined;
}>();

// What they may hold
expectTypeOf(
  groupsOf(
    p.parse(
      p.regex(
        "(?<a>https?)(?<b>[+-]?)(?<c>\\d{4})(?<d>\\d*)(?<e>[ab][ab])(?<f>[^a])(?<g>\\k<a>)(?<h>\\b(?:x|y(z)))",
      ),
      wide,
    ),
  ),
).toEqualTypeOf<{
  a: "http" | "https";
  b: "+" | "-" | "";
  c: `${number}`;
  d: string;
  e: string;
  f: string;
  g: string;
  h: "x" | "yz";
}>();
expectTypeOf(groupsOf(p.parse(p.regex("(?<a>px)(?<b>[x])", "i"), wide))).toEqualTypeOf<{
  a: string;
  b: "x" | "X";
}>();
expectTypeOf(groupsOf(p.parse(p.regex(/(?<a>.)/), "a"))).toEqualTypeOf<
  Record<string, string | undefined> | undefined
>();

// In actions
const length = p.action(size, ({ groups }) => ({ value: p.toNumber(groups.size), unit: groups.unit }));
expectTypeOf(p.parse(length, "3em")).toEqualTypeOf<{ value: 3; unit: "em" }>();
expectTypeOf(p.parse(length, wide)).toEqualTypeOf<{ value: number; unit: "px" | "em" | undefined }>();
const unit = p.action(size, (match) => p.at(match, "groups", "unit"));
expectTypeOf(p.parse(unit, "3em")).toEqualTypeOf<"em">();
const unseen = p.action(p.regex(/(?<a>.)/), (match) => p.at(match, "groups", "a"));
expectTypeOf(p.parse(unseen, "a")).toEqualTypeOf<string | undefined>();

// A name changes nothing that is made of the list.
const named = p.regex("(?<a>a)(b)?(?<c>c)");
const uses = p.action(named, (parts) => ({
  mapped: parts.map((_, index) => index),
  present: parts.filter((part) => part),
  joined: [parts.join("-"), p.join(parts)],
  found: [parts.includes("a"), parts.includes("x")],
  last: parts.slice(2),
  flat: p.flat([parts]),
}));
expectTypeOf(p.parse(uses, "ac")).toEqualTypeOf<{
  mapped: [0, 1, 2, 3];
  present: ["ac", "a", "c"];
  joined: ["ac-a--c", "acac"];
  found: [true, false];
  last: [undefined, "c"];
  flat: ["ac", "a", "c"];
}>();
const spread = p.map(
  named,
  p.action((_all, a, b) => [b, a]),
);
expectTypeOf(p.parse(spread, "ac")).toEqualTypeOf<[undefined, "a"]>();
expectTypeOf(p.parse(spread, wide)).toEqualTypeOf<[string | undefined, string]>();
