// The engine is in every user's bundle, and a minifier can't shorten the names of properties, since it can't tell which
// are public. So the build shortens those that only the engine uses, and its source can keep names that read well.
import { readFile } from "node:fs/promises";
import type { Options } from "tsup";

/** The files that know these names. In all others, the same words are left alone. */
const ENGINE_FILES = /parsec[\\/]src[\\/](?:engine|inspect)[\\/].*\.ts$/;

/**
 * A name may be listed only if those files never use it on a node, an option, a result or a built-in object. One that
 * is left out costs a few bytes, and nothing else. The commonest come first, since they get one letter.
 */
const NAMES = `
  parts problems setting job furthest choices nullable keeps first recursive ambiguous scope fail reach give follow call
  exactFrom build steps ruleStart ruleDepth program opFor latest keepsValues untried pick growth count behaviour visits spend run
  room refusal readsContext emptyAnywhere productive leftRecursive items failure containsRule shared rulesAtStart root rest region
  node memo label item horizon failedAt tooDeep targets space shortcuts setBeginning resume rereadTo reader openRegion
  open offer mistake matcher advance turns silent seeds runs peek outer link leftmost lastShed isUnclaimed
  isOpen chains inspectsValues inside height hasOwnBeginning handOver gaveUp findTarget errorsOf defer code
  buildsResult branches backOut watcher toError supply searchAfter results record watched readString readPattern
  reached prepare parent inner nextExactFrom needsSeed mayStart leaveOpen laterInner isRun isFailureExact isAsciiOnly
  goal expand enter crowd compact alteredTo locator earlier later complain beyondAscii isGreedy
  alternatives asserts table regex seed
`
  .trim()
  .split(/\s+/);

const LETTERS = "etnrisoaculdpfhmgvbywxkjqzETNRISOACULDPFHMGVBYWXKJQZ";

/** Every format of the build gets the same names, since a parser from one may be run by another. */
function shortName(index: number): string {
  return LETTERS[index % LETTERS.length] + ["", "$", "_"][Math.floor(index / LETTERS.length)]!;
}

export const shortenEngine: NonNullable<Options["esbuildPlugins"]>[number] = {
  name: "shorten-engine",
  setup(build) {
    const mangleProps = new RegExp(`^(?:${NAMES.join("|")})$`);
    const mangleCache = Object.fromEntries(NAMES.map((name, index) => [name, shortName(index)]));
    build.onLoad({ filter: ENGINE_FILES }, async ({ path }) => {
      const options = {
        loader: "ts",
        target: "es2022",
        mangleProps,
        mangleQuoted: true,
        mangleCache,
      } as const;
      const { code } = await build.esbuild.transform(await readFile(path, "utf8"), options);
      return { contents: code, loader: "js" };
    });
  },
};
