// Prints a GraphQL schema as the tables that the checker reads. languages/graphql/schema/tables.ts describes them.
import type { DocumentNode } from "../languages/graphql/index.ts";
import type { FieldDefinitionNode, InputValueDefinitionNode, TypeNode } from "../languages/graphql/ast.ts";

type Definition = DocumentNode["definitions"][number];

/** A member of a table is a table, a union of printed types, or a flag that is true. */
type Table = Map<string, Table | Set<string> | true>;

const KINDS: Partial<Record<string, string>> = {
  ObjectType: "type",
  InterfaceType: "interface",
  UnionType: "union",
  EnumType: "enum",
  InputObjectType: "input",
  ScalarType: "scalar",
};

function tableAt(table: Table, ...keys: string[]): Table {
  return keys.reduce((outer, key) => {
    if (!outer.has(key)) outer.set(key, new Map());
    return outer.get(key) as Table;
  }, table);
}

function addType(table: Table, key: string, type: string): void {
  table.set(key, ((table.get(key) as Set<string> | undefined) ?? new Set<string>()).add(type));
}

function addTo(table: Table, key: string, text: string): void {
  addType(table, key, `"${text}"`);
}

function printType(type: TypeNode): string {
  if (type.kind === "NamedType") return type.name.value;
  return type.kind === "ListType" ? `[${printType(type.type)}]` : `${printType(type.type)}!`;
}

function addInputs(entry: Table, inputs: readonly InputValueDefinitionNode[] = []): void {
  for (const { name, type, defaultValue } of inputs) {
    const isRequired = type.kind === "NonNullType" && !defaultValue;
    addTo(tableAt(entry, isRequired ? "required" : "optional"), name.value, printType(type));
  }
}

function printField(field: FieldDefinitionNode): string {
  if (!field.arguments) return `"${printType(field.type)}"`;
  const entry: Table = new Map();
  addTo(entry, "type", printType(field.type));
  addInputs(entry, field.arguments);
  return print(entry, "", Infinity);
}

function addDefinition(tables: Table, definition: Definition): void {
  if (definition.kind === "SchemaDefinition") tables.set("isRooted", true);
  if ("operationTypes" in definition)
    for (const { operation, type } of definition.operationTypes ?? [])
      addTo(tableAt(tables, "roots"), operation, type.name.value);
  if (definition.kind === "DirectiveDefinition") {
    const entry = tableAt(tables, "directives", definition.name.value);
    for (const { value } of definition.locations) addTo(entry, "locations", value);
    if (definition.repeatable) entry.set("isRepeatable", true);
    addInputs(entry, definition.arguments);
  }

  const kind = KINDS[definition.kind.replace(/Definition|Extension/, "")];
  if (kind === undefined || !("name" in definition)) return;
  const name = definition.name!.value;
  const entry = tableAt(tables, "types", name);
  addTo(entry, "kind", kind);
  if (kind === "type" && "interfaces" in definition)
    for (const each of definition.interfaces ?? []) addTo(tableAt(tables, "objects"), each.name.value, name);
  if ("types" in definition)
    for (const each of definition.types ?? []) addTo(tableAt(tables, "objects"), name, each.name.value);
  if ("values" in definition)
    for (const each of definition.values ?? []) addTo(entry, "values", each.name.value);

  if (definition.kind === "InputObjectTypeDefinition" || definition.kind === "InputObjectTypeExtension") {
    if (definition.directives?.some((each) => each.name.value === "oneOf")) entry.set("isOneOf", true);
    addInputs(entry, definition.fields);
  } else if ("fields" in definition) {
    // A field that is defined twice gets the union of its entries, as it does in an inline schema.
    for (const field of definition.fields ?? [])
      addType(tableAt(entry, "fields"), field.name.value, printField(field));
  }
}

/** Each type and each field gets a line, so that a change to the schema is a short diff. */
function print(table: Table, indent: string, width = 100): string {
  const members = [...table].map(([key, value]) => {
    if (value === true) return `${key}: true`;
    if (value instanceof Set) return `${key}: ${[...value].join(" | ")}`;
    return `${key}: ${print(value, `${indent} `, width)}`;
  });
  const text = `{ ${members.join("; ")} }`;
  return text.length < width ?
      text
    : `{\n${members.map((each) => `${indent} ${each};\n`).join("")}${indent}}`;
}

export function definesSchema({ definitions }: DocumentNode): boolean {
  return definitions.some(({ kind }) => kind !== "OperationDefinition" && kind !== "FragmentDefinition");
}

/** The declarations of the type `typeName`. A GraphQL name has nothing that needs an escape. */
export function printSchemaTables(typeName: string, schema: DocumentNode): string {
  const tables: Table = new Map();
  for (const definition of schema.definitions) addDefinition(tables, definition);
  return [
    `export type ${typeName} = \`<schema 1 \${string & ${typeName}Tables}>\`;`,
    "// prettier-ignore",
    `export interface ${typeName}Tables { "~tables": ${print(tables, "")} }`,
  ].join("\n");
}
