// Precedence tables.
import { call, code, data, type Term } from "../description.ts";
import { exactly, mark, word } from "./leaves.ts";
import { any, type Maker, OTHER, type Pen, times } from "./part.ts";
import { or } from "./structures.ts";
import { stepMeaning } from "./twins.ts";
import { array, blurs, union } from "./vague.ts";

const SYMBOLS = ["+", "-", "*", "!", "++"];
const FIXITIES = ["prefix", "postfix", "left", "left", "right"];

export const operators: Maker = (site) => {
  const { below, chance, choose, weighted } = site.random;
  const isVague = blurs(site, 0.25);
  const operand = any(site);
  const symbol: Maker = (site) => (site.options.tidy && chance(0.8) ? mark : exactly(choose(SYMBOLS)))(site);
  const rows = times(
    weighted([
      [0.2, 0],
      [8, 1 + below(4)],
    ]),
    () => {
      const fixity = choose(FIXITIES);
      const operator = weighted([
        [5, symbol],
        [2, or(symbol, symbol)],
        [1, word],
      ])(site);
      const build = chance(0.4) ? stepMeaning(site, fixity.endsWith("fix") ? 2 : 3) : undefined;
      const fields = { [fixity]: operator.term };
      let term: Term = { record: { ...fields, ...(build && { build }) } };
      const blur = blurs(site, 0.14) && choose(["union", "optional"]);
      if (blur === "union") term = union(site, term, { record: build ? fields : { postfix: operator.term } });
      else if (blur && build)
        term = code(
          "{ ...$0, ...(on ? $1 : {}) }",
          (row, more) => ({ ...row, ...more }),
          { record: fields },
          { record: { build } },
        );
      return { fixity, operator, term };
    },
  );

  function write(pen: Pen, depth: number): string {
    if (rows.length === 0 || depth === 0 || pen.room.left <= 0 || chance(0.15)) return operand.write(pen);
    const { fixity, operator } = choose(rows);
    const side = (absentIn: string) => (fixity === absentIn ? "" : write(pen, depth - 1));
    return side("prefix") + operator.write(pen) + side("postfix");
  }
  const terms = rows.map(({ term }) => term);
  const table =
    isVague && rows.length > 0 ?
      choose([array(...terms), union(site, { list: terms }, data([]))])
    : { list: terms };
  return {
    term: call("operators", operand.term, table),
    nullable: operand.nullable,
    shape: OTHER,
    write: (pen) => write(pen, site.options.tidy ? 4 : 2),
  };
};
