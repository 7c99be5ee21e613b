// From a file's bytes to what its type holds: a text, or a GraphQL schema.
import { codeFrame, decodeText, ParseError } from "../index.ts";
import { type DocumentNode, parseGraphQL } from "../languages/graphql/index.ts";
import { parseJson } from "../languages/json/index.ts";
import { printIntrospection } from "./introspection.ts";
import { Refusal } from "./refusal.ts";
import { definesSchema } from "./schema-tables.ts";

export function describe(path: string, error: unknown): string {
  if (!(error instanceof ParseError)) throw error;
  return error.text === "" ? `${path}:${error.message}` : `${path}:${error.message}\n${codeFrame(error)}`;
}

function decode(path: string, bytes: Uint8Array): string {
  try {
    return decodeText(bytes);
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    throw new Refusal(`${path}:${error.message}`);
  }
}

interface Response {
  __schema?: unknown;
  data?: { __schema?: unknown } | null;
  errors?: { message?: unknown }[];
}

/** The schema that a server's answer to the introspection query describes, or `undefined` for any other text. */
function schemaIn(path: string, text: string): string | undefined {
  const mentionsSchema = text.includes('"__schema"');
  const isJson = /\.json$/i.test(path) || /^\s*\{\s*"/.test(text);
  if (!isJson || !(mentionsSchema || text.includes('"errors"'))) return undefined;
  let response: Response;
  try {
    response = parseJson(text) as Response;
  } catch (error) {
    if (mentionsSchema) throw new Refusal(describe(path, error));
    return undefined;
  }
  if (typeof response !== "object" || response === null) return undefined;
  const schema = response.__schema ?? response.data?.__schema;
  if (schema !== undefined && schema !== null) return printIntrospection(path, schema);

  const message = response.errors?.[0]?.message;
  const isOnlyErrors = Object.keys(response).every((key) => ["errors", "data", "extensions"].includes(key));
  if (typeof message !== "string" || !isOnlyErrors) return undefined;
  throw new Refusal(
    `${path} holds a server's error instead of a schema: ${JSON.stringify(message)} (to take it as it is, pass --raw)`,
  );
}

/** The tree of a schema. A file of operations stays a text. */
function readGraphQL(path: string, text: string): string | DocumentNode {
  try {
    const tree = parseGraphQL(text);
    return definesSchema(tree) ? tree : text;
  } catch (error) {
    throw new Refusal(describe(path, error));
  }
}

export function readContents(path: string, bytes: Uint8Array, isRaw: boolean): string | DocumentNode {
  const decoded = decode(path, bytes);
  if (isRaw) return decoded;
  // Git may check one file out with either kind of line end, and both must give one declaration.
  const text = decoded.replace(/\r\n?/g, "\n");
  if (text.trim() === "") throw new Refusal(`${path} is empty (to take it as it is, pass --raw)`);
  const schema = schemaIn(path, text);
  if (schema !== undefined) return readGraphQL(path, schema);
  return /\.(?:graphqls?|gql|sdl)$/i.test(path) ? readGraphQL(path, text) : text;
}
