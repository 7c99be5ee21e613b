// Each converter knows one step. None of them knows how solids nest: the registry works that out.
import jscad from "@jscad/modeling";
import * as v from "twintype/validate";
import { mesh, toGeometry, toMesh, vector } from "./mesh.ts";

const { mat4 } = jscad.maths;
type Matrix = ReturnType<typeof mat4.create>;

const length = v.number({ gt: 0 });
const cube = v.object({ cube: length });
const box = v.object({ box: v.tuple([length, length, length]) });

const shapes = [
  v.converter(cube, box, ({ cube }) => ({ box: [cube, cube, cube] })),
  v.converter(box, mesh, ({ box }) => toMesh(jscad.primitives.cuboid({ size: box }))),
];

const matrix = v.object({ matrix: v.array(v.number(), { min: 16, max: 16 }) });
const radians = (degrees: number): number => (degrees * Math.PI) / 180;

const transforms = [
  v.converter(v.object({ move: vector }), matrix, ({ move }) => ({
    matrix: mat4.fromTranslation(mat4.create(), move),
  })),
  v.converter(v.object({ scale: vector }), matrix, ({ scale }) => ({
    matrix: mat4.fromScaling(mat4.create(), scale),
  })),
  v.converter(v.object({ turn: v.number() }), matrix, ({ turn }) => ({
    matrix: mat4.fromZRotation(mat4.create(), radians(turn)),
  })),
  // A compound: whatever reaches a matrix, and then whatever reaches a mesh.
  v.converter(v.tuple([matrix, mesh]), mesh, ([{ matrix }, solid]) =>
    toMesh(jscad.transforms.transform(matrix as Matrix, toGeometry(solid))),
  ),
];

const booleans = v.converter(
  v.tuple([v.enum(["union", "subtract", "intersect"]), mesh], mesh),
  mesh,
  ([operation, ...solids]) => toMesh(jscad.booleans[operation](solids.map(toGeometry))),
);

export const solids = v.conversions(shapes, transforms, booleans);
