import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import vue from "eslint-plugin-vue";
import tseslint from "typescript-eslint";

export default defineConfig(
  globalIgnores([
    "**/dist/",
    "**/.scratch/",
    "**/*.built.ts",
    "**/*.json.d.ts",
    "**/*.timestamp-*",
    "docs/.vitepress/{cache,.temp}/",
  ]),
  js.configs.recommended,
  tseslint.configs.strict,
  {
    files: ["**/*.vue"],
    extends: [vue.configs["flat/essential"]],
    languageOptions: { parserOptions: { parser: tseslint.parser } },
    // The compiler knows the browser's globals.
    rules: { "no-undef": "off", "vue/multi-word-component-names": "off" },
  },
  {
    rules: {
      // `{}` and an interface that only names its parent are everyday tools in type-level code.
      "@typescript-eslint/no-empty-object-type": "off",
      "@typescript-eslint/no-invalid-void-type": "off",
      "@typescript-eslint/no-non-null-assertion": "off",
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_", varsIgnorePattern: "^_" }],
    },
  },
  {
    files: ["packages/*/src/**", "scripts/**/*.ts", "type-tests/harness/**"],
    ignores: ["**/*.test.ts"],
    rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
  },
  {
    // Tests feed `any` to types on purpose, and declare values only to read their types.
    files: ["type-tests/**", "packages/*/test/**"],
    rules: { "@typescript-eslint/no-explicit-any": "off", "@typescript-eslint/no-unused-vars": "off" },
  },
);
