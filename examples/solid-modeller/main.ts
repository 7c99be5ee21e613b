// Builds a bracket, and prints it as a Wavefront OBJ file: node main.ts > bracket.obj
import * as v from "twintype/validate";
import { mesh, toObj, volumeOf } from "./mesh.ts";
import { round } from "./round-plugin.ts";
import { solids } from "./solids.ts";

const modeller = v.conversions(solids, round);

const bracket = modeller.convert(
  [
    "subtract",
    ["union", { box: [40, 20, 4] }, [{ move: [-18, 0, 10] }, { box: [4, 20, 24] }]],
    [{ move: [12, 0, 0] }, { radius: 3, height: 10 }],
    [{ turn: 45 }, { cube: 6 }],
  ],
  mesh,
);

console.log(`# ${bracket.faces.length} faces, volume ${volumeOf(bracket).toFixed(1)}`);
process.stdout.write(toObj(bracket));
