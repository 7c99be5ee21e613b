import { expectAssignable, expectError, expectNotAssignable, expectNotType, expectType } from "tsd";
import type {
  Add,
  Brand,
  CamelCasedPropertiesDeep,
  DeepMerge,
  DeepPartial,
  DeepReadonly,
  Exact,
  FromEntries,
  Jsonify,
  Merge,
  RequireExactlyOne,
  Reverse,
  Split,
  StrictOmit,
} from "twintype/types";

// The utilities as return and parameter types, with arguments inferred from calls.
declare function split<S extends string, D extends string>(text: S, delimiter: D): Split<S, D>;
declare const input: string;
expectType<["a", "b"]>(split("a/b", "/"));
expectType<string[]>(split(input, "/"));

declare function add<A extends number, B extends number>(a: A, b: B): Add<A, B>;
expectType<42>(add(50, -8));
expectType<number>(add(input.length, 1));

declare function reverse<const T extends unknown[]>(...items: T): Reverse<T>;
expectType<[true, "b", 1]>(reverse(1, "b", true));

declare function fromEntries<const T extends [string, unknown][]>(...entries: T): FromEntries<T>;
expectType<{ a: 3; b: 2 }>(fromEntries(["a", 1], ["b", 2], ["a", 3]));

declare function merge<A, B>(a: A, b: B): Merge<A, B>;
expectType<{ id: string; size: number }>(merge({ id: 1, size: 2 }, { id: "a" }));

declare function mergeDeep<A, B>(a: A, b: B): DeepMerge<A, B>;
expectType<{ db: { host: string; port: number } }>(mergeDeep({ db: { host: "a" } }, { db: { port: 1 } }));

declare function omit<T, Key extends keyof T>(value: T, key: Key): StrictOmit<T, Key>;
expectType<{ id: number }>(omit({ id: 1, secret: "s" }, "secret"));

declare function send<T>(value: T): Jsonify<T>;
const draft = { at: new Date(), save() {} };
expectType<{ at: string }>(send(draft));

declare function camelize<T>(value: T): CamelCasedPropertiesDeep<T>;
expectType<{ lineItems: { unitPrice: number }[] }>(camelize({ line_items: [{ unit_price: 1 }] }));

declare function freeze<T>(value: T): DeepReadonly<T>;
expectType<readonly number[]>(freeze({ list: [1] }).list);
expectError((freeze({ inner: { count: 1 } }).inner.count = 2));

declare function save<T extends Exact<{ id: number }, T>>(value: T): T;
const wider = { id: 1, admin: true };
expectType<{ id: number }>(save({ id: 1 }));
expectError(save(wider));

expectAssignable<DeepPartial<{ cents: number; valueOf(): number }>>({ cents: 1 });
expectNotAssignable<DeepPartial<{ db: { port: number } }>>({ db: { port: "80" } });

expectAssignable<RequireExactlyOne<{ url: string; path: string }>>({ url: "u" });
expectNotAssignable<RequireExactlyOne<{ url: string; path: string }>>({ url: "u", path: "p" });

declare const id: Brand<string, "Id">;
expectAssignable<string>(id);
expectNotType<string>(id);
