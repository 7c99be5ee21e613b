// With the option `masking`, a result has the key "...Name" in place of the fields of a fragment. Only the type is masked:
// the data has the fields, and no such key.
import type { TypedDocumentNode } from "./typed-document.ts";

type Mask<Name extends string> = { [Key in `...${Name}`]: undefined };

/**
 * Data in which a fragment was spread, such as a component's props. Where the checker cannot see the fragment, any object
 * will do.
 *
 * @example
 * ```ts
 * import { createGraphQL, type Masked } from "twintype/parsec/graphql";
 *
 * const gql = createGraphQL<"type Query { id: ID! }", {}, { masking: true }>();
 * const key = gql("fragment Key on Query { id }");
 * type Props = Masked<typeof key>; //=> { "...Key": undefined }
 * ```
 */
export type Masked<Fragment extends TypedDocumentNode<unknown, never>> =
  Fragment extends { readonly "~fragment"?: readonly [infer Name extends string] } ?
    string extends Name ?
      object
    : { [Key in `...${Name}`]: undefined }
  : never;

type Readable<Result, Name extends string> =
  Partial<Mask<Name>> | Result | null | undefined | readonly Readable<Result, Name>[];

/** A mask is optional where its spread has `@skip`, `@include` or `@defer`. */
type Unmasked<Data, Result, Name extends string> =
  Data extends null | undefined ? Data
  : Data extends readonly (infer Item)[] ? Unmasked<Item, Result, Name>[]
  : Data extends Mask<Name> | Result ? Result
  : Partial<Result>;

/**
 * Shows the fields of a masked fragment, and hides all others. It gives the very data that it is given, which may also be
 * a list, `null` or `undefined`. Data in which the fragment was not spread is a compile error.
 *
 * @example
 * ```ts
 * import { createGraphQL, type Masked, readFragment } from "twintype/parsec/graphql";
 *
 * const gql = createGraphQL<"type Query { id: ID! }", {}, { masking: true }>();
 * const key = gql("fragment Key on Query { id }");
 *
 * declare const props: Masked<typeof key> | null;
 * const data = readFragment(key, props); //=> { id: string } | null
 * ```
 */
export function readFragment<
  Result,
  Name extends string,
  const Data extends Readable<NoInfer<Result>, NoInfer<Name>>,
>(_fragment: TypedDocumentNode<Result, never, string, Name>, data: Data): Unmasked<Data, Result, Name> {
  return data as never;
}
