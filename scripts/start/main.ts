// `npm start`. Each job is imported when it is needed, since only the demonstration loads the compiler.
const USAGE = `npm start            parse a route at run time and in the type checker
npm start -- FILE    parse a JSON file and show its value`;

const [file, ...extra] = process.argv.slice(2);
if (file === undefined) {
  (await import("./demonstrate.ts")).demonstrate();
} else if (file === "--help" || file === "-h") {
  console.log(USAGE);
} else if (extra.length === 0) {
  (await import("./parse-file.ts")).parseFile(file);
} else {
  console.error(`Give one file at most.\n\n${USAGE}`);
  process.exitCode = 2;
}
