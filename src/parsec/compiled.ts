export * from "@twintype/parsec/compiled";
