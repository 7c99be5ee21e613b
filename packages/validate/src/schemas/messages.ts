// Schemas that accept just what another does, and change the messages of its issues.
import { checkFunction } from "../core/arguments.ts";
import { type Issue, type Params, type ParamsByCode, translateAll, type Translator } from "../core/issues.ts";
import { isObject } from "../core/properties.ts";
import { apply, rulesOf, vary } from "../core/rules.ts";
import type { AnySchema } from "../core/schema.ts";
import type { Walk } from "../core/walk.ts";
import { sortOf } from "../core/words.ts";

type Wording<Details> = string | ((params: Details) => string);

/** A message for each code. `custom` is for checks of your own, and `otherwise` for any code that is not listed. */
type Messages = { readonly [Name in keyof ParamsByCode]?: Wording<ParamsByCode[Name]> } & {
  readonly custom?: Wording<Params>;
  readonly otherwise?: Wording<Params>;
};

/** Every key that `Messages` may have, so that a misspelt one is refused at run time too. */
// prettier-ignore
const KEYS: Record<keyof Messages, true> = {
  missing: true, wrong_type: true, not_allowed: true, too_short: true, too_long: true, too_few: true, too_many: true,
  too_small: true, too_big: true, not_integer: true, not_multiple: true, pattern: true, format: true, ambiguous: true,
  inexact: true, repeated: true, unknown_key: true, bad_key: true, duplicate_key: true, no_match: true, conflict: true,
  too_deep: true, cycle: true, bad_index: true, pending: true, custom: true, otherwise: true,
};

function checkMessages(messages: unknown): void {
  if (!isObject(messages)) throw new TypeError(`Expected a message, found ${sortOf(messages)}`);
  for (const [code, wording] of Object.entries(messages)) {
    if (!Object.hasOwn(KEYS, code)) throw new TypeError(`No issue has the code "${code}"`);
    if (typeof wording !== "string" && typeof wording !== "function") {
      throw new TypeError(`Expected a message for "${code}", found ${sortOf(wording)}`);
    }
  }
}

/** The wording that `messages` has for an issue. `otherwise` never replaces words that the author chose further in. */
function wordingOf(messages: Messages, { code, custom }: Issue): Wording<never> | undefined {
  if (Object.hasOwn(messages, code)) return messages[code as keyof Messages];
  return custom ? undefined : messages.otherwise;
}

/** A schema that gives `change` the issues of each validation, and reports those that come back. */
function changingIssues<S extends AnySchema>(
  schema: S,
  change: (issues: Issue[]) => Issue[],
  reword?: (issue: Issue) => void,
): S {
  const rules = rulesOf(schema);
  function changeSince(walk: Walk, before: number): void {
    for (const issue of change(walk.issues.splice(before))) walk.issues.push(issue);
  }
  return vary(schema, {
    ...(reword && { reword }),
    isReworded: true,
    check: rules.definition.check && {
      inner: schema,
      onto: (inner) => changingIssues(inner, change, reword),
    },
    emit(code, input, path) {
      if (code.mode !== "parse") return code.visit(rules, input, path);
      // It is called and not inlined, as `change` needs paths that start here.
      const [before, output] = [code.local("walk.issues.length"), code.local()];
      const changing = `if(walk.issues.length>${before})${code.refer(changeSince)}(walk,${before})`;
      code.write(code.located(`${output}=${code.refer(rules)}.parse.call(${input},walk);${changing}`, path));
      return output;
    },
    accepts: (value) => rules.accepts.call(value),
    run(value, walk) {
      const before = walk.issues.length;
      const output = apply(rules, value, walk);
      if (walk.issues.length > before) changeSince(walk, before);
      return output;
    },
  });
}

const isOwn = (issue: Issue): boolean => issue.path.length === 0;

/**
 * Puts your own words on the issues with the value itself. Issues further inside it stay as they are. One message
 * replaces all of them with a single issue, and an object of messages has one for each code. Either way, an issue
 * keeps its `code` and `params`.
 *
 * `otherwise` is for any code that is not listed, but leaves a message that you wrote further in. A message on a
 * union's tag or branch is shown when no branch accepts, in place of the list of what was expected.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 *
 * const name = v.withMessage(v.string({ min: 1 }), "Please enter your name");
 * const password = v.withMessage(v.string({ min: 8, pattern: /\d/ }), {
 *   too_short: ({ min }) => `Use ${min} characters or more`,
 *   pattern: "Include a digit",
 *   otherwise: "Choose a password",
 * });
 * ```
 */
export function withMessage<S extends AnySchema>(schema: S, message: string | Messages): S {
  const earlier = rulesOf(schema).definition.reword;
  const isSingle = typeof message === "string";
  if (!isSingle) checkMessages(message);

  function reword(issue: Issue): void {
    const wording = isSingle ? message : wordingOf(message, issue);
    if (wording === undefined) return;
    issue.message = typeof wording === "string" ? wording : wording(issue.params as never);
    issue.custom = true;
  }

  function change(issues: Issue[]): Issue[] {
    const own = issues.filter(isOwn);
    own.forEach(reword);
    // Two issues that have come to read the same would be shown twice.
    const distinct = own.filter(
      (issue, index) => own.findIndex((other) => other.message === issue.message) === index,
    );
    return [...distinct, ...issues.filter((issue) => !isOwn(issue))];
  }

  return changingIssues(schema, change, (issue) => {
    earlier?.(issue);
    reword(issue);
  });
}

/**
 * Passes every issue of a schema, at any depth, through a translator. It does what the option `translate` does,
 * for when a form library or a router calls the schema, and you cannot pass options.
 *
 * @example
 * ```ts
 * import * as v from "twintype/validate";
 *
 * const german: v.Translator = ({ code }) => (code === "missing" ? "Pflichtfeld" : undefined);
 * const form = v.translate(v.object({ name: v.string() }), german);
 * ```
 */
export function translate<S extends AnySchema>(schema: S, translator: Translator): S {
  checkFunction(translator);
  return changingIssues(schema, (issues) => {
    translateAll(issues, translator);
    return issues;
  });
}
