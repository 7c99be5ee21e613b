// Documents that between them use the whole language, and ways to make more. The checker's tests use them too.
import * as fc from "fast-check";

/** Their tokens stand apart, so that `mutants` can shuffle them. */
export const wellFormed = [
  "{ a b : c ( d : 1 e : $ f ) @ g { h } i { } }",
  '"d" query Q ( "d" $ a : [ Int ! ] ! = [ 1 ] @ b $ c : D ) @ e ( f : $ a ) { g }',
  "mutation { a } subscription query { ... A @ b ... on on { c } ... @ d { e } ... { on } }",
  '"""d""" fragment A on B @ c { ... online }',
  '{ a ( b : [ -0 1.5 2e3 -4.0E-1 "" true false null nullish [ ] { } { c : $ d } ] ) }',
  '"d" schema @ a { query : Q mutation : M } scalar S @ b ( c : { d : [ E ] } )',
  '"d" type A implements & B & C @ d { "d" e ( "d" f : G = 1 @ h ) : [ [ I ] ! ] @ j } type type',
  "interface A implements B { c : D } interface E union F @ g = | H | I union J { k }",
  'enum A @ b { "d" C @ d trueish } enum E input F @ g { h : I ! = null } input J',
  '"d" directive @ a ( b : C ) @ d repeatable on | FIELD | FIELD_DEFINITION directive @ e on ENUM_VALUE',
  "extend schema @ a extend schema { subscription : S } extend scalar A @ b extend directive @ c @ d",
  "extend type A implements B extend type A @ b extend type A { b : C } extend interface A { b : C }",
  "extend union A = B extend union A @ b extend enum A { B } extend input A { b : C } extend input A @ b",
];

/** Texts at the edges of the tokens, some of them malformed. */
export const edges = [
  ...[
    "",
    " ",
    "#",
    "\ufeff{,a,}# é 𝄪",
    "{a#b\rc#d\r\ne}",
    "{a\u00a0}",
    "{é}",
    "{..a}",
    "{...on{a}}",
    "{...onA}",
  ],
  ...["{ a } query { b( }", "type A { b }", "type A {}", "enum A { true }", "enum A { b: C }", '"d" { a }'],
  ...[
    "extend type A",
    "extend schema",
    '"d" extend scalar A @b',
    "fragment on on A { b }",
    "typeA",
    "{ a() }",
  ],
  ...["directive @a on FIELDS", "directive @a on toString", "query ($a: B = $c) { d }", "type A { b: C!! }"],
  ...["01", "1.", ".5", "1e", "1a", "1_", "1.5.5", "-", "- 1", "1-1", "0x1", "1e5e"].map(
    (n) => `{a(b:[${n}])}`,
  ),
  ...['""""""', '"" ""', '"""a"', '""""a"""', '"""a""""', '"a""b"', '"a\nb"', '"\t\u2028𝄪"'].map(
    (s) => `{a(b:[${s}])}`,
  ),
  ...[
    '\\"\\\\\\/\\b\\f\\n\\r\\t',
    "\\u00e9",
    "\\u{41}",
    "\\u{00000041}",
    "\\u{000000041}",
    "\\u{0}",
    "\\u{}",
  ].map(inQuotes),
  ...["\\x", "\\u00g0", "\\U0041", "\\u{110000}", "\\u{D800}", "\\ud834", "\\udd2a", "\\ud834\\u0041"].map(
    inQuotes,
  ),
];

/** Escapes whose characters the checker knows only as `string`. */
export const farEscapes = ["\\u20AC", "\\uD834\\udd2a", "\\u{1F600}", "\\u{10FFFF}", "\\u{d8000}"].map(
  inQuotes,
);

function inQuotes(content: string): string {
  return `{a(b:"${content}")}`;
}

const tokens = [...new Set(wellFormed.flatMap((text) => text.split(" ")))];

/** A well-formed document with one or two tokens removed, added or replaced. */
export const mutants = fc
  .tuple(
    fc.constantFrom(...wellFormed),
    fc.array(fc.tuple(fc.nat(), fc.nat(1), fc.array(fc.constantFrom(...tokens), { maxLength: 1 })), {
      minLength: 1,
      maxLength: 2,
    }),
  )
  .map(([text, edits]) => {
    const parts = text.split(" ");
    for (const [at, removed, added] of edits) parts.splice(at % parts.length, removed, ...added);
    return parts.join(" ");
  });

const blockPieces = [
  "\n",
  "\n  ",
  "\n\t",
  "\r",
  "\r\n",
  " ",
  "  ",
  "\t",
  "a",
  "b c",
  "𝄪",
  '"',
  "\\",
  '\\"""',
];

/** A description that is a block string with ragged indents. */
export const blockStrings = fc
  .array(fc.constantFrom(...blockPieces), { maxLength: 14, size: "max" })
  .map((pieces) => `"""${pieces.join("")}""" scalar A`);
