// What a user does in one tab of the playground.
import type { Page } from "playwright-core";

export type Editor = "Grammar" | "Text";

export function useTab(page: Page) {
  const pane = (title: string) => page.getByRole("region", { name: `${title} pane` });
  const button = (name: string) => page.getByRole("button", { name, exact: true });
  /** What a machine says, once it has caught up. */
  const outcome = async (title: "Value" | "Type") =>
    (await pane(title).locator('[aria-busy="false"]').textContent())!;

  async function edit(title: Editor, text: string): Promise<void> {
    await page.getByRole("textbox", { name: title }).focus();
    await page.keyboard.press("ControlOrMeta+A");
    await (text === "" ? page.keyboard.press("Delete") : page.keyboard.insertText(text));
  }

  async function content(title: Editor): Promise<string> {
    await page.getByRole("textbox", { name: title }).waitFor();
    return (await pane(title).locator(".cm-line").allTextContents()).join("\n");
  }

  return {
    page,
    pane,
    button,
    edit,
    content,
    outcome,
    press: (name: string) => button(name).click(),
    outcomes: async () => ({ value: await outcome("Value"), type: await outcome("Type") }),
    draft: async () => ({ grammar: await content("Grammar"), text: await content("Text") }),
    chosen: () => page.getByRole("button", { pressed: true }).innerText(),
    alerts: () => page.getByRole("alert").allTextContents(),
    stored: () => page.evaluate(() => ({ ...localStorage }) as Record<string, string>),
  };
}
