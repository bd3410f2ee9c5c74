// An edit lands where it was meant, whatever a colleague or the page does meanwhile.
import { expect } from "vitest";
import { test, workbench } from "../support/browser.ts";
import { edit, fieldsOf } from "../support/edits.ts";
import { body, book } from "../support/records.ts";

const NOTE = "300 ##$aA note";
const POINTS = ["710 02$aFirst", "712 02$aTwin$4070", "712 02$aTwin$4340"];

/** The preview has the same words, so only the notice tells that the change is saved. */
const saved = (page, summary) => page.getByRole("status").filter({ hasText: summary }).waitFor();

async function linking() {
  const bench = await workbench([body("1", "Acme"), body("2", "Twin"), body("3", "Twin"), book("b", ...POINTS)]);
  const { page, catalogue } = bench;
  return {
    ...bench,
    fields: () => fieldsOf(catalogue, "b", "book"),
    async colleagueSaves(...fields) {
      const { version } = await catalogue.book("b", "version");
      await edit(catalogue, "saveBibliographicRecord", { id: "b", version, marc: book("b", ...fields) });
    },
    linkLast: () => page.getByRole("link", { name: "Link…" }).last().click(),
    async pickAcme() {
      await page.getByRole("combobox", { name: "Authority" }).fill("Acm");
      await page.getByRole("option", { name: "Acme" }).click();
    },
    async confirm() {
      await bench.press("Preview");
      await bench.press("Confirm");
      await saved(page, "Linked field");
    },
  };
}

test("a link follows its field when a colleague adds others, before the form is opened and after", async () => {
  const { page, open, press, see, fields, colleagueSaves, linkLast, pickAcme, confirm } = await linking();
  await open("/record/b");
  await see("$4 340");
  await colleagueSaves(NOTE, ...POINTS);
  await linkLast();
  await page.reload();
  await pickAcme();
  await colleagueSaves(NOTE, "301 ##$aAnother", ...POINTS);
  await press("Preview");
  await see("Someone else changed this record");
  await confirm();
  expect((await fields()).slice(2)).toEqual([POINTS[0], POINTS[1], "712 02$31$aAcme$4340"]);
});

test("a link whose field a colleague has changed asks again, and keeps the pick", async () => {
  const { page, open, press, see, fields, colleagueSaves, linkLast, pickAcme, confirm, expectAccessible } =
    await linking();
  await open("/record/b");
  await linkLast();
  await pickAcme();
  await colleagueSaves(NOTE, POINTS[0], "712 02$aTwins$4340");
  await press("Preview");
  await see("Someone has changed or removed this field");
  expect(await page.getByRole("button", { name: "Preview" }).isDisabled()).toBe(true);
  await expectAccessible();
  await linkLast();
  await confirm();
  expect(await fields()).toEqual([NOTE, POINTS[0], "712 02$31$aAcme$4340"]);
});

test("a finding that is older than its record leads to its own field", async () => {
  const { open, follow, see, fields, colleagueSaves, pickAcme, confirm } = await linking();
  await colleagueSaves(POINTS[0], POINTS[1]);
  await open("/findings/AMBIGUOUS_LINK");
  await see("Link it");
  await colleagueSaves(NOTE, POINTS[0], POINTS[1]);
  await follow("Link it");
  await pickAcme();
  await confirm();
  expect(await fields()).toEqual([NOTE, POINTS[0], "712 02$31$aAcme$4070"]);
});

test("ticks stay with their fields through a colleague's edit, and a reworded one is named", async () => {
  const variants = ["410 02$aOne", "410 02$aTwo", "410 02$aThree"];
  const { page, catalogue, open, press, see } = await workbench([body("1", "Acme"), body("2", "Beta", ...variants)]);
  const colleagueCorrects = async (line, texts) =>
    edit(catalogue, "editAuthority", {
      ...(await catalogue.authority("2", "id version")),
      edits: { correctFields: [{ line, texts }] },
    });
  await open("/authority/2/split-off");
  await page.getByLabel("Name", { exact: true }).fill("Gamma");
  await page.getByRole("checkbox", { name: "$aTwo" }).check();
  await colleagueCorrects("=410  02$aOne", []);
  await press("Preview");
  await see("Someone else changed this record");
  await press("Preview");
  await press("Confirm");
  await saved(page, "off from");
  expect(await fieldsOf(catalogue, "2")).toEqual(["210 02$aBeta", "410 02$aThree"]);

  await open("/authority/2/merge?other=1");
  await page.getByRole("checkbox", { name: "$aThree" }).uncheck();
  await page.getByRole("checkbox", { name: "$aBeta" }).uncheck();
  await colleagueCorrects("=410  02$aThree", ["Four"]);
  await press("Preview");
  await see("since you chose them");
  await press("Preview");
  await press("Confirm");
  await saved(page, "Merged");
  expect((await fieldsOf(catalogue, "1")).filter((line) => line.startsWith("4"))).toEqual(["410 02$aFour"]);
});

test("a country and a level that both have replaced are shown as a clash", async () => {
  const { page, catalogue, open, press, see, region } = await workbench([body("1", "Acme", "102 ##$asvn")]);
  await open("/authority/1/edit");
  await page.getByRole("combobox", { name: /Countries 1/ }).selectOption({ label: "Switzerland" });
  await page.getByLabel("Government level").selectOption("LOCAL");
  const theirs = { id: "1", version: 1, nationality: [{ country: "AT" }], governmentLevel: "NATIONAL" };
  await edit(catalogue, "setCodedData", theirs);
  await press("Preview");
  await see("Someone else changed this record");
  await press("Preview");
  expect(await region("You both changed these fields").innerText()).toMatch(/=102.*che.*=150.*\$ad/s);
  await see("No record would change");
});

test("a double click decides one row, and a held key presses one button", async () => {
  const books = Array.from({ length: 30 }, (_, index) => book(index, `712 02$aNewcomer ${index}`));
  const { page, catalogue, open, see } = await workbench(books);
  const left = async () => {
    await page.locator("tbody.pending").first().waitFor({ state: "detached" });
    return (await catalogue.query("{ findings(kinds: [UNESTABLISHED_NAME]) { totalCount } }")).findings.totalCount;
  };
  await open("/findings/UNESTABLISHED_NAME");
  await see("30 to review");
  // Far enough down for each open row to be scrolled to the same place.
  for (let row = 0; row < 12; row++) await page.keyboard.press("n");
  await page.getByRole("button", { name: "Dismiss", exact: true }).dblclick();
  expect(await left()).toBe(29);
  await page.getByRole("button", { name: "Accept", exact: true }).dblclick();
  expect(await left()).toBe(28);
  for (let repeat = 0; repeat < 3; repeat++) await page.keyboard.down("d");
  await page.keyboard.up("d");
  expect(await left()).toBe(27);

  await open("/new");
  await page.getByRole("button", { name: "Add a variant" }).focus();
  for (let repeat = 0; repeat < 3; repeat++) await page.keyboard.down("Enter");
  await page.keyboard.up("Enter");
  await page.keyboard.press("Enter");
  const removers = page.getByRole("button", { name: /^Remove Variants/ });
  expect(await removers.count()).toBe(2);
  await removers.first().dblclick();
  expect(await removers.count()).toBe(1);
});

test.each([
  ["/authority/1/merge", "The other record"],
  ["/authority/1/references", "The other record"],
  ["/record/b/link/3", "Authority"],
])("typing over a pick gives it up in %s", async (path, label) => {
  const { page, open, see } = await workbench([body("1", "Acme"), body("2", "Beta"), book("b", "712 02$aTypo")]);
  await open(path);
  const box = page.getByRole("combobox", { name: label, exact: true });
  await box.fill("Bet");
  await page.getByRole("option", { name: "Beta" }).click();
  await page.getByRole("link", { name: "Beta" }).first().waitFor();
  expect(await box.inputValue()).toBe("Beta");
  await box.fill("Gamma");
  await box.press("Enter");
  await see("No record is chosen");
  expect(await page.getByRole("button", { name: "Preview" }).isDisabled()).toBe(true);
  expect(await page.getByRole("link", { name: "Beta" }).count()).toBe(0);
});
