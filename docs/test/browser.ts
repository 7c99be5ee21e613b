// Serves the built site on this machine, and opens it in a Chromium that is already installed.
import { existsSync } from "node:fs";
import type { AddressInfo } from "node:net";
import { delimiter, join } from "node:path";
import { type BrowserContext, chromium, type Page } from "playwright-core";
import { preview } from "vite";

export const SITE: string = join(import.meta.dirname, "../.vitepress/dist");
export const DESKTOP = { width: 1440, height: 900 };
export const PHONE = { width: 390, height: 844 };

/** One user's browser. Its tabs share their storage. */
export interface Profile {
  context: BrowserContext;
  open(path: string): Promise<Page>;
}

export interface Site {
  newProfile(viewport?: typeof DESKTOP): Promise<Profile>;
  closeProfiles(): Promise<unknown>;
  /** Opens a page in a new profile. */
  open(path: string, viewport?: typeof DESKTOP): Promise<Page>;
  /** Uncaught errors, failed requests, and requests for anything but the site's own files. */
  faults: string[];
  close(): Promise<void>;
}

function findChromium(): string {
  const names = ["chromium", "chromium-browser", "google-chrome"];
  const onPath = process.env["PATH"]!.split(delimiter).flatMap((folder) =>
    names.map((name) => join(folder, name)),
  );
  const found = process.env["CHROMIUM"] ?? onPath.find((file) => existsSync(file));
  if (found === undefined)
    throw new Error("Put Chromium on PATH, or give its path in the variable CHROMIUM.");
  return found;
}

export async function openSite(): Promise<Site> {
  const server = await preview({
    configFile: false,
    appType: "mpa",
    build: { outDir: SITE },
    preview: { host: "127.0.0.1", port: 0 },
  });
  const origin = `http://127.0.0.1:${(server.httpServer.address() as AddressInfo).port}`;
  const browser = await chromium.launch({
    executablePath: findChromium(),
    args: ["--disable-gpu", "--disable-quic"],
  });
  const faults: string[] = [];

  async function openIn(context: BrowserContext, path: string): Promise<Page> {
    const page = await context.newPage();
    page.setDefaultTimeout(90_000);
    page.on("pageerror", (error) => faults.push(String(error)));
    page.on(
      "console",
      (message) => message.type() === "error" && faults.push(`${page.url()}: ${message.text()}`),
    );
    page.on("request", (request) => {
      if (new URL(request.url()).origin !== origin) faults.push(`Requested ${request.url()}`);
    });
    await page.goto(origin + path);
    return page;
  }

  async function newProfile(viewport = DESKTOP): Promise<Profile> {
    const context = await browser.newContext({
      viewport,
      permissions: ["clipboard-read", "clipboard-write"],
    });
    return { context, open: (path) => openIn(context, path) };
  }

  return {
    newProfile,
    closeProfiles: () => Promise.all(browser.contexts().map((context) => context.close())),
    open: async (path, viewport) => (await newProfile(viewport)).open(path),
    faults,
    close: () => browser.close().then(() => server.close()),
  };
}
