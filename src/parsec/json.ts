export * from "@twintype/parsec/json";
