import { expect } from "vitest";
import { test, workbench } from "../support/browser.ts";
import { edit, exportAll, fieldsOf, heading } from "../support/edits.ts";
import { SEED } from "../support/files.ts";
import { body, book, marc21 } from "../support/records.ts";

test("a finding leads to establishing a name", async () => {
  const { page, catalogue, open, press, see, region, expectAccessible } = await workbench([SEED]);
  await open("/findings/UNESTABLISHED_NAME");
  await page.getByRole("button", { name: /urbanistov/ }).click();
  await page.getByRole("link", { name: "Establish" }).click();
  expect(await region("What would change").locator("del").last().innerText()).toContain("=912  02$aTSPAS$601");
  await expectAccessible();
  await press("Confirm");
  await see("version 1");
  expect((await catalogue.named("912-2"))[1]).toMatch(/^ag-/);
});

test("a merge is previewed, confirmed and undone", async () => {
  const { page, catalogue, open, follow, press, region, expectAccessible } = await workbench([
    body("1", "Acme"),
    body("2", "Beta", "300 0#$aKept", "300 0#$aDo not use"),
    book("b", "712 02$32$aBeta"),
  ]);
  const before = await exportAll(catalogue);
  await open("/authority/2");
  await follow("Merge");
  await page.getByRole("combobox", { name: "The other record" }).fill("acm");
  await page.getByRole("option", { name: "Acme" }).click();
  expect(await region("Stays").innerText()).toContain("$aAcme");
  await page.getByRole("checkbox", { name: "Do not use" }).uncheck();
  await expectAccessible();
  await press("Preview");
  await region("What would change").getByText("=712 02$31$aAcme").waitFor();
  expect(await region("What would change").innerText()).toMatch(/Stays behind.*\s+=300 .*Do not use/);
  expect(await exportAll(catalogue)).toBe(before);
  await press("Confirm");
  await page.getByRole("status").filter({ hasText: "Merged" }).waitFor();
  expect(await catalogue.named("b")).toEqual(["1"]);
  expect((await fieldsOf(catalogue, "1")).filter((field) => field.startsWith("300"))).toEqual(["300 0#$aKept"]);

  await press("Undo");
  await page.getByRole("status").filter({ hasText: "Undid change" }).waitFor();
  expect(await exportAll(catalogue)).toBe(before);

  await catalogue.cli(["merge", "2", "1"]);
  await open("/authority/2");
  expect(await page.getByText("Use instead").locator("..").innerText()).toContain("Acme");
});

test("a conflict says who changed what and keeps both edits, and a changed form is not left unasked", async () => {
  const { page, catalogue, answers, open, follow, press, see, region } = await workbench([body("1", "Acme")]);
  await open("/authority/1/edit");
  await page.getByLabel("Name", { exact: true }).fill("Acme Society");
  await press("Preview");
  await see("What would change");
  await edit(catalogue, "addVariant", { id: "1", version: 1, heading: heading("Meanwhile") });
  await press("Confirm");
  await page
    .getByRole("alert")
    .getByText(/^tester, .*Added the variant "Meanwhile"/)
    .waitFor();
  expect(await page.getByLabel("Name", { exact: true }).inputValue()).toBe("Acme Society");
  await press("Preview");
  await press("Confirm");
  await see("version 3");
  expect(await fieldsOf(catalogue, "1")).toEqual(["210 02$aAcme Society", "410 02$aMeanwhile", "410 02$aAcme"]);

  await follow("Edit the MARC");
  const text = page.getByLabel("Record, as MRK");
  await text.fill(`${await text.inputValue()}=810  \\\\$aOur source`);
  await edit(catalogue, "addNote", { id: "1", version: 3, note: { kind: "CATALOGUER", text: "Do not use" } });
  answers.push(false, false);
  await follow("History");
  await page.evaluate(() => history.back());
  await expect.poll(() => answers).toEqual([]);
  await press("Preview");
  await see("Someone else changed this record");
  await press("Preview");
  await press("Confirm");
  await expect.poll(() => region("Evidence").innerText(), { timeout: 20_000 }).toMatch(/Do not use.*Our source/s);
});

test("the form takes in a colleague's changes, and lists what clashes with them", async () => {
  const { page, catalogue, open, press, see, region } = await workbench([
    body("1", "Acme", "102 ##$asvn", "410 02$8eng$aFirst", "410 02$aSecond"),
  ]);
  await open("/authority/1/edit");
  await page.getByLabel("Variants 1", { exact: true }).fill("First, ours");
  await page.getByLabel("Variants 2", { exact: true }).fill("Second, ours");
  await press("Add a country");
  await page.getByRole("combobox", { name: /Countries 2/ }).selectOption({ label: "Croatia" });
  const theirs = {
    correctFields: [{ line: "=410  02$aSecond", texts: ["Second, theirs"] }],
    nationality: [{ country: "SI" }, { country: "RS" }],
  };
  await edit(catalogue, "editAuthority", { id: "1", version: 1, edits: theirs });
  await press("Preview");
  await see("Someone else changed this record");
  await press("Preview");
  await region("You both changed these fields").getByText("Second, ours").waitFor();
  expect(await region("You both changed these fields").innerText()).toContain("hrv");
  await press("Confirm");
  await page.getByRole("link", { name: "Edit the MARC" }).waitFor();
  await see("First, ours");
  expect(await fieldsOf(catalogue, "1")).toEqual(
    expect.arrayContaining(["102 ##$asvn$asrb", "410 02$8eng$aFirst, ours", "410 02$aSecond, theirs"]),
  );
});

test("a variant stays where a colleague has corrected its other script, and a new note is not taken for it", async () => {
  const fields = ["110 2#$aAcme", "410 2#$6880-01$aAkme", "880 2#$6410-01$aАкме"];
  const { page, catalogue, open, press, region } = await workbench([marc21.authority("1", ...fields)]);
  await open("/authority/1/edit");
  await page.getByRole("button", { name: /^Remove.*Variants 1/ }).click();
  await press("Add a source or a note");
  await page.getByLabel("Sources and notes 1", { exact: true }).fill("Akme");
  const correctFields = [{ line: "=880  2\\$6410-01$aАкме", texts: ["Акмэ"] }];
  await edit(catalogue, "editAuthority", { id: "1", version: 1, edits: { correctFields } });
  await press("Preview");
  await page.getByText("Someone else changed this record").waitFor();
  await press("Preview");
  await region("You both changed these fields")
    .getByText(/− =410.*Akme/)
    .waitFor();
  await press("Confirm");
  await page.getByRole("link", { name: "Edit the MARC" }).waitFor();
  expect(await fieldsOf(catalogue, "1")).toEqual(
    expect.arrayContaining([fields[1], "670 ##$aAkme", "880 2#$6410-01$aАкмэ"]),
  );
});

test("each of the other forms makes its change, and the history undoes one", async () => {
  const { page, catalogue, open, follow, press, see } = await workbench([
    body("1", "Acme"),
    body("2", "Delta", "010 ##$a0000000121032683", "410 02$aDee"),
    book("b", "712 02$aTypo"),
    ...["x1", "x2", "y"].map((id) => book(id, "712 02$32$aDelta")),
  ]);
  const name = (text, position = 0) => page.getByLabel("Name", { exact: true }).nth(position).fill(text);
  const pick = async (label, text) => {
    await page.getByRole("combobox", { name: label, exact: true }).fill(text);
    await page.getByRole("option", { name: text }).first().click();
  };
  const confirm = async (summary, form = true) => {
    if (form) await press("Preview");
    await press("Confirm");
    await page.getByRole("status").filter({ hasText: summary }).waitFor();
  };

  await follow("New record");
  await name("The Acme");
  await page.getByRole("link", { name: "Acme", exact: true }).waitFor();
  await name("Beta");
  await page.getByRole("combobox", { name: "Earlier name" }).fill("Alpha");
  await confirm('Created "Beta"');
  await follow("Edit");
  await press("Add a variant");
  await page.getByLabel("Variants 1", { exact: true }).fill("Bet");
  await press("Add an identifier");
  await page.getByLabel("Identifiers 1: kind").selectOption("VIAF");
  await page.getByLabel("Identifiers 1", { exact: true }).fill("123");
  await confirm('Edited "Beta"');
  expect(await page.getByRole("link", { name: "123" }).getAttribute("href")).toBe("https://viaf.org/viaf/123");
  await follow("References");
  await page.getByRole("combobox", { name: "The other record" }).fill("0000 0001 2103 2683");
  await page.getByRole("option", { name: "Delta" }).click();
  await confirm("Added the parent");
  await follow("Edit the MARC");
  await page
    .getByLabel("Record, as MRK")
    .fill(`${await page.getByLabel("Record, as MRK").inputValue()}=810  \\\\$aA source`);
  await confirm("Edited authority record");
  await follow("Record a new name");
  await name("Gamma");
  await confirm("became");

  await open("/record/b");
  await follow("Link…");
  await pick("Authority", "Acme");
  await confirm("Linked field 712");
  await follow("Acme");
  await follow("Split");
  await name("Acme North");
  await name("Acme South", 1);
  await page.getByRole("radio", { name: "New heading 2" }).check();
  await page.getByLabel("Book b (b)").check();
  await confirm("Split");
  await see("This record was split into");
  await follow("Acme North");
  await follow("Delete");
  await page.getByRole("alert").waitFor();
  await open("/authority/2");
  await follow("Split off");
  await name("Dee Works");
  await page.getByLabel("Only titles or ids with").fill("x");
  await page.getByLabel("All of these (2)").check();
  await confirm("Dee Works");
  expect(await Promise.all(["x1", "y"].map((id) => catalogue.named(id)))).toEqual([
    [expect.stringMatching(/^ag-/)],
    ["2"],
  ]);
  await follow("New record");
  await page.getByLabel("Kind", { exact: true }).selectOption("Person");
  await name("Novak, Ana");
  await page.getByLabel("Born").fill("1950");
  await confirm("Novak, Ana");
  await see("1950 –");
  await follow("Delete");
  await confirm("Deleted", false);

  await follow("History");
  await follow("Undo…");
  await confirm("Undid change", false);
  expect((await catalogue.resolve("Novak, Ana")).outcome).toBe("MATCHED");
  expect((await fieldsOf(catalogue, "b", "book"))[0]).toContain("$aAcme South");
});

test("without a token the pages are read-only, and say how to get one", async () => {
  const { page, server, open, press, see, region } = await workbench([body("1", "Acme")], { token: false });
  await open("/authority/1");
  await see("Read-only");
  expect(await page.getByRole("link", { name: "Merge" }).count()).toBe(0);
  await open("/authority/1/edit");
  expect(await region("Read-only").innerText()).toContain("AUTHORITY_GRAPH_TOKENS");
  await region("Read-only").getByLabel("Token").fill(server.token);
  await press("Use token");
  await see("Editing as local");
});
