// Runs every race in one process, so that the engine is not specialised for any one grammar, and prints the timings.
import { runRace } from "./race.ts";
import { createRaces } from "./races.ts";

const ROUNDS = 31;

const timings = Object.entries(createRaces()).map(([name, race]) => [name, runRace(race, ROUNDS)]);
console.log(JSON.stringify(Object.fromEntries(timings)));
