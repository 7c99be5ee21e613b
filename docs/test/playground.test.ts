import { afterAll, afterEach, expect, test } from "vitest";
import { openSite, PHONE } from "./browser.ts";
import { useTab } from "./tab.ts";

const site = await openSite();
const page = await site.open("/playground/");
afterAll(site.close);
afterEach(() => expect(site.faults.splice(0)).toEqual([]));

const { pane, press, edit, content, outcomes } = useTab(page);
const underlined = (title: string) => pane(title).locator(".cm-lintRange-error").allTextContents();

function editGrammar(parser: string): Promise<void> {
  return edit("Grammar", `import * as p from "twintype/parsec";\nexport default ${parser};`);
}

test("it opens on a route, with a value, the type that it declares, and a diagram", async () => {
  const { value, type } = await outcomes();
  expect(value).toMatch(/"\/users\/"[^]*fieldName: "id"[^]*optionalFields/);
  expect(type).toBe("{ id: string; tab?: string }");
  const own = await pane("Type").locator("details pre").textContent();
  expect(own).toMatch(/"\/users\/"[^]*fieldName: "id"[^]*optionalFields[^]*"tab"/);
  expect(await pane("Diagram").locator("figcaption").allTextContents()).toContain("param");
  expect(await pane("Diagram").locator(".terminal").allTextContents()).toContain('":"');
});

test("a context reaches both machines, and so does an error that is computed from it", async () => {
  await press("Selection");
  const { value, type } = await outcomes();
  expect(value).toContain("year: 1815");
  expect(type).toContain("year: number");
  await edit("Text", "address { zip }");
  const message = expect.stringContaining("1:11: no field 'zip'");
  expect(await outcomes()).toEqual({ value: message, type: message });
  expect(await underlined("Text")).toContain("z");
});

test("the text offers what can come next, as it is typed", async () => {
  const offered = () => expect.poll(() => page.getByRole("option").allTextContents(), { timeout: 30_000 });
  await edit("Text", "address {}, name");
  for (let step = 0; step < "}, name".length; step++) await page.keyboard.press("ArrowLeft");
  await page.keyboard.type(" ");
  await offered().toEqual(["city", "street"]);
  await page.keyboard.type("st");
  await offered().toEqual(["street"]);
  // The editor ignores a choice that is made just as the list opens.
  await page.waitForTimeout(300);
  await page.getByRole("option").click();
  expect(await page.getByRole("textbox", { name: "Text" }).textContent()).toBe("address { street}, name");
  await press("Reset");
});

test("the preset of Express's routes refuses what Express does", async () => {
  await press("Express routes");
  const name = expect.stringContaining('"user-id"');
  expect(await outcomes()).toEqual({ value: name, type: name });
  await edit("Text", "/:a{-}:b");
  const message = expect.stringContaining("1:7: missing text before 'b'");
  expect(await outcomes()).toEqual({ value: message, type: message });
});

test.each([
  ["JSON", 'name: "Ada"'],
  ["Expressions", 'operator: "^"'],
  ["GraphQL", 'variable: "count"'],
])("the preset %s has a type equal to its value", async (name, part) => {
  await press(name);
  const { value, type } = await outcomes();
  expect(value).toContain(part);
  expect(type.replace(/[\s,;]/g, "")).toBe(value.replace(/[\s,;]/g, ""));
  expect(await pane("Diagram").locator("svg").count()).toBeGreaterThan(3);
});

test("a shipped grammar can be imported", async () => {
  await edit("Grammar", 'export { graphql as default } from "twintype/parsec/graphql";');
  const kind = expect.stringContaining('kind: "OperationDefinition"');
  expect(await outcomes()).toEqual({ value: kind, type: kind });
});

test("both machines place an error in the text, and it is underlined there", async () => {
  await press("JSON");
  await edit("Text", '["😀",\n x]');
  const message = expect.stringContaining("2:2: expected a value");
  expect(await outcomes()).toEqual({ value: message, type: message });
  expect(await underlined("Text")).toEqual(["x"]);
  await edit("Text", "[1");
  await outcomes();
  expect(await pane("Text").locator(".cm-lintPoint-error").count()).toBeGreaterThan(0);
});

test("a mistake in the grammar is underlined there", async () => {
  await editGrammar("p.strung('a')");
  expect(await outcomes()).toEqual({
    value: expect.stringContaining("not a function"),
    type: expect.stringContaining("Did you mean 'string'"),
  });
  expect(await underlined("Grammar")).toEqual(["strung"]);
  await edit("Grammar", "");
  expect((await outcomes()).value).toContain("export default");
  await edit("Grammar", "export default (");
  expect((await outcomes()).value).toContain("SyntaxError");
});

test("where the checker cannot see, it says so", async () => {
  await editGrammar("p.token(/\\w+/)");
  await edit("Text", "word");
  expect(await outcomes()).toEqual({ value: '"word"', type: "string" });
  expect(await pane("Type").locator("header").textContent()).toContain("text not checked");
});

test("code that never ends is stopped, and the next edit runs", async () => {
  await editGrammar('p.map(p.token("[^]*"), () => { for (;;); })');
  expect((await outcomes()).value).toMatch(/^Stopped after \d+ seconds/);
  await editGrammar('p.map(p.token("[^]*"), () => "document" in globalThis)');
  expect((await outcomes()).value).toBe("false");
});

test("markup stays text, in every pane", async () => {
  const markup = "<b class=bold>&amp;</b>";
  await editGrammar(`p.rule("${markup}", p.string("${markup}"))`);
  await edit("Text", markup);
  expect(await outcomes()).toEqual({ value: `"${markup}"`, type: `"${markup}"` });
  expect(await pane("Diagram").locator("figcaption, text").allTextContents()).toEqual([
    markup,
    `"${markup}"`,
  ]);
  await edit("Text", `${markup}!`);
  await outcomes();
  expect(await pane("Value").locator(".excerpt").textContent()).toContain(markup);
  expect(await page.locator(".bold").count()).toBe(0);
});

test("the grammar's editor has hovers and completions", async () => {
  await press("Route");
  await outcomes();
  await pane("Grammar").getByText("param", { exact: true }).first().hover();
  expect(await page.locator(".type-hover").textContent()).toContain("const param: p.MapParser");
  await edit("Grammar", 'import * as p from "twintype/parsec";\n');
  await page.keyboard.type("p.sepB");
  // The list for an earlier keystroke may still be showing.
  await expect.poll(() => page.getByRole("option").first().textContent(), { timeout: 30_000 }).toBe("sepBy");
  await press("Reset");
});

test("a value that stands for a type shows that type", async () => {
  await press("Blank");
  expect(await outcomes()).toEqual({ value: '""', type: '""' });
  await editGrammar("p.action(p.end, () => p.ofType<Date[]>())");
  expect((await outcomes()).type).toBe("Date[]");
});

test.each([
  [
    "no import",
    "",
    "Grammar, line 3: Cannot find name 'p'.",
    "Grammar, line 3: ReferenceError: p is not defined",
  ],
  [
    "a wrong import",
    'import * as p from "twintype/parser";',
    expect.stringMatching(/^Grammar, line 1: Cannot find module 'twintype\/parser'[^\n]*$/),
    expect.stringContaining('Grammar, line 1: Error: Cannot import "twintype/parser"'),
  ],
])("a grammar with %s gets one error, with its line", async (_, first, type, value) => {
  const rules = 'const a = p.token("a");\nexport default p.action(a, p.end, (x, y) => p.join([x, y]));';
  await edit("Grammar", `${first}\n\n${rules}`);
  expect(await outcomes()).toEqual({ value, type });
});

test.each([
  ["Text", "["],
  ["Grammar", "const isOn = true"],
] as const)("in the %s, Enter starts a new line while completions are offered", async (title, typed) => {
  await press("JSON");
  if (title === "Text") await press("Reset");
  await edit(title, "");
  await page.keyboard.type(typed);
  await page.getByRole("option").first().waitFor();
  // The editor ignores a choice that is made just as the list opens.
  await page.waitForTimeout(300);
  await page.keyboard.press("Enter");
  expect(await content(title)).toBe(`${typed}\n`);
  await press("Reset");
});

test("the caret is under the error, in a line that wraps", async () => {
  await press("JSON");
  await edit("Text", `[${'"漢字😀", '.repeat(12)}x, ${"1, ".repeat(30)}2]`);
  await outcomes();
  const place = pane("Value").locator("mark");
  expect(await place.textContent()).toBe("^x");
  const [line, letter, caret] = await Promise.all(
    [pane("Value").locator(".excerpt"), place, place.locator(".caret")].map((part) => part.boundingBox()),
  );
  expect(letter!.y).toBeGreaterThan(line!.y + letter!.height);
  expect(caret!.x).toBeCloseTo(letter!.x, 0);
  expect(caret!.y).toBeCloseTo(letter!.y + letter!.height, 0);
});

test("on a phone, every pane is as wide as the screen allows", async () => {
  await page.setViewportSize(PHONE);
  await press("GraphQL");
  await outcomes();
  for (const title of ["Grammar", "Text", "Value", "Type", "Diagram"]) {
    expect((await pane(title).boundingBox())!.width).toBeGreaterThan(PHONE.width - 40);
  }
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(PHONE.width);
});
