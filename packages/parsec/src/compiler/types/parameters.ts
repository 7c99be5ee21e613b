// Moves a type into an alias of its own. That takes neither the text nor what the type does not read, so results are shared.
import { type Aliases, nameless, STRING } from "./aliases.ts";
import { deferred, object, type Term, tuple } from "./terms.ts";

/** The same tuples and objects, with a placeholder in place of each part that is not known here. Those are added to `offered`. */
export function withParameters(aliases: Aliases, term: Term, offered: Term[]): Term {
  const inner = (part: Term): Term => withParameters(aliases, part, offered);
  if (term.nature === "fixed") return term;
  if (term.items) return tuple(aliases, term.items.map(inner));
  if (term.entries)
    return object(
      aliases,
      term.entries.map(([key, value]) => [key, inner(value)]),
    );
  return { ...deferred(`$_${offered.push(term) - 1}`), isText: term.isText ?? false };
}

const PARAMETER = new RegExp(String.raw`${STRING}|\$_(\d+)`, "g");

/** A call of an alias for `body`, in which the placeholders of `withParameters` stand for the terms `offered`. */
export function aliased(
  aliases: Aliases,
  kind: Capitalize<string>,
  body: string,
  offered: readonly Term[],
): Term {
  const given: Term[] = [];
  const filled = body.replace(PARAMETER, (text, index: string | undefined) => {
    if (index === undefined) return text;
    const term = offered[Number(index)]!;
    if (!given.includes(term)) given.push(term);
    return `A${given.indexOf(term)}`;
  });
  const parameters = ["S", ...given.map((_, at) => `A${at}`)];
  const definition = `<${parameters.join(", ")}> = ${nameless(`S extends unknown ? ${filled} : never`)}`;
  const name = aliases.named(kind, definition, () => definition);
  return deferred(`${name}<${["$.Later<S, 0>", ...given.map(({ text }) => text)].join(", ")}>`, ...given);
}
