import * as js from "graphql";
import { expect, test } from "vitest";
import { compareWithValidate, damagedQueries, INCREMENTAL } from "./damage.ts";
import { library } from "./library.ts";
import { randomQueries } from "./queries.ts";

const schema = js.buildSchema(library + INCREMENTAL);

/** For each rule of graphql-js, queries that break it. */
const BROKEN = [
  ...[
    "{ __typename } scalar A",
    "query A { __typename } query A { __typename }",
    "{ a: __typename } { a: __typename }",
  ],
  ...["subscription { a: overdue { id } b: overdue { id } }", "subscription { __typename }"],
  ...["subscription { overdue @skip(if: false) { id } }", "subscription { overdue { ... @defer { id } } }"],
  ...["{ ... on Song { id } }", "{ ... on Key { id } }", "query ($a: Book) { book(key: $a) { id } }"],
  ...["{ author { } }", "{ node(ID: 5) { id } }"],
  ...["{ author }", "{ author { id { id } } }", "{ author { nome } }", "{ ...F }", "{ ... on Book { id } }"],
  "{ ...F } fragment F on Root { __typename } fragment F on Root { __typename }",
  ...[
    "{ __typename } fragment F on Root { __typename }",
    "{ ...F } fragment F on Root { author { id } ...F }",
  ],
  ...[
    "query ($a: ID!, $a: ID!) { node(id: $a) { id } }",
    "{ node(id: $a) { id } }",
    "query ($a: ID) { __typename }",
  ],
  ...[
    "{ __typename @nope }",
    "query @skip(if: true) { __typename }",
    "{ __typename @skip(if: true) @skip(if: true) }",
  ],
  ...['mutation { ... @defer { lend(id: "1") } }', "{ author @stream { id } }", "{ __typename @include }"],
  '{ works @stream(label: "a") { ... @defer(label: "a") { id } } }',
  ...['{ ... @defer(label: "a") { __typename } ... @defer(label: "a") { __typename } }'],
  ...[
    "query ($a: String) { ... @defer(label: $a) { __typename } }",
    "{ works @stream { id } works @stream { id } }",
  ],
  ...[
    "{ author(x: 1) { id } }",
    "{ node(id: 1, id: 1) { id } }",
    "{ node { id } }",
    "{ node(id: 1.5) { id } }",
  ],
  ...[
    "{ node(id: null) { id } }",
    "{ node(id: [1]) { id } }",
    "{ author { works(first: 2147483648) { id } } }",
  ],
  ...[
    '{ search(filter: { text: "", formats: [PAPR] }) { __typename } }',
    "{ search(filter: {}) { __typename } }",
  ],
  ...[
    '{ search(filter: { text: "", text: "" }) { __typename } }',
    "{ book(key: { id: 1, isbn: 1 }) { id } }",
  ],
  ...["{ book(key: { id: null }) { id } }", "query ($a: ID = 1) { book(key: { id: $a }) { id } }"],
  ...["query ($a: ID) { node(id: $a) { id } }", "query ($a: ID = null) { node(id: $a) { id } }"],
  ...['query ($a: [Format]) { search(filter: { text: "", formats: $a }) { __typename } }'],
  ...[
    'query ($a: Int = "1") { author { works(first: $a) { id } } }',
    "mutation { lend(id: 1, on: { a: 1, a: 1 }) }",
  ],
  ...["{ author { x: name x: alive } }", "{ a: node(id: 1) { id } a: node(id: 2) { id } }"],
  '{ node(id: """a""") { id } node(id: "a") { id } }',
  ...["{ author { x: id } ...F } fragment F on Root { author { x: name } }"],
  ...[
    "{ works { ... on Book { title } ... on Film { title } } }",
    "{ works { x: id ... on Film { x: title } } }",
  ],
  "{ __schema { types { fields { type { fields { type { ...F } } } } } } } fragment F on __Type { interfaces { name } }",
];

/** Queries that come close to breaking a rule. */
const SOUND = [
  ...[
    "query ($a: ID = 1) { node(id: $a) { id } }",
    "mutation ($a: Int) { lend(id: 1, days: $a, fee: 2, on: 5) }",
  ],
  "mutation ($a: Int) { lend(id: 1, on: [[{ any: [$a] }]]) }",
  ...["{ author { works(first: -2147483648) { id } } }", "{ author { works(first: 2147483647) { id } } }"],
  '{ search(filter: { text: "€", limit: 1 }) { __typename } search(filter: { limit: 1, text: "\\u20ac" }) { __typename } }',
  "{ works { ... on Book { x: creator { y: id } } } works { ... on Book { x: creator { y: id } } } }",
  "{ works { ... on Book { x: __typename } ... on Film { x: minutes } } }",
  "{ search { ... on Book { x: title } ... on Author { x: name } } }",
  '{ ...F ...F } fragment F on Root { works @stream(label: "a") { id } }',
  "subscription ($a: Boolean!) { overdue { ... @defer(if: $a) { id } ... @skip(if: $a) @defer { title } } }",
  "subscription { overdue { id } ...F } fragment F on Feed { overdue { title } }",
  ...["{ __typename @note @note }", "query A { ...F } query B { ...F } fragment F on Root { __typename }"],
];

test("each rule of graphql-js has its counterpart, of the same name", async () => {
  const { rules, ...verdicts } = await compareWithValidate("7", library, schema, [...BROKEN, ...SOUND]);
  expect(verdicts).toEqual({
    accepted: SOUND.length,
    refused: BROKEN.length,
    falseAlarms: [],
    missed: [],
    misnamed: [],
  });
  // This schema has every type of operation. faults.types.ts has a case for that rule.
  expect(js.specifiedRules.filter(({ name }) => !rules.has(name))).toEqual([js.KnownOperationTypesRule]);
});

test("damaged queries get the verdict of graphql-js", async () => {
  const queries = damagedQueries(schema, randomQueries(schema, 20, 200), 80);
  const { refused, accepted, falseAlarms, missed, misnamed } = await compareWithValidate(
    "7",
    library,
    schema,
    queries,
  );
  expect({ falseAlarms, missed, misnamed }).toEqual({ falseAlarms: [], missed: [], misnamed: [] });
  expect(Math.min(refused, accepted)).toBeGreaterThan(15);
});
