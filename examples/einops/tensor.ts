/** Numbers in row-major order: the last dimension varies fastest. */
export interface Tensor<Rank extends number = number> {
  readonly shape: readonly number[] & { readonly length: Rank };
  readonly data: readonly number[];
}

export function product(sizes: readonly number[]): number {
  return sizes.reduce((total, size) => total * size, 1);
}

/** A tensor of this shape. Throws a `RangeError` unless the data fills it. */
export function tensor<const Shape extends readonly number[]>(
  shape: Shape,
  data: readonly number[],
): Tensor<Shape["length"]> {
  const isShape = shape.every((size) => Number.isInteger(size) && size >= 0);
  if (!isShape || product(shape) !== data.length) {
    throw new RangeError(`${data.length} numbers cannot have the shape [${shape.join(", ")}]`);
  }
  return { shape, data };
}
