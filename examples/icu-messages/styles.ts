// What follows `number`, `date` or `time`: the name of a style, or `::` and a *skeleton*, which spells one out.
// As in FormatJS, a part of a skeleton that means nothing is passed over, and one that `Intl` cannot do is refused.
import * as p from "twintype/parsec";
import { dateOptions } from "./date-skeleton.ts";
import { space } from "./lexical.ts";
import { numberOptions } from "./number-skeleton.ts";

const quoted = p.token("'[^']*'");
const skeletonMark = p.token("::\\s*");
const unsupported = p.action((part) => p.join(["'", part, "' is not supported in a skeleton"]));

const styleText = p.text(p.multiple(p.or(p.token("[^'}]+"), quoted), { min: 1 }));
const styleName = p.label(
  p.after(
    p.token("(?!::|\\s*\\})"),
    p.map(styleText, (text) => text.trimEnd()),
  ),
  "a style",
);

// A number skeleton is a list of stems, each with its options: `currency/EUR .00`.
const word = p.label(p.token("(?:[^\\s/'}]|'[^']*')+"), "a word");
const options = p.multiple(p.after(p.string("/"), word));
const stemEnd = p.token("(?![^\\s}])");
const badStem = p.or(
  p.token("measure-unit"),
  p.text(p.concat(p.token("integer-width(?!/(?:\\*0+|[^0\\s/}])+[\\s}])"), options)),
  p.text(p.concat(p.token("E(?!E?(?:\\+[!?])?0+[\\s/}])"), p.optional(word), options)),
  // Significant digits with no `@`, and a precision with two options.
  p.text(p.concat(p.token("(?:\\+|#+)[rs]?|[rs]"), options)),
  p.text(p.concat(p.token("\\.(?:0+\\*|0*#+|0+)/(?:(?:\\+|#+)[rs]?|[rs]|[^\\s/}]+/[^\\s/}]+)"), options)),
);
const stem = p.atomic(
  p.or(p.check(p.lexeme(badStem, stemEnd), unsupported), p.text(p.concat(word, options))),
);
const stems = p.multiple(p.lexeme(stem, p.concat(stemEnd, space)), { min: 1 });

// A date skeleton is a list of fields, each a run of letters: `yMMMd`.
const field = p.token(
  "G{1,5}|y[yYur]*|[ML]{1,5}|d{1,2}|E[Eec]{0,5}|[ec][Eec]{3,5}|a[abB]{0,4}|[hHkK]{1,2}|j+|m{1,2}|s{1,2}|z[zZOvVxX]{0,3}",
);
const badField = p.check(p.token("[YuUrqQwWDFecbBZOvVxX]"), unsupported);
const fields = p.multiple(p.label(p.atomic(p.or(field, badField, quoted, p.token("[^'}]"))), "a field"), {
  min: 1,
});

// The types of a message do not depend on its styles, so plain functions will do for these values.
export const numberStyle = p.or(p.after(skeletonMark, p.map(stems, numberOptions)), styleName);
export const dateStyle = p.or(p.after(skeletonMark, p.map(fields, dateOptions)), styleName);
