import { concat, label, optional, string, token } from "@twintype/parsec";

export const digit = label(token("[0-9]"), "a digit");

export const digits = label(token("[0-9]+"), "a digit");

export const sign = optional(label(token("[+-]"), "a sign"));
export const fraction = concat(string("."), digits);

export const decimal = concat(sign, digits, optional(fraction));
