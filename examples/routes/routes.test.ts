import { expect, expectTypeOf, test } from "vitest";
import { type Route, route } from "./route.ts";

test("a pattern gives the type of its params, and a matcher", () => {
  const post = route("/users/:id<number>/posts/:slug");
  expectTypeOf(post).toEqualTypeOf<Route<{ id: number; slug: string }>>();
  expect(post.match("/users/7/posts/caf%C3%A9")).toStrictEqual({ id: 7, slug: "café" });
  expect(post.match("/users/7/posts/a%2Fb/")).toStrictEqual({ id: 7, slug: "a/b" });
});

test.each(["", "/users", "/users//", "/users/7x", "/users/7/posts", "/usersx/7", "/users/9007199254740993"])(
  "%j is not the route's",
  (path) => {
    expect(route("/users/:id<number>").match(path)).toBeUndefined();
  },
);

test("optional and rest parameters leave what later segments need", () => {
  const edit = route("/:language?/files/*path/edit");
  expectTypeOf(edit).toEqualTypeOf<Route<{ language: string | undefined; path: string[] }>>();
  expect(edit.match("/fr/files/a/edit/edit")).toStrictEqual({ language: "fr", path: ["a", "edit"] });
  expect(edit.match("/files/edit")).toStrictEqual({ language: undefined, path: [] });
});

test("words are matched as they are written", () => {
  expectTypeOf(route("/")).toEqualTypeOf<Route<{}>>();
  expect(route("/").match("/")).toStrictEqual({});
  expect(route("/feed.xml").match("/feed.xml")).toStrictEqual({});
  expect(route("/feed.xml").match("/feed-xml")).toBeUndefined();
});

test("a path with a malformed escape does not match", () => {
  expect(route("/:name").match("/%E0")).toBeUndefined();
});

test("a pattern that the checker cannot see still matches", () => {
  const params = route(String("/:id<number>")).match("/7");
  expectTypeOf(params).toEqualTypeOf<
    { [name: string]: string | number | string[] | undefined } | undefined
  >();
  expect(params).toStrictEqual({ id: 7 });
});

test("a malformed pattern is refused at both levels", () => {
  // @ts-expect-error 1:1: expected '/'
  expect(() => route("users")).toThrow("1:1: expected '/'");
  // @ts-expect-error 1:9: expected a name
  expect(() => route("/users/:/posts")).toThrow("1:9: expected a name");
  // @ts-expect-error 1:5: expected '/', '<number>', '?' or end of input
  expect(() => route("/:id<int>")).toThrow("1:5: expected '/', '<number>', '?' or end of input");
});
