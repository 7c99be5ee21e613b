import { createRequire } from "node:module";
import { expect, test } from "vitest";
import { PACKAGES } from "../../harness/compilers.ts";
import { check } from "../../harness/index.ts";

interface Option {
  name: string;
  type: string | Map<string, unknown>;
  element?: Option;
  isCommandLineOnly?: boolean;
}

const SECTIONS = {
  compilerOptions: "optionDeclarations",
  watchOptions: "optionsForWatch",
  typeAcquisition: "typeAcquisitionDeclarations",
};
const COMMANDS = ["all", "version", "init", "project"];
const SAMPLES: Record<string, unknown> = { boolean: true, string: "a", number: 1, object: { a: ["b"] } };

function valuesOf({ name, type, element }: Option): unknown[] {
  if (name === "plugins") return [[{ name: "a", level: 1 }]];
  if (element) return [valuesOf(element)];
  return typeof type === "string" ? [SAMPLES[type]] : [...type.keys()];
}

test.each(["5.9", "6"] as const)(
  "TsConfigJson has each option and value of TypeScript %s",
  async (compiler) => {
    const tables = createRequire(import.meta.url)(PACKAGES[compiler]) as Record<string, Option[]>;
    const configs = Object.entries(SECTIONS).flatMap(([section, table]) =>
      tables[table]!.filter(
        ({ name, isCommandLineOnly }) => !isCommandLineOnly && !COMMANDS.includes(name),
      ).flatMap((option) => valuesOf(option).map((value) => ({ [section]: { [option.name]: value } }))),
    );
    expect(configs.length).toBeGreaterThan(150);
    const wrong = [{ compilerOptions: { strcit: true } }, { compilerOptions: { target: "latest" } }];
    const lines = [...wrong, ...configs].map(
      (config) => `(${JSON.stringify(config)}) satisfies TsConfigJson;`,
    );
    const source = [`import type { TsConfigJson } from "twintype/types";`, ...lines].join("\n");
    const { diagnostics } = await check("7", source);
    expect(diagnostics.map(({ line }) => lines[line - 2])).toEqual(lines.slice(0, wrong.length));
  },
);
