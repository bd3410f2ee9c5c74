import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import iconv from "iconv-lite";
import { expect } from "vitest";
import { test, workbench } from "../support/browser.ts";
import { book } from "../support/records.ts";

const CATALOGUE = [
  book("1", "712 02$aDruštvo čebelarjev$cŽalec"),
  book("2", "712 02$aDruštvo čebelarjev"),
  book("3", "712 02$aZenda Chamber Choir"),
  book("4", "712 02$aThe Zenda Chamber Choir", "712 99$aTarlenheim Press"),
].join("");

test("from an empty store to a file of linked records, with no command", async () => {
  const { page, catalogue, press, follow, see, region, expectAccessible } = await workbench([]);
  const saved = async (name) => {
    const [download] = await Promise.all([page.waitForEvent("download"), press(name)]);
    return readFileSync(await download.path(), "utf8");
  };
  const choose = (name, buffer) =>
    page.getByLabel("Drop files here").setInputFiles({ name, mimeType: "text/plain", buffer });

  await choose("../town.mrk.gz", gzipSync(iconv.encode(CATALOGUE, "windows-1250")));
  await page.getByRole("radio", { name: /Društvo.*windows-1250/ }).check();
  await see("Bibliographic records · COMARC");
  await expectAccessible();
  await press("Load");
  await see("Read: 4 · New: 4 · Warnings");
  await press("Make records");
  await page.reload();
  await see("New authority records: 2");
  expect(await saved("Save the report")).toContain("../town.mrk.gz");

  await follow("Home");
  await see("3 of 5");
  await follow("Review groups");
  await press("Find groups");
  await see("1 to review");
  await page.getByRole("radio", { name: /Heading Društvo čebelarjev$/ }).check();
  await see("$aDruštvo čebelarjev$cŽalec");
  await expectAccessible();
  await page.keyboard.press("a");
  await see('Established "Društvo čebelarjev"');

  await follow("Files");
  await region("Download").getByLabel("Format").selectOption("MRK");
  const links = (await saved("Download")).match(/^=712 .*/gm);
  expect(links.filter((field) => field.includes("$3ag-"))).toHaveLength(5);
  await choose("names.csv", Buffer.from("Name;Town\nZenda Chamber Choir;Strelsau\n"));
  expect(await saved("Resolve the names")).toMatch(/Strelsau;MATCHED;ag-/);
  await catalogue.expectSound();
});
