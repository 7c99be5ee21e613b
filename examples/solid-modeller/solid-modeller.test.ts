import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { mesh, volumeOf } from "./mesh.ts";
import { solids } from "./solids.ts";

test("cubes, transforms and boolean operations reach a mesh of the right volume", () => {
  const shifted = [{ move: [1, 0, 0] }, { cube: 2 }] satisfies [{ move: [number, number, number] }, unknown];
  expect(volumeOf(solids.convert(["union", { cube: 2 }, shifted], mesh))).toBeCloseTo(12);
  expect(volumeOf(solids.convert(["intersect", { cube: 2 }, shifted], mesh))).toBeCloseTo(4);
  expect(
    volumeOf(solids.convert([{ scale: [1, 1, 3] }, ["subtract", { cube: 2 }, shifted]], mesh)),
  ).toBeCloseTo(12);
});

test("a bad shape is named by its place in the model", () => {
  expect(() => solids.convert(["union", { cube: 1 }, [{ turn: 90 }, { cube: -1 }]], mesh)).toThrow(
    "2.1: no route from an object to a mesh (cube: Must be more than 0)",
  );
});

test("the bracket is two plates, less their overlap and two holes", () => {
  const obj = execFileSync(process.execPath, [`${import.meta.dirname}/main.ts`], { encoding: "utf8" });
  const [, faces, volume] = /^# (\d+) faces, volume (.+)/.exec(obj)!;
  const roundHole = 16 * 3 ** 2 * Math.sin(Math.PI / 16) * 4;
  expect(Number(volume)).toBeCloseTo(3200 + 1920 - 320 - roundHole - 6 * 6 * 4, 0);
  expect(obj.match(/^f /gm)).toHaveLength(Number(faces));
});
