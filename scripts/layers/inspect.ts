import { cruise, type ICruiseResult } from "dependency-cruiser";
import { findCircles } from "./circles.ts";
import { forbidden } from "./rules.ts";

/** A message for each break of the layer rule in the tree at the current folder. Type imports count. */
export async function inspectLayers(): Promise<string[]> {
  const { output } = await cruise(["packages/*/src/**/*.ts"], {
    validate: true,
    ruleSet: {
      forbidden: forbidden.map((rule) => ({ ...rule, severity: "error" })),
    },
    tsConfig: { fileName: "tsconfig.json" },
    parser: "tsc",
    tsPreCompilationDeps: true,
    doNotFollow: { path: "node_modules" },
    skipAnalysisNotInRules: true,
  });
  const { modules, summary } = output as ICruiseResult;
  const imports = modules.flatMap(({ source, dependencies }) =>
    dependencies.map(({ resolved }) => ({ from: source, to: resolved })),
  );
  if (imports.length === 0) throw new Error("No import was found under packages/*/src");
  return [
    ...summary.violations.map(({ rule, from, to }) => `Broken rule: ${rule.name}\n  ${from} → ${to}`),
    ...findCircles(imports),
  ];
}
