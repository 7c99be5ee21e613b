/** A published package whose declarations import from type-fest. */
export interface Dependent {
  name: string;
  version: string;
  /** Code that uses the package, which is imported as `P`. `is<Expected>()(value)` asserts a type. */
  use: string;
}

const dependent = (name: string, version: string, use: string): Dependent => ({ name, version, use });

/** What the declarations of the dependents need besides. */
export const peers = { "@types/node": "20.19.43", "@types/react": "19.3.4" };

export const dependents: Dependent[] = [
  dependent(
    "@mantine/core",
    "9.9.1",
    `P.createTheme({ headings: { sizes: { h1: { fontSize: "2rem" } } } });
    is<string | undefined>()(({} as P.MantineThemeOverride).headings?.fontFamily);`,
  ),
  dependent(
    "@shopify/hydrogen-react",
    "2026.4.4",
    `type Money = Parameters<typeof P.Money>[0]["data"];
    is<string | undefined>()(({} as Money).amount);
    P.Money({ data: { amount: "1", currencyCode: "EUR" } });`,
  ),
  dependent(
    "@storybook/csf",
    "0.1.13",
    `is<number>()(({} as P.StoryContext<P.Renderer, { size: number }>).args.size);`,
  ),
  dependent(
    "boxen",
    "9.0.0",
    `P.default("a", { borderColor: "#abc" }); is<"red">()({} as Extract<P.Options["borderColor"], "red">);`,
  ),
  dependent(
    "camelcase-keys",
    "10.0.3",
    `is<{ userId: number; aB: { cD: boolean } }>()(P.default({ user_id: 1, "a-b": { c_d: true } }, { deep: true }));
    is<{ BaseURL: number }>()(P.default({ base_URL: 1 }, { pascalCase: true, preserveConsecutiveUppercase: true }));`,
  ),
  dependent(
    "crypto-random-string",
    "6.0.0",
    `P.default({ length: 1, type: "hex" });
    is<false>()(fits<{ length: 1; type: "hex"; characters: "a" }, P.Options>());`,
  ),
  dependent(
    "decamelize-keys",
    "2.1.0",
    `is<{ "user-id": number }>()(P.default({ userId: 1 }, { separator: "-" }));`,
  ),
  dependent(
    "dot-prop",
    "10.2.0",
    `const data = { a: { list: [{ id: 1 }] } };
    is<number | undefined>()(P.getProperty(data, "a.list[0].id"));
    is<boolean>()(P.getProperty(data, "a.other", Boolean()));
    is<undefined>()(P.getProperty(data, String()));`,
  ),
  dependent(
    "got",
    "16.3.2",
    `const client = P.default.extend({ responseType: "json" }, { resolveBodyOnly: true });
    is<{ id: 1 }>()(await client<{ id: 1 }>("a"));`,
  ),
  dependent(
    "ink",
    "8.0.0",
    `is<false>()(fits<"textWrap", keyof P.BoxProps>()); is<true>()(fits<{ color: "#abc" }, P.TextProps>());`,
  ),
  dependent(
    "msw",
    "3.0.13",
    `import type { SetupServer } from "msw/node"; is<true>()(fits<{}, Parameters<SetupServer["listen"]>[0]>());`,
  ),
  dependent("parse-json", "8.3.0", `is<true>()(fits<{ a: [1, null] }, ReturnType<typeof P.default>>());`),
  dependent(
    "read-package-up",
    "12.0.0",
    `is<string | undefined>()((await P.readPackageUp())?.packageJson.version);`,
  ),
  dependent(
    "read-pkg",
    "10.1.0",
    `is<string | undefined>()((await P.readPackage({ normalize: false })).dependencies?.["a"]);`,
  ),
  dependent(
    "remeda",
    "2.32.2",
    `is<"a-b-2">()(P.toKebabCase("aB2"));
    is<"baseURL">()(P.toCamelCase("base_URL"));
    is<{ a: { b: number; c: string } }>()(P.mergeDeep({ a: { b: 1 } }, { a: { c: "" } }));
    is<["a", "b"]>()(P.split("a,b,c", ",", 2));
    is<{ a: number }>()(P.omit({ a: 1, b: 2 }, ["b"]));
    is<[[1, 2], [3]]>()(P.chunk([1, 2, 3] as const, 2));`,
  ),
  dependent("serialize-error", "13.1.0", `is<string | undefined>()(P.serializeError(new Error()).message);`),
  dependent(
    "snakecase-keys",
    "9.0.2",
    `is<{ user_id: { zip_code: number }; 1: number }>()(P.default({ userId: { zipCode: 1 }, 1: 1 }));`,
  ),
  dependent(
    "tempy",
    "3.2.0",
    `await P.temporaryWrite(new Float32Array(), { name: "a" });
    is<false>()(fits<{ name: "a"; extension: "b" }, P.FileOptions>());`,
  ),
  dependent(
    "umzug",
    "3.8.3",
    `is<true>()(fits<{ step: 1 }, P.MigrateUpOptions>());
    is<false>()(fits<{ to: "a"; step: 1 }, P.MigrateUpOptions>());`,
  ),
  dependent(
    "vee-validate",
    "4.15.1",
    `type Form = P.FormContext<{ user: { name: string; age: number } }>;
    is<true>()(fits<{ user: { age: 1 } }, Parameters<Form["setValues"]>[0]>());
    is<false>()(fits<{ user: { age: "" } }, Parameters<Form["setValues"]>[0]>());`,
  ),
  dependent(
    "write-package",
    "7.2.0",
    `await P.writePackage({ name: "a", prettier: {} }); await P.addPackageDependencies({ dependencies: { a: "1" } });`,
  ),
  dependent(
    "yup",
    "1.7.1",
    `const found = P.reach(P.object({ a: P.object({ b: P.number().required() }) }), "a.b");
    is<number>()({} as P.InferType<Exclude<typeof found, P.Reference<unknown>>>);`,
  ),
];
