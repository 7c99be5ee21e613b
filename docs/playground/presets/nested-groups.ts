import {
  lazy,
  map,
  multiple,
  or,
  string,
  surround,
  token,
  toNumber,
} from "twintype/parsec";

const leaf = map(token("\\d"), toNumber);
const group = surround(string("("), multiple(lazy(() => element)), string(")"));
const element = or(leaf, group);

export default element;
