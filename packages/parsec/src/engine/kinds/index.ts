import type { Node } from "../../grammar/node.ts";
import type { Behaviour } from "./behaviour.ts";
import { customBehaviour, filterBehaviour, genBehaviour } from "./code.ts";
import { commitBehaviour } from "./commit.ts";
import { endBehaviour, regexBehaviour, spanBehaviour, textBehaviour } from "./places.ts";

const behaviours: Partial<Record<Node["kind"], Behaviour>> = {
  end: endBehaviour,
  regex: regexBehaviour,
  text: textBehaviour,
  span: spanBehaviour,
  atomic: commitBehaviour,
  lookahead: commitBehaviour,
  not: commitBehaviour,
  filter: filterBehaviour,
  gen: genBehaviour,
  custom: customBehaviour,
};

export const behaviourOf = (node: Node): Behaviour | undefined => behaviours[node.kind];
