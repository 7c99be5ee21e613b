// A section that any form with an address can reuse. `Values` is generic here, and its paths are still checked.
import type { Form } from "./form.ts";

export interface HasAddress {
  address: { lines: string[]; postcode: string; geo?: { lat: number } };
}

export function tidyAddress<Values extends HasAddress>(form: Form<Values>): void {
  const postcode = form.get("address.postcode").trim().toUpperCase();
  form.set("address.postcode", postcode);
  form.report("address.postcode", postcode === "" ? "Enter a postcode" : undefined);
}

export function addressLabel<Values extends HasAddress>(form: Form<Values>): string {
  return `${form.get("address.lines[0]") ?? "No street"}, ${form.get("address.postcode")}`;
}
