// One schema written in many ways, none of which may change what the checker makes of it.
import * as js from "graphql";
import { createRandom, type Random } from "../../packages/parsec/test/reference/random.ts";

/** Text that looks like a part of the schema. Each would change some answer if it were believed. */
const DECOYS = [
  "\ntype Book {\n  pages: Float\n}\n",
  '\n}\n\n\\"""\nA decoy.\n\\"""\ntype Author {\n  name: Int\n}',
  "extend type Author { ghost: Int }",
  "type Ghost implements Node & Work { id: ID! }",
  "extend enum Format { GHOST } extend union Hit = Ghost",
  "schema { query: Author }",
  " name: Int! pages(x: Int!): ID ) } { (",
  "directive @ghost on FIELD # @oneOf",
  '" ""',
];

function blank(random: Random, isNeeded: boolean): string {
  if (random.chance(0.1)) {
    const decoy = random.choose([...DECOYS, '"""', '"']).replaceAll("\n", " ");
    return `#${decoy}${random.choose(["\n", "\r", "\r\n"])}`;
  }
  if (!isNeeded && random.chance(0.5)) return "";
  return random.choose([" ", " ", " ", "\n", "\n  ", "\t", ",", "\r\n", "  ", "\ufeff", "\n\n"]);
}

function decoyString(random: Random): string {
  const decoy = random.choose(DECOYS);
  return random.chance(0.6) ?
      `""" ${decoy} """`
    : JSON.stringify(`${decoy}${random.choose(["", "\\", '"'])}`);
}

/** The same schema, with decoys in descriptions, directives and comments, and with any blanks between its tokens. */
export function disguise(schemaText: string, seed: number): string {
  const random = createRandom(seed);
  const marked = js.visit(js.parse(schemaText), {
    leave(node) {
      const description = js.parseValue('"decoy"');
      const isDescribed = node.kind.endsWith("Definition") && node.kind !== "OperationTypeDefinition";
      const isAnnotated = /^(Field|ObjectType|EnumValue|UnionType|InputValue)Definition$/.test(node.kind);
      const [{ directives }] = js.parse('scalar A @decoy(type: { name: { id: ["decoy"] } }, pages: 1)')
        .definitions as [js.ScalarTypeDefinitionNode];
      return {
        ...node,
        ...(isDescribed && random.chance(0.5) && { description }),
        ...(isAnnotated && random.chance(0.2) && { directives }),
      };
    },
  });
  const lexer = new js.Lexer(new js.Source(js.print(marked)));
  let text = "";
  for (let token = lexer.advance(); token.kind !== "<EOF>"; token = lexer.advance()) {
    const written =
      token.value === "decoy" && token.kind === "String" ?
        decoyString(random)
      : lexer.source.body.slice(token.start, token.end);
    text += blank(random, /[\w"]$/.test(text) && /^[\w"-]/.test(written)) + written;
  }
  return text;
}
