// Each grammar in this folder is made by a function, so that a bundle holds only the ones that it calls.
/* eslint-disable @typescript-eslint/explicit-function-return-type -- the type of a grammar is the grammar again */
import { concat, label, optional, or, string, token } from "@twintype/parsec";

export const digit = () => label(token("[0-9]"), "a digit");

export const digits = () => label(token("[0-9]+"), "a digit");

export const sign = () => optional(label(token("[+-]"), "a sign"));

export const fraction = () => concat(string("."), digits());

export const decimal = () => concat(sign(), digits(), optional(fraction()));

/** Digits with an optional fraction, or a fraction alone. */
export const magnitude = () => or(concat(digits(), optional(fraction())), fraction());

export const exponent = () => optional(label(token("[eE][+-]?[0-9]+"), "an exponent"));
