// What parsing costs the type checker.
//
//   node bench/checker/main.ts [DATA_FOLDER]
//
// With the data folder it reads json/users-*.json. Without, it makes documents of the same shape and size.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { measureExtremes, measurePorts } from "./everyday.ts";
import { measureJson } from "./json.ts";

const [data] = process.argv.slice(2);

function shown<Rows extends object[]>(rows: Rows): Rows {
  console.table(rows);
  return rows;
}

const results = {
  ports: shown(await measurePorts()),
  extremes: shown(await measureExtremes()),
  typescript7: await measureJson("7", data),
  typescript6: await measureJson("6", data),
};
writeFileSync(
  join(import.meta.dirname, "../results/checker.json"),
  `${JSON.stringify(results, undefined, 2)}\n`,
);
