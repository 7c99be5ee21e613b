import { ParseError, type Position } from "../../index.ts";

/**
 * The error for a formula that parses but has no value. It is a `ParseError`, so that one test catches all of a user's
 * mistakes. It is also a `ReferenceError` if a name is unknown, and else a `TypeError`.
 */
export function mistake(text: string, position: Position, problem: string): ParseError {
  const error = new ParseError(text, position.offset, [], { problem, position });
  const { prototype } = problem.startsWith("unknown ") ? ReferenceError : TypeError;
  // `instanceof ParseError` asks for a mark, which stays. The text was read through the prototype.
  return Object.defineProperty(Object.setPrototypeOf(error, prototype) as ParseError, "text", {
    value: text,
  });
}
