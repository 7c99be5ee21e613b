/**
 * The name of a validation rule. It is that of graphql-js, less the ending "Rule", and it ends each message.
 *
 * @example
 * ```ts
 * import type { QueryResult, RuleName } from "twintype/parsec/graphql";
 *
 * type Lenient<Off extends RuleName> = QueryResult<"type Query { id: ID! }", "query ($a: ID) { id }", {}, string, { off: Off }>;
 * type Data = Lenient<"NoUnusedVariables">; //=> { id: string }
 * ```
 */
export type RuleName =
  | "DeferStreamDirectiveLabel"
  | "DeferStreamDirectiveOnRootField"
  | "DeferStreamDirectiveOnValidOperations"
  | "FieldsOnCorrectType"
  | "FragmentsOnCompositeTypes"
  | "KnownArgumentNames"
  | "KnownDirectives"
  | "KnownFragmentNames"
  | "KnownOperationTypes"
  | "KnownTypeNames"
  | "LoneAnonymousOperation"
  | "MaxIntrospectionDepth"
  | "NoFragmentCycles"
  | "NoUndefinedVariables"
  | "NoUnusedFragments"
  | "NoUnusedVariables"
  | "OverlappingFieldsCanBeMerged"
  | "PossibleFragmentSpreads"
  | "ProvidedRequiredArguments"
  | "ScalarLeafs"
  | "SingleFieldSubscriptions"
  | "StreamDirectiveOnListField"
  | "UniqueArgumentNames"
  | "UniqueDirectivesPerLocation"
  | "UniqueFragmentNames"
  | "UniqueInputFieldNames"
  | "UniqueOperationNames"
  | "UniqueVariableNames"
  | "ValuesOfCorrectType"
  | "VariablesAreInputTypes"
  | "VariablesInAllowedPosition";

/** A message that names the rule which it breaks. With no message there is no fault. */
export type Fault<Rule extends RuleName, Message extends string> = `${Message} (${Rule})`;

/** The faults, less those of the rules that are `Off`. */
export type Kept<Faults, Off> = Faults extends `${string} (${Off & string})` ? never : Faults;
