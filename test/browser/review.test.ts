import { expect } from "vitest";
import { cluster } from "../../src/establishing/cluster.ts";
import { keepGroups } from "../../src/establishing/proposed.ts";
import { test, workbench } from "../support/browser.ts";
import { findings } from "../support/edits.ts";
import { body, book } from "../support/records.ts";

const idle = (page) => page.locator("tbody.pending").first().waitFor({ state: "detached" });

test("groups are accepted, turned down and taken back by single keys, and a stranger is left out", async () => {
  const names = [
    "Zenda Choir",
    "Zenda Choir",
    "The Zenda Choir",
    "Zenda Choir Ltd",
    "Hentzau Mill",
    "Hentzau Mill",
    "The Hentzau Mill",
    "Sapt Guild",
    "The Sapt Guild",
  ];
  const { page, catalogue, open, see } = await workbench(names.map((name, index) => book(index, `712 02$a${name}`)));
  await keepGroups(catalogue.store, (await cluster(catalogue.store, {})).groups);
  await open("/groups");
  await see("Book 0 | Book 1");
  await page.getByRole("checkbox", { name: "Belongs Zenda Choir Ltd" }).uncheck();
  for (const key of "ada") await page.keyboard.press(key);
  await see("0 to review");
  await idle(page);
  await page.keyboard.press("u");
  await see("1 to review");
  const statuses = await Promise.all(
    [0, 2, 3, 4, 7].map(async (id) => (await catalogue.named(String(id)))[0].slice(0, 3)),
  );
  expect(statuses).toEqual(["ag-", "ag-", "UNE", "UNE", "UNE"]);
  expect((await cluster(catalogue.store, {})).groups.map(({ members }) => members[0].heading.text)).toEqual([
    "Sapt Guild",
  ]);
  await page.reload();
  await see("1 to review");
});

test("findings are decided in place or all at once, and the list keeps its position", async () => {
  const books = Array.from({ length: 45 }, (_, index) =>
    book(index, "712 02$31$aAcme", `912 02$31$aName ${index}`, `712 02$aNewcomer ${index}`),
  );
  const { page, catalogue, open, press, see, expectAccessible } = await workbench([
    body("1", "Acme"),
    body("2", "Twin"),
    body("3", "Twin", "300 0#$aThe other"),
    ...books,
  ]);
  await open("/findings/UNESTABLISHED_NAME");
  await see("45 to review");
  for (const key of "adnn") await page.keyboard.press(key);
  await idle(page);
  const current = () => page.locator("tbody.current .row-button").innerText();
  const before = await current();
  await page.reload();
  await see("43 to review");
  expect(await current()).toBe(before);
  await press("Tick all 43");
  await press("Dismiss: all ticked");
  await see("0 to review");
  await idle(page);
  expect(await findings(catalogue, "UNESTABLISHED_NAME")).toEqual([]);
  await page.keyboard.press("u");
  await see("43 to review");

  await open("/findings/DUPLICATE_HEADING");
  await see("$aThe other");
  await see("$x2");
  await expectAccessible();
  await page.keyboard.press("a");
  await page.getByRole("heading", { name: "Merge", exact: true }).waitFor();
});
