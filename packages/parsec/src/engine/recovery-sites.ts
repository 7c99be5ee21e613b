// Where recovery skips, and from where the search then goes on.
import type { Problems } from "./problems.ts";
import type { Op } from "./program/op.ts";
import type { Call, Result } from "./search/results.ts";
import type { Scope } from "./search/scope.ts";

/** A call, and the state of the search when it was made, so that it can be made again. */
export interface Try extends Call {
  readonly height: number;
  readonly problems: Problems;
  /** For a left-recursive op: the rounds before this seed need not be made again, and the shorter matches have failed. */
  readonly checkpoint?: Result;
}

/** A `recover` that was in progress at a failure. */
export interface Site {
  readonly recover: Try;
  /** The try from which to go on: the `recover` itself, or a fork around it, whose branches stay open. */
  readonly restart: Try;
}

/** What recovery notes in the scopes that it opens. A `WeakMap` for these would take most of its time. */
export interface NotedScope extends Scope {
  /** The op that opened it, and how many such scopes were opened before. */
  op?: Op;
  serial?: number;
  /** Its try, if that is of a `recover`, or of a fork, which is an op with other branches that could match. */
  tried?: Try;
  /** The recursive rule that opened it, at a position where a skip starts. */
  rule?: Op;
}

export const keyOf = (op: Op, at: number): string => `${op.id}:${at}`;

/** The try from which to go on inside `scope`, given that for its parent. It differs if `scope` is a round of that try. */
function narrowed(fork: Try | undefined, { parent, growth }: Scope): Try | undefined {
  const isRound = fork && (parent as NotedScope).tried === fork && growth?.op === fork.op;
  if (!isRound || !growth.checkpoint || fork.op.kind === "recover") return fork;
  return { ...fork, scope: parent!, checkpoint: growth.checkpoint };
}

/** The scopes that start at `floor` or later, around and among `innermost`. Each comes after those around it. */
export function scopesAround(innermost: Iterable<Scope>, floor: number): Set<NotedScope> {
  const scopes = new Set<NotedScope>();
  for (const first of innermost) {
    const unseen: Scope[] = [];
    for (
      let scope: Scope | undefined = first;
      scope && scope.start >= floor && !scopes.has(scope);
      scope = scope.parent
    )
      unseen.push(scope);
    for (const scope of unseen.reverse()) scopes.add(scope);
  }
  return scopes;
}

/**
 * The forks with a later branch that tried the op of one of `scopes` again. The memo table may have answered that try, so
 * that it has no site of its own. Any other fork has failed for good, and going on from it would only read the text again.
 */
export function forksThatRetry(
  scopes: Set<NotedScope>,
  retries: ReadonlyMap<string, NotedScope[]>,
): Set<Scope> {
  const forks = new Set<Scope>();
  const passed = new Set<Scope>();
  for (const { op, start, serial } of scopes)
    for (const retry of (op && retries.get(keyOf(op, start))) ?? []) {
      if (retry.serial! <= serial!) continue;
      for (let scope: NotedScope | undefined = retry; scope && !passed.has(scope); scope = scope.parent) {
        if (scope.serial! < serial! && scope.tried && scope.op!.kind !== "recover") {
          forks.add(scope);
          break;
        }
        passed.add(scope);
      }
    }
  return forks;
}

/** The sites among `scopes`, each to go on from the outermost fork that `isOpen`. Those that start together form a group; latest first. */
export function sitesIn(scopes: Set<NotedScope>, isOpen: (fork: Scope) => boolean): Site[][] {
  const groups = new Map<number, Site[]>();
  const outermostFork = new Map<Scope | undefined, Try | undefined>();
  for (const scope of scopes) {
    const fork = narrowed(outermostFork.get(scope.parent), scope);
    const { tried } = scope;
    const recovers = tried?.op.kind === "recover";
    const staysOpen = tried && (tried.op.leftRecursive || (!recovers && isOpen(scope)));
    outermostFork.set(scope, fork ?? (staysOpen ? tried : undefined));
    if (!recovers) continue;
    const group = groups.get(tried.at) ?? [];
    group.push({ recover: tried, restart: fork ?? tried });
    groups.set(tried.at, group);
  }
  return [...groups].sort(([one], [other]) => other - one).map(([, sites]) => sites);
}
