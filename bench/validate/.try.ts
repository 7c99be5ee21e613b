import { measureSpeeds } from "./speed.ts";
import { parsers, guards } from "./subjects.ts";
console.table(measureSpeeds([...parsers, ...guards]));
