import * as p from "twintype/parsec";

// Write your grammar here. This one takes any text.
export default p.token("[^]*");
