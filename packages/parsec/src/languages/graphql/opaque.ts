/**
 * A constraint under which a type may be read with any key, unchecked. Trees and lookups are read that way, by index.
 * A checked constraint would make the compiler walk all that they hold, at each use.
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- only an index signature of `any` admits arrays
export type Opaque = Record<PropertyKey, any>;
