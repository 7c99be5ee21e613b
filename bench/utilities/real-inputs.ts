// Arguments from published types, for each kind of utility.
import { readFileSync } from "node:fs";
import { join } from "node:path";

export const sizes = ["small", "large"] as const;
export type Size = (typeof sizes)[number];

/** For each size, the type arguments of each use in the file. */
export type Inputs = Record<Size, string[][]>;

export const IMPORTS = `
  import type { components, paths as Routes } from "@octokit/openapi-types";
  import type * as Css from "csstype";
  import type * as Es from "estree";
  import type { Stripe } from "stripe";`;

const quote = (value: unknown): string => JSON.stringify(value);
const github = (name: string): string => `components["schemas"]["${name}"]`;

interface Subject {
  type: string;
  /** Two of its keys, and a path. */
  keys: [string, string];
  path: string;
}

const subject = (type: string, first: string, second: string, path: string): Subject => ({
  type,
  keys: [first, second],
  path,
});

const subjects: Record<Size, Subject[]> = {
  small: [
    subject(github("label"), "id", "description", "archived_by.login"),
    subject(github("license-simple"), "url", "html_url", "spdx_id"),
    subject(github("milestone"), "title", "closed_at", "creator.email"),
    subject(github("team-simple"), "slug", "privacy", "description"),
    subject(github("reaction"), "user", "content", "user.name"),
    subject(github("tag"), "name", "commit", "commit.sha"),
    subject(github("release-asset"), "label", "size", "uploader.id"),
    subject("Es.SourceLocation", "source", "end", "start.line"),
  ],
  large: [
    subject(github("pull-request"), "head", "draft", "head.repo.owner.login"),
    subject(github("full-repository"), "license", "parent", "parent.license.spdx_id"),
    subject("Stripe.Invoice", "lines", "customer", "automatic_tax.liability.type"),
    subject("Css.Properties", "color", "zIndex", "color"),
  ],
};

function from<Item>(items: Record<Size, Item[]>, write: (item: Item, next: Item) => string[]): Inputs {
  const uses = (all: Item[]): string[][] => all.map((item, at) => write(item, all[(at + 1) % all.length]!));
  return { small: uses(items.small), large: uses(items.large) };
}

/** An override of the one value at a path. */
const patchOf = (path: string): string =>
  path.split(".").reduceRight((inner, key) => `{ ${key}: ${inner} }`, "1");

export const objects = from(subjects, ({ type }) => [type]);
export const twoObjects = from(subjects, ({ type }, next) => [type, next.type]);
export const withKey = from(subjects, ({ type, keys }) => [type, quote(keys[1])]);
export const withKeys = from(subjects, ({ type, keys }) => [type, keys.map(quote).join(" | ")]);
export const withPath = from(subjects, ({ type, path }) => [type, quote(path)]);
export const withPatch = from(subjects, ({ type, path }) => [type, patchOf(path)]);
export const withExtra = from(subjects, ({ type }) => [type, `${type} & { extra: 1 }`]);

const unionsBySize = {
  small: ["Es.Pattern", "Es.Literal", "Es.Declaration", "Es.Function", "Es.ModuleDeclaration", "Es.Class"],
  large: ["Es.Node", "Stripe.Event"],
};
export const unions = from(unionsBySize, (union) => [union]);

const literalsBySize = {
  small: ["Es.UnaryOperator", "Es.LogicalOperator", "Es.AssignmentOperator", "Es.BinaryOperator"],
  large: [`Es.Node["type"]`, `Stripe.Event["type"]`],
};
export const literals = from(literalsBySize, (union) => [union]);
export const withMember = from(literalsBySize, (union) => [`${union} | "extra"`, `"extra"`]);

export const texts: Inputs = {
  small: ["html_url", "backgroundColor", "border-top-width", "XMLHttpRequest", "/repos/{owner}/{repo}"].map(
    (text) => [quote(text)],
  ),
  large: [["keyof Css.PropertiesHyphen"], ["keyof Css.StandardProperties"]],
};

export const routes: Inputs = {
  small: ["/user/repos", "/repos/{owner}/{repo}", "/gists/{gist_id}/comments/{comment_id}"].map((route) => [
    quote(route),
  ]),
  large: [["keyof Routes"]],
};

const countries = JSON.parse(
  readFileSync(join(import.meta.dirname, "../node_modules/world-countries/countries.json"), "utf8"),
) as { cca3: string; borders: string[]; area: number; ccn3: string }[];

const listsBySize = {
  small: countries.flatMap(({ borders }) => (borders.length > 2 ? [borders] : [])).slice(0, 8),
  large: [0, 100].map((start) => countries.slice(start, start + 100).map(({ cca3 }) => cca3)),
};
export const lists = from(listsBySize, (list) => [quote(list)]);
export const twoLists = from(listsBySize, (list, next) => [quote(list), quote(next)]);
export const nestedLists = from(listsBySize, (list, next) => [quote([list[0], list, next])]);
export const withElement = from(listsBySize, (list) => [quote(list), quote(list.at(-1))]);
export const counts = from({ small: [2, 3, 4, 7, 12], large: [256, 365, 600] }, (count) => [quote(count)]);

const numbersBySize = {
  small: countries.slice(0, 8).map(({ ccn3 }) => Number(ccn3)),
  large: countries.slice(0, 100).map(({ area }) => Math.round(area * 1000)),
};
export const numbers = from(numbersBySize, (number) => [quote(number)]);
export const twoNumbers = from(numbersBySize, (number, next) => [quote(number), quote(next)]);
export const numerals = from(numbersBySize, (number) => [quote(String(number))]);

/** Booleans come in one size. */
const pairsOfTruths = [
  ["true", "true"],
  ["true", "false"],
  ["false", "boolean"],
];
export const twoTruths: Inputs = { small: pairsOfTruths, large: [] };
export const truths: Inputs = { small: [["true"], ["false"], ["boolean"]], large: [] };

/** `inputs`, with the arguments of each use rewritten. */
export function rewritten(inputs: Inputs, rewrite: (...args: string[]) => string[]): Inputs {
  return from(inputs, (args) => rewrite(...args));
}

/** `inputs`, with more arguments after those of each use. */
export const followedBy = (inputs: Inputs, ...more: string[]): Inputs =>
  rewritten(inputs, (...args) => [...args, ...more]);
