import { expectTypeOf } from "expect-type";
import * as p from "twintype/parsec";

// A function around `recover` is called for a skipped part too.
const item = p.recover(p.token("\\d+"), p.string(","));
p.map(item, (digits) => expectTypeOf(digits).toEqualTypeOf<string | undefined>());
p.map(p.multiple(item), (items) => expectTypeOf(items).toEqualTypeOf<(string | undefined)[]>());
p.filter(item, (digits) => expectTypeOf(digits).toEqualTypeOf<string | undefined>(), "digits");
p.check(item, (digits) => void expectTypeOf(digits).toEqualTypeOf<string | undefined>());
p.map(p.token("\\d+"), (digits) => expectTypeOf(digits).toEqualTypeOf<string>());

// A generic helper takes a function of the parser's output.
function mapped<P extends p.ParserLike, Value>(parser: P, f: (value: p.Output<P>) => Value) {
  return p.map(parser, f);
}
function wrapped<P extends p.Parser>(parser: P, f: (value: p.Output<P>) => number) {
  return p.map(parser, (value) => f(value));
}
expectTypeOf(p.parse(mapped(p.token("\\d+"), Number), "1")).toEqualTypeOf<number>();
expectTypeOf(p.parse(wrapped(p.token("\\d+"), Number), "1")).toEqualTypeOf<number>();
