// What parsing costs the type checker.
//
//   node bench/checker/main.ts [DATA_FOLDER] [--released DIST]
//
// With the data folder it reads json/users-*.json. Without, it makes documents of the same shape and size. DIST is the
// `dist` folder of a build of commit 39f1832, to compare with.
import { writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { measureExtremes, measurePlainGrammars, measurePorts } from "./everyday.ts";
import { measureJson } from "./json.ts";

const { values, positionals } = parseArgs({
  options: { released: { type: "string" } },
  allowPositionals: true,
});

function shown<Rows extends object[]>(rows: Rows): Rows {
  console.table(rows);
  return rows;
}

const results = {
  ports: shown(await measurePorts()),
  extremes: shown(await measureExtremes()),
  plainGrammars: shown(await measurePlainGrammars(values.released && resolve(values.released))),
  typescript7: await measureJson("7", positionals[0]),
  typescript6: await measureJson("6", positionals[0]),
};
writeFileSync(
  join(import.meta.dirname, "../results/checker.json"),
  `${JSON.stringify(results, undefined, 2)}\n`,
);
