// The mesh that every solid reaches, and the geometry library that does the arithmetic on it.
import jscad from "@jscad/modeling";
import * as v from "twintype/validate";

const { geom3 } = jscad.geometries;

export const vector = v.tuple([v.number(), v.number(), v.number()]);
export const mesh = v.annotate(v.object({ faces: v.array(v.array(vector, { min: 3 })) }), {
  title: "a mesh",
});

export type Mesh = v.Infer<typeof mesh>;
export type Geometry = ReturnType<typeof geom3.create>;

export const toGeometry = ({ faces }: Mesh): Geometry => geom3.fromPoints(faces);
export const toMesh = (geometry: Geometry): Mesh => ({ faces: geom3.toPoints(geometry) });

export const volumeOf = (solid: Mesh): number => jscad.measurements.measureVolume(toGeometry(solid));

/** The mesh as a Wavefront OBJ file. */
export function toObj({ faces }: Mesh): string {
  const describe = (face: Mesh["faces"][number]): string[] => [
    ...face.map((point) => `v ${point.join(" ")}`),
    `f ${face.map((_, index) => index - face.length).join(" ")}`,
  ];
  return `${faces.flatMap(describe).join("\n")}\n`;
}
