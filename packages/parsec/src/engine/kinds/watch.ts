import type { Op } from "../program/op.ts";
import type { Scope } from "../search/scope.ts";
import type { Search } from "../search/search.ts";
import { createWatcher } from "../search/watcher.ts";

/**
 * Tries `op` under a new watcher, for a kind whose next step depends on the value. `then` gets every match, even those
 * that end together. The value is still to be built. A behaviour that uses this must set `program.inspectsValues`.
 */
export function watch(
  search: Search,
  op: Op,
  at: number,
  scope: Scope,
  then: (end: number, value: unknown) => void,
): void {
  const watcher = createWatcher();
  search.call(op, at, search.openRegion(scope, at, { watcher, keepsValues: true }), (end, value) => {
    watcher.count++;
    then(end, value);
  });
}
