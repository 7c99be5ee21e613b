export * from "@twintype/parsec/graphql";
