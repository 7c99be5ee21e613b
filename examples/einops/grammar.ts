import * as p from "twintype/parsec";

const symbol = <const Text extends string>(text: Text) => p.lexeme(p.string(text));
const name = p.lexeme(p.label(p.token("[a-zA-Z]\\w*"), "an axis"));
const arrow = symbol("->");

/** The context of a side: what it has read, and the names that it may use. `mayDrop` lets it use any. */
const side = p.contextOf<{ dimensions: string[][]; allowed: string[]; mayDrop: boolean }>();

/** The context of a dimension: the side so far, and the axes of this dimension so far. */
const group = p.contextOf<{ side: p.Output<typeof side>; axes: string[] }>();

const axis = p.check(
  p.concat(group, name),
  p.action(({ side, axes }, name) =>
    p.match(p.either(side.dimensions.flat().includes(name), axes.includes(name)), {
      true: () => p.join(["axis '", name, "' is repeated"]),
      false: () =>
        p.match(p.either(side.mayDrop, side.allowed.includes(name)), {
          false: () => p.join(["axis '", name, "' is on one side only"]),
        }),
    }),
  ),
);

const noAxes = p.action(side, (side) => ({ side, axes: [] }));
const addAxis = p.action(axis, ([{ side, axes }, name]) => ({ side, axes: p.flat([axes, name]) }));
const dimension = p.or(
  p.accumulate(noAxes, addAxis, { min: 1, max: 1 }),
  p.surround(symbol("("), p.accumulate(noAxes, addAxis), symbol(")")),
);
const addDimension = p.action(dimension, ({ side, axes }) => ({
  ...side,
  dimensions: p.flat([side.dimensions, [axes]]),
}));

// An axis on the left is judged where it stands, so the names on the right are read ahead.
const namesOnRight = p.lookahead(
  p.after(p.token("[^>]*>?[\\s()]*"), p.multiple(p.lexeme(p.token("\\w+"), p.token("[\\s()]*")))),
);
const left = p.accumulate(
  p.action(p.context, namesOnRight, (operation, allowed) => ({
    dimensions: [],
    allowed,
    mayDrop: p.equals(operation, "reduce"),
  })),
  addDimension,
);
const right = p.accumulate(
  p.action(side, ({ dimensions }) => ({ dimensions: [], allowed: dimensions.flat(), mayDrop: false })),
  addDimension,
);

const sides = p.action(side, right, ({ dimensions: input }, { dimensions: output }) => {
  // The length of a dimension gives the size of any one of its axes. The caller gives the others.
  const splits = input.filter((axes) => p.lessThan(1, axes.length));
  const choices = splits.map((axes) =>
    p.unionOf(
      axes.map((inferred) => {
        const given = axes.filter((axis) => p.negate(p.equals(axis, inferred)));
        return p.toObject(given.map((axis) => [axis, p.ofType<number>()]));
      }),
    ),
  );
  return {
    input,
    output,
    inputRank: input.length,
    outputRank: output.length,
    sizes: p.match(splits.length, { 0: () => [] }, () => [p.intersectionOf(choices)]),
  };
});

/** A pattern. Its context is the name of the operation. */
export const pattern = p.within(p.surround(p.token("\\s*"), left, arrow), sides);
