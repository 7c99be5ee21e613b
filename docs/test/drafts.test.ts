// Saving, sharing, reloading and two tabs. Each test has browser profiles of its own.
import { deflateSync, inflateSync } from "node:zlib";
import { afterAll, afterEach, expect, test } from "vitest";
import { openSite, type Profile } from "./browser.ts";
import { useTab } from "./tab.ts";

const site = await openSite();
afterAll(site.close);
afterEach(async () => {
  await site.closeProfiles();
  expect(site.faults.splice(0)).toEqual([]);
});

type Tab = ReturnType<typeof useTab>;

const RAN = "the grammar ran";
const grammarOf = (word: string) =>
  `import * as p from "twintype/parsec";\nconsole.log("${RAN}");\nexport default p.concat(p.string("${word}"), p.token("[^]*"));`;
const MINE = { grammar: grammarOf("mine"), text: "mine é 😀\n%20#&=" };
const THEIRS = { grammar: grammarOf("theirs"), text: "theirs!" };

/** Written apart from the playground's own code, so that links of this format go on opening. */
const linkOf = (value: unknown) => `#draft1=${deflateSync(JSON.stringify(value)).toString("base64url")}`;
const draftIn = (url: string) =>
  JSON.parse(inflateSync(Buffer.from(url.split("#draft1=")[1]!, "base64url")).toString());

const soon = <Value>(read: () => Value) => expect.poll(read, { timeout: 30_000 });

async function openTab(profile: Profile, fragment = ""): Promise<Tab> {
  const tab = useTab(await profile.open(`/playground/${fragment}`));
  await tab.pane("Text").waitFor();
  return tab;
}

/** A profile whose storage holds these keys, under the playground's prefix. */
async function profileWith(keys: Record<string, string>): Promise<Profile> {
  const profile = await site.newProfile();
  const page = await profile.open("/");
  await page.evaluate((all) => {
    for (const [key, value] of Object.entries(all)) localStorage.setItem(`twintype-playground/${key}`, value);
  }, keys);
  await page.close();
  return profile;
}

async function write(tab: Tab, { grammar, text }: typeof MINE): Promise<void> {
  await tab.edit("Grammar", grammar);
  await tab.edit("Text", text);
}

async function goTo(tab: Tab, fragment: string): Promise<void> {
  await tab.page.evaluate((hash) => (location.hash = hash), fragment);
}

function countRuns({ page }: Tab): () => number {
  let runs = 0;
  page.on("console", (message) => message.text() === RAN && runs++);
  return () => runs;
}

/** Asks for completions, which would run the grammar, and waits for longer than a run takes to start. */
async function expectHeld(tab: Tab, runs: () => number): Promise<void> {
  await tab.button("Run").waitFor();
  const before = runs();
  await tab.page.getByRole("textbox", { name: "Text" }).press("Control+Space");
  await tab.page.waitForTimeout(1500);
  expect(await tab.pane("Value").getByRole("status").textContent()).toBe("Press Run to see it.");
  expect(runs()).toBe(before);
}

test("the address carries the grammar and the text to another browser, which runs them when asked", async () => {
  const author = await openTab(await site.newProfile());
  await author.press("Blank");
  await write(author, MINE);
  await soon(() => draftIn(author.page.url())).toEqual(MINE);
  await author.press("Copy link");
  await author.button("Link copied").waitFor();
  const link = await author.page.evaluate(() => navigator.clipboard.readText());
  expect(link).toBe(author.page.url());

  const reader = await openTab(await site.newProfile(), new URL(link).hash);
  const runs = countRuns(reader);
  expect(await reader.draft()).toEqual(MINE);
  await expectHeld(reader, runs);
  expect(runs()).toBe(0);
  await reader.press("Run");
  expect(await reader.outcome("Value")).toContain('"mine"');
  await soon(runs).toBeGreaterThan(0);
});

test("a link's code waits again after a reload, Back, or a change of the fragment", async () => {
  const tab = await openTab(await site.newProfile());
  const runs = countRuns(tab);
  await goTo(tab, linkOf(THEIRS));
  await expectHeld(tab, runs);
  await tab.page.reload();
  await expectHeld(tab, runs);
  await tab.page.getByRole("link", { name: "Manual" }).click();
  await tab.page.getByRole("heading", { name: "Getting started" }).waitFor();
  await tab.page.goBack();
  await expectHeld(tab, runs);
  expect(runs()).toBe(0);

  // Agreeing to one link is not agreeing to the next.
  await tab.press("Run");
  await tab.outcome("Value");
  await goTo(tab, linkOf(MINE));
  await expectHeld(tab, runs);
  expect(await tab.draft()).toEqual(MINE);
  await tab.page.goBack();
  await soon(tab.draft).toEqual(THEIRS);
  await expectHeld(tab, runs);
});

test("a link leaves the reader's work alone, and their edits to it go to a copy that still waits", async () => {
  const profile = await profileWith({
    "Blank/grammar": MINE.grammar,
    "Blank/text": MINE.text,
    chosen: "Blank",
  });
  const tab = await openTab(profile, linkOf(THEIRS));
  const runs = countRuns(tab);
  expect(Object.keys(await tab.stored()).filter((key) => key.includes("Copy"))).toEqual([]);
  await tab.page.getByRole("textbox", { name: "Text" }).press("End");
  await tab.page.keyboard.type("?!");
  await tab.page.reload();
  expect(await tab.chosen()).toMatch(/Copy 1|Link/);

  const later = await openTab(profile);
  expect(await later.chosen()).toBe("Copy 1");
  expect(await later.draft()).toEqual({ ...THEIRS, text: "theirs!?!" });
  await expectHeld(later, countRuns(later));
  await later.press("Delete");
  await later.press("Undo delete of Copy 1");
  await expectHeld(later, countRuns(later));
  expect(runs()).toBe(0);

  await later.press("Blank");
  expect(await later.draft()).toEqual(MINE);
});

test("a link stays at hand while the reader looks at a preset", async () => {
  const tab = await openTab(await site.newProfile(), linkOf(THEIRS));
  await tab.press("JSON");
  await tab.press("Link");
  expect(await tab.draft()).toEqual(THEIRS);
});

test("a link that cannot be opened says why, and changes nothing", async () => {
  const whole = linkOf(THEIRS);
  const profile = await profileWith({ "Route/text": "/mine" });
  const tab = await openTab(profile, whole.slice(0, -5));
  expect(await tab.alerts()).toEqual([expect.stringContaining("damaged")]);
  const before = await tab.stored();
  for (const [fragment, words] of [
    [linkOf({ grammar: "", text: "x".repeat(50_000_000) }), "too large to open"],
    [whole.slice(0, 30) + (whole[30] === "A" ? "B" : "A") + whole.slice(31), "damaged"],
    [whole.replace("draft1", "draft2"), "newer playground"],
    ["#draft1=%%%", "damaged"],
    [`#draft1=${"A".repeat(800_000)}`, "too large to open"],
    [linkOf({ grammar: 1 }), "damaged"],
  ] as const) {
    await goTo(tab, fragment);
    await soon(tab.alerts).toEqual([expect.stringContaining(words)]);
    expect(await tab.content("Text")).toBe("/mine");
  }
  expect(await tab.stored()).toEqual(before);
});

test("a draft too large for a link says so, and is still saved", async () => {
  const text = "a line\n".repeat(80_000);
  const tab = await openTab(await profileWith({ "Route/text": text }));
  await soon(tab.alerts).toEqual([expect.stringContaining("too large to share")]);
  expect(new URL(tab.page.url()).hash).toBe("");
  expect((await tab.stored())["twintype-playground/Route/text"]).toBe(text);
});

test("a reload and Back come to the same slot, with the last keystroke", async () => {
  const tab = await openTab(await site.newProfile());
  await tab.press("JSON");
  await tab.outcome("Value");
  await tab.edit("Text", "[7]");
  await tab.page.reload();
  expect([await tab.chosen(), await tab.outcome("Value")]).toEqual(["JSON", "[7]"]);
  await tab.edit("Text", "[8]");
  await tab.page.getByRole("link", { name: "Manual" }).click();
  await tab.page.getByRole("heading", { name: "Getting started" }).waitFor();
  expect(new URL(tab.page.url()).hash).toBe("");
  await tab.page.goBack();
  expect([await tab.chosen(), await tab.outcome("Value")]).toEqual(["JSON", "[8]"]);
});

test("two tabs edit one draft, and each keeps its own slot over a reload", async () => {
  const profile = await site.newProfile();
  const [first, second] = [await openTab(profile), await openTab(profile)];
  await first.edit("Grammar", MINE.grammar);
  await second.edit("Text", MINE.text);
  for (const tab of [first, second]) await soon(tab.draft).toEqual(MINE);
  await second.press("JSON");
  await first.page.reload();
  expect([await first.chosen(), await first.draft()]).toEqual(["Route", MINE]);
});

test("Reset can be undone after a change of slot and a reload, and the undoing loses no newer work", async () => {
  const tab = await openTab(await site.newProfile());
  const preset = await tab.draft();
  await write(tab, MINE);
  await tab.press("Reset");
  expect(await tab.draft()).toEqual(preset);
  await write(tab, THEIRS);
  await tab.press("Reset");
  await tab.press("JSON");
  await tab.page.reload();
  await tab.press("Undo reset of Route");
  expect([await tab.chosen(), await tab.draft()]).toEqual(["Route", THEIRS]);
  await tab.press("Undo reset of Route");
  expect([await tab.chosen(), await tab.draft()]).toEqual(["Copy 1", MINE]);
  await tab.press("Route");
  expect(await tab.draft()).toEqual(THEIRS);
});

test("drafts in the format of the first release open whole", async () => {
  const names = ["Route", "Selection", "JSON", "Expressions", "Express routes", "GraphQL"];
  const saved = names.map((name) => [name, { grammar: grammarOf(name), text: `${name}\n\t"é" ` }] as const);
  const keys = saved.flatMap(([name, { grammar, text }]) => [
    [`${name}/grammar`, grammar],
    [`${name}/text`, text],
  ]);
  const tab = await openTab(await profileWith(Object.fromEntries(keys)));
  for (const [name, draft] of saved) {
    await tab.press(name);
    expect(await tab.draft()).toEqual(draft);
  }
  expect(await tab.outcome("Value")).toContain('"GraphQL"');

  // That release stored only the part that was edited, which could be empty.
  const partial = await openTab(await profileWith({ "Route/text": "/:seven", "JSON/grammar": "" }));
  expect(await partial.outcome("Value")).toContain('"seven"');
  await partial.press("JSON");
  expect(await partial.draft()).toEqual({ grammar: "", text: expect.stringContaining("Ada") });
});

test("stored data that is unreadable, or from a newer release, is never erased", async () => {
  const strange = {
    "discarded/1": "{ cut sho",
    "discarded/2": "null",
    "v2/drafts": "[]",
    "Route/notes": "x",
  };
  const tab = await openTab(await profileWith({ ...strange, chosen: "A newer preset" }));
  expect(await tab.page.getByRole("button", { name: "Undo" }).count()).toBe(0);
  for (let round = 0; round < 22; round++) {
    await tab.edit("Text", `/${round}`);
    await tab.press("Reset");
  }
  await tab.press("Undo reset of Route");
  expect(await tab.content("Text")).toBe("/21");
  const stored = await tab.stored();
  for (const [key, value] of Object.entries(strange))
    expect(stored[`twintype-playground/${key}`]).toBe(value);
});

test("full storage is told, the address keeps the edit, and saving resumes when there is room", async () => {
  const tab = await openTab(await profileWith({ "Route/text": "/old" }));
  await tab.page.evaluate(() => {
    let filler = "";
    for (let size = 2 ** 23; size >= 1; size /= 2) {
      try {
        localStorage.setItem("filler", filler + "x".repeat(size));
        filler += "x".repeat(size);
      } catch {
        // Try half as much.
      }
    }
  });
  await tab.edit("Text", "/a/much/longer/text");
  await soon(tab.alerts).toEqual([expect.stringContaining("storage is full")]);
  expect((await tab.stored())["twintype-playground/Route/text"]).toBe("/old");
  await soon(() => draftIn(tab.page.url()).text).toBe("/a/much/longer/text");
  await tab.page.reload();
  expect(await tab.content("Text")).toBe("/a/much/longer/text");

  await tab.press("Route");
  await write(tab, MINE);
  await tab.page.evaluate(() => localStorage.removeItem("filler"));
  await tab.press("JSON");
  await soon(tab.alerts).toEqual([]);
  expect((await tab.stored())["twintype-playground/Route/grammar"]).toBe(MINE.grammar);
});

test("blocked storage is told, and the playground still works", async () => {
  const profile = await site.newProfile();
  await profile.context.addInitScript(() => {
    for (const name of ["localStorage", "sessionStorage"])
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException("Access is denied for this document.", "SecurityError");
        },
      });
  });
  const tab = await openTab(profile);
  expect(await tab.alerts()).toEqual([expect.stringContaining("blocks storage")]);
  await write(tab, MINE);
  await tab.press("JSON");
  await tab.press("Route");
  expect(await tab.outcome("Value")).toContain('"mine"');
  await tab.page.reload();
  expect(await tab.draft()).toEqual(MINE);
  // The theme logs the refusal when it reads the choice of dark mode.
  expect(site.faults.splice(0).filter((fault) => !fault.includes("Access is denied"))).toEqual([]);
});
