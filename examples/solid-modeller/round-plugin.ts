// A plugin adds a shape. Every transform and boolean operation then takes it, in the types too.
import jscad from "@jscad/modeling";
import * as v from "twintype/validate";
import { mesh, toMesh } from "./mesh.ts";

const length = v.number({ gt: 0 });
const rod = v.object({ radius: length, height: length, segments: v.withDefault(v.number({ min: 4 }), 32) });

export const round = {
  rod: v.converter(rod, mesh, (options) => toMesh(jscad.primitives.cylinder(options))),
};
