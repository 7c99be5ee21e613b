export * from "@twintype/parsec";
