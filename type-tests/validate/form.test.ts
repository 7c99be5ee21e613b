// A sign-up form from end to end: TanStack Form in the browser's place, and Hono as the server that it posts to.
import { FieldApi, FormApi } from "@tanstack/form-core";
import { Hono } from "hono";
import * as v from "twintype/validate";
import { email, url } from "twintype/validate/formats";
import { expect, test, vi } from "vitest";

const details = v.check(
  v.object({
    name: v.withMessage(v.string({ min: 3 }), { too_short: ({ min }) => `Use ${min} letters or more` }),
    email: v.withMessage(email, "Enter a valid email address"),
    age: v.coerce(v.number({ integer: true, min: 18 })),
    password: v.string({ min: 8 }),
    again: v.string(),
    links: v.array(url),
  }),
  ({ password, again }, report) => {
    if (password !== again) report({ message: "The passwords differ", path: ["again"] });
  },
  { fields: ["password", "again"] },
);

const signUp = v.checkAsync(
  details,
  async ({ name }, report) => {
    if (await Promise.resolve(name === "root")) report({ message: "That name is taken", path: ["name"] });
  },
  { fields: ["name"] },
);

const plainWords: v.Translator = (issue) => {
  if (issue.custom) return undefined;
  if (issue.code === "too_small") return `You must be ${issue.params.min} or over`;
  return issue.code === "format" && issue.params.format === "url" ? "Enter a web address" : undefined;
};

const server = new Hono().post("/", async (context) => {
  const result = await v.safeParseAsync(v.fields(signUp), await context.req.formData());
  return result.ok ? context.json(result.value) : context.json(v.flatten(signUp, result.issues), 400);
});

function post(values: object) {
  const body = new FormData();
  for (const [name, value] of Object.entries(values))
    for (const each of [value].flat()) body.append(name, each);
  return server.request("/", { method: "POST", body });
}

const TYPED = {
  name: "ada",
  email: "ada@example.org",
  age: "36",
  password: "analytical",
  again: "analytical",
};

function openForm() {
  const saved = vi.fn();
  const defaultValues: v.InferInput<typeof signUp> = {
    name: "",
    email: "",
    age: "",
    password: "",
    again: "",
    links: [""],
  };
  const form = new FormApi({
    defaultValues,
    validators: { onChange: v.translate(details, plainWords), onSubmitAsync: signUp },
    onSubmit: async ({ value }) => saved(await (await post(value)).json()),
  });
  form.mount();
  const names = ["name", "email", "age", "password", "again", "links[0]"] as const;
  const fields = new Map(names.map((name) => [name as string, new FieldApi({ form, name })]));
  for (const field of fields.values()) field.mount();
  return {
    form,
    saved,
    type(values: Record<string, string>) {
      for (const [name, value] of Object.entries(values)) fields.get(name)!.handleChange(value);
    },
    issuesAt: (name: string) => fields.get(name)!.state.meta.errors,
    shown: () =>
      [...fields].flatMap(([name, field]) =>
        field.state.meta.errors.map((issue) => `${name}: ${issue?.message}`),
      ),
  };
}

test("each field shows its own message as the user types, and all at once", () => {
  const { type, shown, issuesAt } = openForm();
  type({
    ...TYPED,
    name: "a",
    email: "ada@example",
    age: "17",
    again: "analytic",
    "links[0]": "example.org",
  });
  expect(shown()).toEqual([
    "name: Use 3 letters or more",
    "email: Enter a valid email address",
    "age: You must be 18 or over",
    "again: The passwords differ",
    "links[0]: Enter a web address",
  ]);
  expect(issuesAt("email")).toMatchObject([{ code: "format", params: { offset: 11 } }]);
});

test("an asynchronous check stops the submission, and a corrected form reaches the server as typed values", async () => {
  const { form, type, shown, saved } = openForm();
  type({ ...TYPED, name: "root", "links[0]": "https://example.org" });
  expect(shown()).toEqual([]);
  await form.handleSubmit();
  expect(shown()).toEqual(["name: That name is taken"]);
  expect(saved).not.toHaveBeenCalled();

  type({ name: "ada" });
  await form.handleSubmit();
  expect(saved.mock.calls).toEqual([[{ ...TYPED, age: 36, links: ["https://example.org"] }]]);
});

test("the server gives the same messages to a client that skips the form", async () => {
  const response = await post({ ...TYPED, name: "root", email: "ada", again: "" });
  expect([response.status, await response.json()]).toEqual([
    400,
    {
      root: [],
      fields: {
        email: ["Enter a valid email address"],
        again: ["The passwords differ"],
        name: ["That name is taken"],
      },
    },
  ]);
});
