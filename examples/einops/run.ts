import { product, type Tensor } from "./tensor.ts";

/** One side of a pattern: the axes of each dimension. */
type Side = readonly (readonly string[])[];

export type Reducer = (values: number[]) => number;

/** The size of every axis, from those given and the tensor's shape. */
function measure(input: Side, shape: readonly number[], given: unknown): Map<string, number> {
  if (input.length !== shape.length) {
    throw new RangeError(`the pattern takes rank ${input.length}, but the tensor has rank ${shape.length}`);
  }
  const sizes = new Map<string, number>(Object.entries(given ?? {}));
  for (const [axis, size] of sizes) {
    if (!input.flat().includes(axis)) throw new RangeError(`the pattern has no axis '${axis}'`);
    if (!Number.isInteger(size) || size < 1) throw new RangeError(`axis '${axis}' cannot have size ${size}`);
  }

  input.forEach((axes, index) => {
    const length = shape[index]!;
    const known = product(axes.map((axis) => sizes.get(axis) ?? 1));
    const [inferred, another] = axes.filter((axis) => !sizes.has(axis));
    if (another) throw new RangeError(`give the size of '${inferred}' or of '${another}'`);
    if (inferred ? length % known !== 0 : length !== known) {
      throw new RangeError(`(${axes.join(" ")}) cannot have length ${length} with the sizes given`);
    }
    if (inferred) sizes.set(inferred, length / known);
  });
  return sizes;
}

/** Moves the data from one side's order to the other's. `reducer` gets the values along the dropped axes. */
export function run(
  { shape, data }: Tensor,
  { input, output }: { input: Side; output: Side },
  reducer: Reducer,
  given: unknown,
): Tensor {
  const sizes = measure(input, shape, given);
  const sizeOf = (axes: readonly string[]): number => product(axes.map((axis) => sizes.get(axis)!));
  const from = input.flat();
  const to = output.flat();

  /** The offsets in `data` of each position along these axes, in row-major order. */
  function offsets(axes: readonly string[]): number[] {
    return axes.reduce(
      (starts, axis) => {
        const stride = sizeOf(from.slice(from.indexOf(axis) + 1));
        const steps = Array.from({ length: sizeOf([axis]) }, (_, index) => index * stride);
        return starts.flatMap((start) => steps.map((step) => start + step));
      },
      [0],
    );
  }

  const dropped = offsets(from.filter((axis) => !to.includes(axis)));
  return {
    shape: output.map(sizeOf),
    data: offsets(to).map((start) => reducer(dropped.map((step) => data[start + step]!))),
  };
}
