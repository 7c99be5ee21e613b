export * from "@twintype/parsec/expression";
