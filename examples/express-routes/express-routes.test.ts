import { expect, expectTypeOf, test } from "vitest";
import { type ParamsOf, type Route, route, type RouteOptions } from "./index.ts";

test("a pattern gives the type of its params, and a matcher", () => {
  const post = route("/users/:id/posts/:slug");
  expectTypeOf(post).toEqualTypeOf<Route<{ id: string; slug: string }>>();
  expect(post.match("/users/7/posts/caf%C3%A9")).toEqual({ id: "7", slug: "café" });
  expect(post.match("/USERS/7/posts/a%2Fb/")).toEqual({ id: "7", slug: "a/b" });
  expect(post.match("/users/7/posts")).toBeUndefined();
});

test("a wildcard gives segments, and a group is optional", () => {
  const files = route("/files{/:owner{/*path}}");
  expectTypeOf(files).toEqualTypeOf<Route<{ owner?: string; path?: string[] }>>();
  expect(files.match("/files/ann/a/b.txt")).toEqual({ owner: "ann", path: ["a", "b.txt"] });
  expect(Object.keys(files.match("/files")!)).toEqual([]);
  expect(route("/a{/:constructor}").match("/a")?.constructor).toBeUndefined();
});

test("names may be quoted or Unicode, and text may be escaped", () => {
  const odd = route('/:"user-\\"id"/:größe/\\:x\\(');
  expectTypeOf(odd).toEqualTypeOf<Route<{ 'user-"id': string; größe: string }>>();
  expect(odd.match("/1/2/:x(")).toEqual({ 'user-"id': "1", größe: "2" });
  expectTypeOf<ParamsOf<'/文件/:"名前"'>>().toEqualTypeOf<{ 名前: string }>();
  expect(route("/:名前").match("/a")).toEqual({ 名前: "a" });
});

test("a hole is taken for text", () => {
  const org = String("acme");
  const post = route(`/orgs/${org}/posts/:id`);
  expectTypeOf(post).toEqualTypeOf<Route<{ id: string }>>();
  expect(post.match("/orgs/acme/posts/7")).toEqual({ id: "7" });
  expectTypeOf<ParamsOf<`${string}/v${number}{/*rest}`>>().toEqualTypeOf<{ rest?: string[] }>();
});

test("a pattern that the checker cannot see still matches", () => {
  const params = route(String("/:id")).match("/7");
  expectTypeOf(params).toEqualTypeOf<{ [name: string]: string | string[] | undefined } | undefined>();
  expect(params).toEqual({ id: "7" });
});

test("a malformed pattern is refused at both levels", () => {
  // @ts-expect-error 1:11: expected
  expect(() => route("/users/:id?")).toThrow("1:11: expected");
  // @ts-expect-error 1:9: expected a name
  expect(() => route("/files/*")).toThrow("1:9: expected a name");
  // @ts-expect-error 1:9: missing text before 'b'
  expect(() => route("/{:a}{-}:b")).toThrow("1:9: missing text before 'b'");
});

test("too many groups, and a malformed escape in a path, say so", () => {
  expect(route("{/a}".repeat(8)).match("/a/a")).toEqual({});
  expect(() => route("{/a}".repeat(40))).toThrow("more than 256 ways");
  expect(() => route("/:name").match("/%E0")).toThrow(new URIError("route: '%E0' has a malformed % escape"));
});

test("build writes a path", () => {
  const file = route("/:owner{/v:version}/*path");
  expect(file.build({ owner: "a b", path: ["x", "y/z"] })).toBe("/a%20b/x/y%2Fz");
  expect(file.build({ owner: "a", version: "2", path: ["x"] })).toBe("/a/v2/x");
  expect(() => file.build({ owner: "a", path: [] })).toThrow("'path' must be a list of one or more strings");
  // @ts-expect-error 'owner' is missing
  expect(() => file.build({ path: ["x"] })).toThrow("no value for 'owner'");
});

test.each([
  ["/users/:id/edit", { id: "" }, "'id' must not be empty"],
  ["/users{/:id}", { id: "" }, "'id' must not be empty"],
  ["/files/*path", { path: [""] }, "'path' must not be empty"],
  ["/users/:id/edit", { id: ".." }, "'/users/../edit', which a URL takes for another path"],
  ["/files/*path", { path: ["a", "."] }, "'/files/a/.', which a URL"],
  ["/*path", { path: ["", "example.org"] }, "'//example.org', which a URL"],
  ["/:file.:ext", { file: "a", ext: "tar.gz" }, "'/a.tar.gz' would not give back the value of 'file'"],
  ["/posts{/:year}{/:tag}", { tag: "news" }, "'/posts/news' would not give back the value of 'tag'"],
])("build refuses to write %s with %j", (pattern, params, message) => {
  expect(() => route(pattern).build(params)).toThrow(message);
});

test("build takes dots and empty segments that come back as they were", () => {
  expect(route("/:file.:ext").build({ file: "a.tar", ext: "gz" })).toBe("/a.tar.gz");
  expect(route("/files/*path").build({ path: ["...", "a", ""] })).toBe("/files/.../a/");
  expect(route("../:id").build({ id: "7" })).toBe("../7");
});

test("a query or a fragment is no part of a param, unless the pattern reads it", () => {
  expect(route("/users/:id").match("/users/7?next=/a")).toEqual({ id: "7" });
  expect(route("/users/:id").match("/users/%3F#top")).toEqual({ id: "?" });
  expect(route("/find\\?q=:words").match("/find?q=a")).toEqual({ words: "a" });
});

test("decode and encode can be replaced", () => {
  const shout = route("/*words", {
    decode: (text) => text.toLowerCase(),
    encode: (text) => text.toUpperCase(),
  });
  expect(shout.match("/A/B%")).toEqual({ words: ["a", "b%"] });
  expect(shout.build({ words: ["a", "b%"] })).toBe("/A/B%");
});

test("with decode or encode off, text stays as it is, and a wildcard is one string", () => {
  const raw = route("/:id{/*path}", { decode: false, encode: false });
  expectTypeOf(raw).toEqualTypeOf<Route<{ id: string; path?: string }>>();
  expect(raw.match("/a%20b/c%/d")).toEqual({ id: "a%20b", path: "c%/d" });
  expect(raw.build({ id: "a%20b", path: "c%/d" })).toBe("/a%20b/c%/d");
  expect(() => raw.build({ id: "" })).toThrow("'id' must not be empty");

  const half = route("/*path", { decode: false });
  expectTypeOf(half).toEqualTypeOf<Route<{ path: string }, { path: string[] }>>();
  expect(half.build({ path: ["a b", "c"] })).toBe("/a%20b/c");
  expectTypeOf(route("/*path", { end: false })).toEqualTypeOf<Route<{ path: string[] }>>();
});

test("options that the checker cannot see give types that suit any", () => {
  const unseen = route("/*path", { encode: false } as RouteOptions);
  expectTypeOf(unseen).toEqualTypeOf<Route<{ path: string } | { path: string[] }, { path: string[] }>>();
  expect(unseen.build({ path: ["a b", "c"] })).toBe("/a b/c");
});
