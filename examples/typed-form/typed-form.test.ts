import { expect, expectTypeOf, test } from "vitest";
import { addressLabel, type HasAddress, tidyAddress } from "./address.ts";
import { Form } from "./form.ts";

interface Order extends HasAddress {
  items: { sku: string; count: number }[];
}

const newOrder = (postcode: string) =>
  new Form<Order>({ address: { lines: ["1 Quay Road"], postcode }, items: [{ sku: "a1", count: 1 }] });

test("a field is read and written by its path", () => {
  const form = newOrder("N1");
  const before = form.values;
  form.set("items[0].count", 3);
  const count = form.get("items.0.count");
  expectTypeOf(count).toEqualTypeOf<number | undefined>();
  expect([count, before.items[0]?.count]).toEqual([3, 1]);
  expect(form.values.address).toBe(before.address);
});

test("a generic section works on any form that has its fields", () => {
  const form = newOrder(" ");
  tidyAddress(form);
  expect(form.errorAt("address.postcode")).toBe("Enter a postcode");

  form.set("address.postcode", " n1 9gu");
  tidyAddress(form);
  expect([addressLabel(form), form.errorAt("address.postcode")]).toEqual(["1 Quay Road, N1 9GU", undefined]);
});

export function mistakes<Values extends HasAddress>(order: Form<Order>, section: Form<Values>): void {
  // @ts-expect-error 'cuont' is not a key of 'items[0]'
  order.get("items[0].cuont");
  // @ts-expect-error "items.length"
  order.report("items.length", "Too many");
  // @ts-expect-error ValidPath<Values, "address.postcdoe">
  section.get("address.postcdoe");
  // @ts-expect-error ValueAt<Values, "address.geo.lat">
  section.set("address.geo.lat", "north");
  // @ts-expect-error ValidPath<Values, "items">
  section.get("items");
}
