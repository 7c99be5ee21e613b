export * from "@twintype/validate";
