import { expectTypeOf } from "expect-type";
import * as p from "twintype/parsec";

declare const org: string;
declare const page: number;

const word = p.token("[^/:]+");
const param = p.after(p.string(":"), p.token("\\w+"));
const path = <P extends p.ParserLike>(text: P) =>
  p.multiple(p.after(p.string("/"), p.or(p.map(param, p.node("param", "name")), text)));
const open = path(p.hole(word));
const closed = path(word);
type Param<Name> = { type: "param"; name: Name };

expectTypeOf(p.parse(open, `/orgs/${org}/posts/:id`)).toEqualTypeOf<["orgs", string, "posts", Param<"id">]>();
expectTypeOf(p.parse(open, `/:id/${page}`)).toEqualTypeOf<[Param<"id">, string]>();
expectTypeOf(p.parse(open, "/orgs/:id")).toEqualTypeOf<["orgs", Param<"id">]>();

// That is an assumption, which `strict` lets pass.
expectTypeOf<p.IsExact<typeof open, `/${string}/${number}`>>().toEqualTypeOf<false>();
expectTypeOf<
  p.Fallback<typeof open, `/files/${string}`>
>().toEqualTypeOf<"1:8: assumed: a hole is one match of its parser">();
expectTypeOf(p.parse(p.strict(open), `/files/${org}`)).toEqualTypeOf<["files", string]>();

// A hole anywhere else falls back, with no error.
expectTypeOf(p.parse(closed, `/orgs/${org}/:id`)).toEqualTypeOf<(string | Param<string>)[]>();
expectTypeOf(p.parse(open, `/:${org}`)).toEqualTypeOf<(string | Param<string>)[]>();
expectTypeOf(p.parse(open, `${org}`)).toEqualTypeOf<(string | Param<string>)[]>();
expectTypeOf(p.parse(open, `//${org}`)).toEqualTypeOf<(string | Param<string>)[]>();

// No token takes a hole for a character of its own.
type Unread = `1:${number}: not checked: ${string}`;
expectTypeOf<p.Fallback<p.TokenParser<"[^]*">, `a${string}b`>>().toExtend<Unread>();
expectTypeOf<p.Fallback<p.TokenParser<"\\P{L}+", "u">, `1${string}`>>().toExtend<Unread>();

// Text and positions are known up to the first hole.
const whole = p.text(open);
expectTypeOf(p.parse(whole, `/orgs/${org}/posts`)).toEqualTypeOf<`/orgs/${string}`>();
const spans = p.sepBy(p.span(p.hole(p.token("\\w+"))), p.string(","));
expectTypeOf(p.parse(spans, `a,${org},b`)[1].start.offset).toEqualTypeOf<2>();
expectTypeOf(p.parse(spans, `a,${org},b`)[2].start.offset).toEqualTypeOf<number>();

// Holes side by side at the end stay two.
const digits = p.after(p.string("~"), p.multiple(p.hole(p.token("\\d"))));
expectTypeOf<p.Parse<typeof digits, `~${string}${string}`>>().toEqualTypeOf<[string, string]>();
