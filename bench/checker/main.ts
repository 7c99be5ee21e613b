// What a long literal costs the type checker.
//
//   node bench/checker/main.ts [DATA_FOLDER]
//
// With the data folder it reads json/users-*.json. Without, it makes documents of the same shape and size.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { measureJson } from "./json.ts";

const [data] = process.argv.slice(2);

const results = {
  typescript7: await measureJson("7", data),
  typescript6: await measureJson("6", data),
};
writeFileSync(
  join(import.meta.dirname, "../results/checker.json"),
  `${JSON.stringify(results, undefined, 2)}\n`,
);
