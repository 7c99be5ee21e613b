import { sValidator } from "@hono/standard-validator";
import { initTRPC } from "@trpc/server";
import { Hono } from "hono";
import * as v from "twintype/validate";
import { expect, test, vi } from "vitest";

const user = v.object({ name: v.string({ min: 1 }), tags: v.withDefault(v.array(v.string()), []) });

test("Hono hands on the output, and answers bad input with its issues", async () => {
  const app = new Hono().post("/", sValidator("json", user), (context) =>
    context.json(context.req.valid("json")),
  );
  const post = (body: unknown) =>
    app.request("/", {
      method: "POST",
      headers: { "content-type": "application/json" },
      body: JSON.stringify(body),
    });

  expect(await (await post({ name: "Ada", admin: true })).json()).toEqual({ name: "Ada", tags: [] });
  const refusal = await post({ name: "Ada", tags: [1] });
  expect(refusal.status).toBe(400);
  expect(await refusal.json()).toMatchObject({
    error: [{ message: "Must be a string, not a number", path: ["tags", 0] }],
  });
});

test("tRPC hands on the output, and never lets bad input reach the procedure", async () => {
  const trpc = initTRPC.create();
  const echo = vi.fn(({ input }) => input);
  const caller = trpc.router({ echo: trpc.procedure.input(user).query(echo) }).createCaller({});

  await expect(caller.echo({ name: "" })).rejects.toMatchObject({
    code: "BAD_REQUEST",
    cause: { issues: [{ message: "Must not be empty", path: ["name"] }] },
  });
  expect(echo).not.toHaveBeenCalled();
  expect(await caller.echo({ name: "Ada" })).toEqual({ name: "Ada", tags: [] });
});
