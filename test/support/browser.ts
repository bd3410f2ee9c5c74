import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import axe from "axe-core";
import { chromium } from "playwright-core";
import { test as baseTest, expect, onTestFinished } from "vitest";
import { tempPath } from "./files.ts";
import { library, test as storeTest } from "./library.ts";
import { serve } from "./server.ts";

const onPath = (name) => process.env.PATH.split(delimiter).map((folder) => join(folder, name));
const executablePath =
  process.env.CHROMIUM ?? ["chromium", "chromium-browser", "google-chrome"].flatMap(onPath).find(existsSync);
if (!executablePath && process.env.CI)
  throw new Error("CI may not skip the browser tests, and there is no Chromium on the PATH.");
if (!executablePath) console.warn("The browser tests were SKIPPED. Put Chromium on the PATH, or its path in CHROMIUM.");

export const test = executablePath ? storeTest : baseTest.skip;

// One for all tests. Playwright ends it with this process.
let browser = null;

/** A real page on a real server. The test fails on any console error, or any request to another host. */
export async function workbench(records, { token = true, viewport, locale = "en-GB" } = {}) {
  const catalogue = await library(...records);
  const server = await serve(catalogue.location, { env: { AUTHORITY_GRAPH_FILES: tempPath("files") } });
  browser ??= await chromium.launch({
    executablePath,
    args: ["--disable-gpu", "--disable-quic", "--disable-component-update"],
  });
  const page = await browser.newPage({ viewport, locale });
  page.setDefaultTimeout(20_000);
  const faults = [];
  page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  page.on("pageerror", (error) => faults.push(String(error)));
  // A test that means to leave a changed form puts its answers here.
  const answers = [];
  page.on("dialog", (dialog) => {
    if (answers.length === 0) faults.push(`A dialog opened: ${dialog.message()}`);
    return answers.shift() ? dialog.accept() : dialog.dismiss();
  });
  await page.route(
    (url) => url.protocol.startsWith("http") && url.origin !== server.url,
    (route) => faults.push(route.request().url()) && route.abort(),
  );
  onTestFinished(async () => {
    await page.context().close();
    expect([faults, answers]).toEqual([[], []]);
  });
  await page.goto(token ? server.link : server.url);
  return {
    page,
    answers,
    catalogue,
    server,
    open: (path) => page.goto(server.url + path),
    press: (name) => page.getByRole("button", { name, exact: true }).click(),
    follow: (name) => page.getByRole("link", { name, exact: true }).first().click(),
    see: (text) => page.getByText(text).first().waitFor(),
    region: (name) => page.getByRole("region", { name }),
    async expectAccessible() {
      await page.waitForFunction(() => document.querySelector("h1") && !document.querySelector(".loading"));
      await page.evaluate(axe.source);
      const { violations } = await page.evaluate(() => globalThis.axe.run());
      const serious = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
      expect(serious.map(({ id, nodes }) => `${page.url()} ${id}: ${nodes[0].html}`)).toEqual([]);
      expect(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth)).toBeLessThanOrEqual(0);
    },
  };
}
