import { afterAll, afterEach, expect, test } from "vitest";
import { openSite, PHONE } from "./browser.ts";

const site = await openSite();
afterAll(site.close);
afterEach(() => expect(site.faults.splice(0)).toEqual([]));

async function hoverText(path: string, selector: string): Promise<string | null> {
  const page = await site.open(path);
  const popup = page.locator(".hover-popup");
  await popup.waitFor({ state: "attached" });
  await page.locator(selector).first().scrollIntoViewIfNeeded();
  // Scrolling hides the popup, so point only once it has settled.
  await page.evaluate(() => new Promise(requestAnimationFrame));
  await page.locator(selector).first().hover();
  return page.getByRole("tooltip").textContent();
}

test("an example shows the compiler's type and its error", async () => {
  expect(await hoverText("/", '.has-type:text-is("Params")')).toMatch(/id: string;\s+tab\?: string/);
  expect(await hoverText("/", ".has-error")).toContain("1:9: expected a name");
});

test("a continued example knows the block before it", async () => {
  expect(await hoverText("/getting-started.html", '.has-type:text-is("result")')).toMatch(/width: number;/);
});

test.each(["/", "/tutorial.html"])(
  "on %s, the word examples leads to their page, and on to the source",
  async (path) => {
    const page = await site.open(path);
    await page.locator(".vp-doc").getByRole("link", { name: "examples" }).click();
    await page.getByRole("heading", { name: "Examples", level: 1 }).waitFor();
    await page.locator(".vp-doc").getByRole("link", { name: "ICU messages" }).click();
    const source = page.locator("details", { has: page.getByText("grammar.ts", { exact: true }) });
    expect(await source.textContent()).toContain('from "twintype/parsec"');
  },
);

test("the reference has each export's signature, comment and example", async () => {
  const page = await site.open("/reference/");
  await page.getByRole("link", { name: "parseJson", exact: true }).click();
  const section = page.locator("#api-parseJson ~ *");
  await section.first().waitFor();
  expect((await section.allTextContents()).join()).toMatch(
    /function parseJson<[^]*Parses JSON[^]*import \{ parseJson/,
  );
  expect(await page.locator('[data-hover^="const data: {"]').count()).toBeGreaterThan(0);
});

test("the benchmark page draws its charts, and fits a phone", async () => {
  const page = await site.open("/benchmarks.html", PHONE);
  await page.locator(".hover-popup").waitFor({ state: "attached" });
  const widths = await page
    .locator(".chart")
    .first()
    .locator("i")
    .evaluateAll((bars) => bars.map((bar) => bar.clientWidth));
  expect(new Set(widths).size).toBeGreaterThan(1);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(PHONE.width);
});
