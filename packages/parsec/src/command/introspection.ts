// Prints the answer to GraphQL's introspection query in the schema language, as far as the checker needs it. The answer
// comes from outside, so each value is checked as it is read, and none can add to the schema anything but itself.
import { Refusal } from "./refusal.ts";

/** A value in the answer, and its path for messages. */
class Entry {
  readonly value: unknown;
  readonly place: string;

  constructor(value: unknown, place: string) {
    this.value = value;
    this.place = place;
  }

  get isAbsent(): boolean {
    return this.value === undefined || this.value === null;
  }

  refuse(wanted: string): never {
    const found = this.value === undefined ? "missing" : JSON.stringify(this.value).slice(0, 60);
    throw new Refusal(`${this.place} must be ${wanted}, but is ${found}`);
  }

  at(key: string): Entry {
    if (typeof this.value !== "object" || this.value === null) this.refuse("an object");
    return new Entry((this.value as Record<string, unknown>)[key], `${this.place}.${key}`);
  }

  items(): Entry[] {
    if (!Array.isArray(this.value)) this.refuse("a list");
    return this.value.map((item, index) => new Entry(item, `${this.place}[${index}]`));
  }

  /** For a list that older servers leave out. */
  itemsOrNone(): Entry[] {
    return this.isAbsent ? [] : this.items();
  }

  text(): string {
    return typeof this.value === "string" ? this.value : this.refuse("a string");
  }

  word(): string {
    return /^[A-Za-z_]\w*$/.test(this.text()) ? this.text() : this.refuse("a GraphQL name");
  }

  name(): string {
    return this.at("name").word();
  }
}

const BUILT_IN_SCALARS = ["String", "Int", "Float", "Boolean", "ID"];
const BUILT_IN_DIRECTIVES = ["skip", "include", "deprecated", "specifiedBy", "oneOf"];
const DEEPEST_LIST = 100;

function typeReference(type: Entry, depth = 0): string {
  if (depth > DEEPEST_LIST) throw new Refusal(`${type.place.slice(0, 200)}… nests lists too deeply`);
  const kind = type.at("kind").value;
  if (kind === "LIST") return `[${typeReference(type.at("ofType"), depth + 1)}]`;
  if (kind !== "NON_NULL") return type.name();
  const nullable = typeReference(type.at("ofType"), depth + 1);
  return nullable.endsWith("!") ? type.at("ofType").refuse("a nullable type") : `${nullable}!`;
}

/** The tables tell only whether there is a default, so any value stands for it. */
function inputValue(entry: Entry): string {
  return `${entry.name()}: ${typeReference(entry.at("type"))}${entry.at("defaultValue").isAbsent ? "" : " = null"}`;
}

function parameters(owner: Entry): string {
  const args = owner.at("args").itemsOrNone();
  return args.length > 0 ? `(${args.map(inputValue).join(" ")})` : "";
}

function field(entry: Entry): string {
  return `${entry.name()}${parameters(entry)}: ${typeReference(entry.at("type"))}`;
}

function body(members: Entry, print: (entry: Entry) => string): string {
  return members.items().length > 0 ? ` { ${members.items().map(print).join(" ")} }` : "";
}

function names(entries: Entry[], before: string, between: string): string {
  return entries.length > 0 ? before + entries.map((entry) => entry.name()).join(between) : "";
}

function withFields(keyword: string, type: Entry): string {
  const interfaces = names(type.at("interfaces").itemsOrNone(), " implements ", " & ");
  return `${keyword} ${type.name()}${interfaces}${body(type.at("fields"), field)}`;
}

function typeDefinition(type: Entry): string {
  const name = type.name();
  switch (type.at("kind").value) {
    case "OBJECT":
      return withFields("type", type);
    case "INTERFACE":
      return withFields("interface", type);
    case "UNION":
      return `union ${name}${names(type.at("possibleTypes").items(), " = ", " | ")}`;
    case "ENUM":
      return `enum ${name}${body(type.at("enumValues"), (value) => value.name())}`;
    case "INPUT_OBJECT":
      return `input ${name}${type.at("isOneOf").value ? " @oneOf" : ""}${body(type.at("inputFields"), inputValue)}`;
    case "SCALAR":
      return `scalar ${name}`;
    default:
      return type.at("kind").refuse("the kind of a named type");
  }
}

function directiveDefinition(directive: Entry): string {
  const listed = directive.at("locations");
  const locations = listed.items().map((location) => location.word());
  if (locations.length === 0) listed.refuse("a list of at least one location");
  const repeatable = directive.at("isRepeatable").value ? " repeatable" : "";
  return `directive @${directive.name()}${parameters(directive)}${repeatable} on ${locations.join(" | ")}`;
}

function schemaDefinition(schema: Entry): string {
  const roots = ["query", "mutation", "subscription"].flatMap((operation) => {
    const root = schema.at(`${operation}Type`);
    return root.isAbsent && operation !== "query" ? [] : `  ${operation}: ${root.name()}\n`;
  });
  return `schema {\n${roots.join("")}}`;
}

/** `value` is the `__schema` of the answer in the file at `path`. */
export function printIntrospection(path: string, value: unknown): string {
  const schema = new Entry(value, `${path}: __schema`);
  const types = schema.at("types").items();
  const directives = schema.at("directives").itemsOrNone();
  const isOwnType = (type: Entry): boolean =>
    !type.name().startsWith("__") && !BUILT_IN_SCALARS.includes(type.name());
  const isOwnDirective = (directive: Entry): boolean => !BUILT_IN_DIRECTIVES.includes(directive.name());
  return [
    schemaDefinition(schema),
    ...directives.filter(isOwnDirective).map(directiveDefinition),
    ...types.filter(isOwnType).map(typeDefinition),
  ].join("\n");
}
