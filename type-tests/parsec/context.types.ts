import { expectTypeOf } from "expect-type";
import * as p from "twintype/parsec";
import type { Throw } from "twintype/types";

const name = p.token("[a-z]\\w*");
const comma = p.lexeme(p.string(","));

// The context starts as the option of that name, and `within` replaces it for one part.
expectTypeOf(p.parse(p.context, "")).toEqualTypeOf<undefined>();
expectTypeOf(p.parse(p.context, "", { context: 7 })).toEqualTypeOf<7>();
expectTypeOf<p.Parse<typeof p.context, "", { a: 1 }>>().toEqualTypeOf<{ a: 1 }>();
const scoped = p.concat(p.context, p.within(name, p.context), p.context);
expectTypeOf(p.parse(scoped, "in", { context: "out" })).toEqualTypeOf<["out", "in", "out"]>();
expectTypeOf(p.safeParse(scoped, "in", { context: 1 })).toEqualTypeOf<p.ParseResult<[1, "in", 1]>>();
expectTypeOf(p.parsePrefix(scoped, "in!", { context: 1 })).toEqualTypeOf<p.PrefixResult<[1, "in", 1]>>();

// Options that may be absent give a context that may be absent.
declare const perhaps: { context: 1 } | undefined;
expectTypeOf(p.parse(p.context, "", perhaps)).toEqualTypeOf<1 | undefined>();

// Names are looked up in a table, and a rule narrows the table for those inside it.
interface Tables {
  users: { id: number; name: string; nick?: string };
  logs: Record<string, Date>;
}
const columns = p.map(p.sepBy(p.lookup(p.context, name), comma), p.toObject);
const table = p.map(p.lookup(p.context, p.lexeme(name, p.string(":"))), p.pick(1));
const query = p.within(table, columns);
type Query<Text extends string> = p.Parse<typeof query, Text, Tables>;

expectTypeOf<Query<"users:id, name">>().toEqualTypeOf<{ id: number; name: string }>();
expectTypeOf<Query<"users:id, nmae">>().toEqualTypeOf<Throw<"1:11: unknown name 'nmae'">>();
expectTypeOf<Query<"users:a, b">>().toEqualTypeOf<Throw<"1:7: unknown name 'a'">>();
expectTypeOf<Query<"usres:a">>().toEqualTypeOf<Throw<"1:1: unknown name 'usres'">>();
expectTypeOf<p.IsExact<typeof query, "users:nmae", Tables>>().toEqualTypeOf<true>();
// A syntax error comes before any problem.
expectTypeOf<Query<"users:a,">>().toEqualTypeOf<Throw<"1:9: expected /[a-z]\\w*/">>();
// With no table, every name passes.
expectTypeOf(p.parse(query, "any:thing")).toEqualTypeOf<{ thing: undefined }>();

// A key that may be missing is not decided, and hides no later problem.
expectTypeOf<Query<"logs:day">>().toEqualTypeOf<{ day: Date | undefined }>();
expectTypeOf<Query<"users:nick, nmae">>().toEqualTypeOf<Throw<"1:13: unknown name 'nmae'">>();
expectTypeOf<p.IsExact<typeof query, "users:nick, nmae", Tables>>().toEqualTypeOf<false>();
const exacting = p.strict(query);
expectTypeOf<p.Checked<typeof exacting, "users:nick", Tables>>().toEqualTypeOf<"users:nick">();
expectTypeOf<
  p.Fallback<typeof query, "users:nick", Tables>
>().toEqualTypeOf<"1:7: assumed: the table has this name, which is optional">();
type Undecided = Throw<"1:6: not checked: the checker cannot tell whether the table has this name">;
expectTypeOf<p.Checked<typeof exacting, "logs:day", Tables>>().toEqualTypeOf<Undecided>();
expectTypeOf<p.IsExact<typeof query, "users:nick", Tables>>().toEqualTypeOf<false>();
expectTypeOf<p.IsExact<typeof query, "users:id", Tables>>().toEqualTypeOf<true>();
const digits = p.lookup(p.context, p.token("\\d"));
expectTypeOf<p.Parse<typeof digits, "1", { 1: "one" }>>().toEqualTypeOf<["1", "one"]>();

// Tables that are not plain objects.
const entry = p.lookup(p.context, p.token("\\w+"));
type In<Table, Name extends string> = p.Parse<typeof entry, Name, Table>;
expectTypeOf<In<Map<"a", 1>, "a">>().toEqualTypeOf<["a", 1 | undefined]>();
expectTypeOf<In<Map<"a", 1>, "get">>().toEqualTypeOf<Throw<"1:1: unknown name 'get'">>();
expectTypeOf<In<ReadonlyMap<string, 1>, "get">>().toEqualTypeOf<["get", 1 | undefined]>();
expectTypeOf<In<Set<"a">, "a">>().toEqualTypeOf<["a", "a" | undefined]>();
expectTypeOf<In<null, "a">>().toEqualTypeOf<Throw<"1:1: unknown name 'a'">>();
expectTypeOf<p.IsExact<typeof entry, "a", () => void>>().toEqualTypeOf<false>();
expectTypeOf<p.IsExact<typeof entry, "now", typeof Date>>().toEqualTypeOf<false>();
declare enum Color {
  Red,
}
expectTypeOf<In<typeof Color, "0">>().toEqualTypeOf<["0", string | undefined]>();
expectTypeOf<In<typeof Color, "Rde">>().toEqualTypeOf<Throw<"1:1: unknown name 'Rde'">>();
const inMap = p.lookup(p.contextOf<Map<string, Date>>(), name);
expectTypeOf<p.Output<typeof inMap>>().toEqualTypeOf<[string, Date | undefined]>();

// A table that is made from an absent context lacks no name. One that is made from a constant does.
const builtIn = p.map(p.string(""), p.constant({ pi: 3 }));
const widened = p.map(p.concat(p.context, builtIn), p.merge);
const variable = p.within(widened, p.lookup(p.context, name));
expectTypeOf(p.parse(variable, "x")).toEqualTypeOf<["x", undefined]>();
expectTypeOf<p.IsExact<typeof variable, "x">>().toEqualTypeOf<true>();
expectTypeOf<p.Parse<typeof variable, "x", { y: 1 }>>().toEqualTypeOf<Throw<"1:1: unknown name 'x'">>();
const constantOnly = p.within(builtIn, variable);
expectTypeOf<p.Parse<typeof constantOnly, "x">>().toEqualTypeOf<Throw<"1:1: unknown name 'x'">>();

// What fails inside a lookahead counts only if that has no match.
const peeking = p.concat(
  p.lookahead(p.concat(p.token("[a-z ]+"), p.optional(p.string("!")))),
  p.string("ab"),
  p.string("c"),
);
expectTypeOf<p.Parse<typeof peeking, "abd efg">>().toEqualTypeOf<Throw<"1:3: expected 'c'">>();
expectTypeOf<p.Parse<typeof peeking, "1">>().toEqualTypeOf<Throw<"1:1: expected /[a-z ]+/">>();

// A problem counts where the value is dropped, and not on a path that is abandoned.
const small = p.check(
  p.token("\\d+"),
  p.action((text) =>
    p.match(text, { "0": () => undefined, "1": () => undefined }, () => p.join([text, " is too big"])),
  ),
);
expectTypeOf<p.Parse<typeof small, "1">>().toEqualTypeOf<"1">();
const dropped = p.text(p.concat(p.token("\\s*"), p.atomic(small)));
expectTypeOf<p.Parse<typeof dropped, "\n 25">>().toEqualTypeOf<Throw<"2:2: 25 is too big">>();
const abandoned = p.or(p.concat(small, p.string("!")), p.token("\\d+"));
expectTypeOf<p.Parse<typeof abandoned, "25">>().toEqualTypeOf<"25">();
const either = p.or(small, p.text(p.token("2\\d")));
expectTypeOf<p.ParseAll<typeof either, "25">>().toEqualTypeOf<["25"]>();

// A scope grows from left to right.
const empty = p.map(p.string(""), p.constant({}));
const definition = p.concat(
  p.lexeme(name, p.string("=")),
  p.or(p.token("\\d"), p.map(p.lookup(p.context, name), p.pick(1))),
);
const define = p.map(p.concat(p.context, p.map(p.concat(definition), p.toObject)), p.merge);
const program = p.accumulate(empty, define, { separator: comma });
expectTypeOf(p.parse(program, "a=1, b=a, a=2")).toEqualTypeOf<{ a: "2"; b: "1" }>();
expectTypeOf<p.Parse<typeof program, "a=1, b=c, c=2">>().toEqualTypeOf<Throw<"1:8: unknown name 'c'">>();
expectTypeOf(p.parse(p.concat(program, p.context), "a=1", { context: 7 })).toEqualTypeOf<[{ a: "1" }, 7]>();
const last = p.accumulate(p.string("#"), p.oneOf("a", "b", ""), { max: 2 });
expectTypeOf(p.parse(last, "#")).toEqualTypeOf<"#">();
expectTypeOf(p.parse(p.concat(last, p.string("b")), "#ab")).toEqualTypeOf<["a", "b"]>();
expectTypeOf<p.Parse<typeof last, "#aba">>().toEqualTypeOf<Throw<"1:4: expected end of input">>();
expectTypeOf<p.Output<typeof last>>().toEqualTypeOf<"#" | "a" | "b" | "">();
const required = p.accumulate(p.string("#"), name, { min: 1 });
expectTypeOf<p.Parse<typeof required, "#">>().toEqualTypeOf<Throw<"1:2: expected /[a-z]\\w*/">>();

// A stated shape is the ordinary output only.
const stated = p.contextOf<{ unit: string }>();
expectTypeOf<p.Output<typeof stated>>().toEqualTypeOf<{ unit: string }>();
expectTypeOf<p.Parse<typeof stated, "", { unit: "px" }>>().toEqualTypeOf<{ unit: "px" }>();

// A closing tag must repeat the opening one.
const element = p.within(
  p.surround(p.string("<"), name, p.string(">")),
  p.lexeme(
    p.concat(p.context, p.multiple(p.lazy(() => element))),
    p.concat(p.string("</"), p.echo(p.context), p.string(">")),
  ),
);
expectTypeOf(p.parse(element, "<a><b></b></a>")).toEqualTypeOf<["a", [["b", []]]]>();
expectTypeOf<p.Parse<typeof element, "<a></b>">>().toEqualTypeOf<Throw<"1:6: expected 'a'">>();

// A heredoc ends at the word that opened it.
const line = p.lexeme(p.token("[^\\n]*"), p.string("\n"));
const heredoc = p.within(
  p.surround(p.string("<<"), p.token("[A-Z]+"), p.string("\n")),
  p.lexeme(p.multiple(p.after(p.not(p.echo(p.context)), line)), p.echo(p.context)),
);
expectTypeOf(p.parse(heredoc, "<<END\nEOF\nb\nEND")).toEqualTypeOf<["EOF", "b"]>();

// A block is indented by whatever its first line is, which must be more than the block around it.
const deeper = p.lookahead(p.text(p.concat(p.echo(p.context), p.token(" +"))));
const item = p.concat(
  p.surround(p.echo(p.context), name, p.string("\n")),
  p.optional(
    p.within(
      deeper,
      p.lazy(() => items),
    ),
  ),
);
const items = p.multiple(item, { min: 1 });
expectTypeOf(p.parse(items, "a\n   b\n    c\n   d\n", { context: "" })).toEqualTypeOf<
  [["a", [["b", [["c", undefined]]], ["d", undefined]]]]
>();
expectTypeOf<p.Parse<typeof items, "a\n   b\n  c\n", "">>().toExtend<Throw<`3:1: expected ${string}`>>();
expectTypeOf<p.Parse<typeof items, "a\n   b\n  c\n", "">>().not.toBeNever();
