export * from "@twintype/validate/formats";
