// What is typed into a form is stored as it was meant, or refused in words.
import { expect } from "vitest";
import { test, workbench } from "../support/browser.ts";
import { fieldsOf } from "../support/edits.ts";
import { body, book, marc21 } from "../support/records.ts";

async function typing(records) {
  const bench = await workbench(records);
  const { page, press, region } = bench;
  const box = (label) => page.getByLabel(label, { exact: true });
  return {
    ...bench,
    box,
    /** The preview's text. The form is open again afterwards. */
    async previewed() {
      await press("Preview");
      const text = await region("What would change").innerText();
      await press("Back to editing");
      return text;
    },
    async expectRefusal(words) {
      await press("Preview");
      await page.getByRole("alert").getByText(words).waitFor();
    },
  };
}

test.each(["new-name", "split-off", "edit"])("the form %s divides a name as New record does", async (form) => {
  const { page, open, box, previewed, expectRefusal, expectAccessible } = await typing([
    body("1", "Stara šola"),
    body("2", "Acme$bBoard"),
  ]);
  await open(`/authority/1/${form}`);
  await box("Name").fill("Nova šola (Celje)");
  expect(await previewed()).toContain("=210  02$aNova šola$cCelje");
  await box("Name").fill("Ontario. Film Office");
  expect(await previewed()).toContain("=210  01$aOntario$bFilm Office");
  await box("Name").fill("Acme. Board");
  await expectRefusal("would repeat the heading");
  await box("Name").fill("Pro. Ject");
  await page.getByLabel("Keep each box as one part").check();
  expect(await previewed()).toContain("=210  02$aPro. Ject");
  await expectAccessible();
});

test("New record says what a half-filled line lacks", async () => {
  const { page, open, press, box, previewed, expectRefusal } = await typing([]);
  await open("/new");
  await press("Add a part");
  await box("Part 2").selectOption("Qualifier");
  await box("Text of part 2").fill("Celje");
  await expectRefusal("The name itself is missing");
  await box("Name").fill("Acme");

  await press("Add a variant");
  await box("Variants 1").fill("Acme (Celje)");
  await expectRefusal("is the heading itself");
  await press("Remove Variants 1");

  await press("Add a source or a note");
  await box("Sources and notes 1: what was found").fill("Acme Ltd");
  await expectRefusal("A source needs its citation");
  await box("Sources and notes 1").fill("Its site");
  await box("Sources and notes 1: kind").selectOption("HISTORY");
  await expectRefusal("Only the note of a source");
  expect(await box("Sources and notes 1: what was found").inputValue()).toBe("Acme Ltd");
  await box("Sources and notes 1: kind").selectOption("SOURCE");

  await press("Add a country");
  await box("Countries 1").fill("vj");
  await expectRefusal("needs its country");
  await box("Countries 1: kind").selectOption("Serbia");
  await box("Language (three letters)").fill("eng");
  expect(await previewed()).toMatch(/\$asrb\$bvj.*\$9eng\$aAcme\$cCelje.*\$aIts site\$bAcme Ltd/s);

  await box("Dialect").selectOption("MARC 21");
  await expectRefusal("no place for the language");
  await box("Language (three letters)").fill("");
  await expectRefusal("no place for that code of a region");
  await page.getByLabel("It is a meeting").check();
  await box("Kind").selectOption("Person");
  await expectRefusal("is no meeting");
});

test("Split does not drop the publications of a heading that is blank", async () => {
  const { page, open, press, box, expectRefusal } = await typing([body("1", "Acme"), book("b", "712 02$31$aAcme")]);
  await open("/authority/1/split");
  await box("Name").first().fill("North");
  await box("Name").last().fill("South");
  await press("Add another heading");
  await page.getByRole("radio", { name: "New heading 3" }).check();
  await page.getByLabel("Book b (b)").check();
  await expectRefusal("New heading 3 has publications ticked");
});

test("New record shows a body that is only cited, and its Parent box offers it", async () => {
  const { page, catalogue, open, press, see, box, expectRefusal } = await typing([
    book("b", "712 02$377$aZenda Choir"),
  ]);
  await open("/new");
  await box("Name").fill("Zenda Choir");
  await page.getByRole("link", { name: "Zenda Choir" }).waitFor();
  await expectRefusal("Establish that");
  await box("Name").fill("Tenors");
  await page.getByRole("combobox", { name: "Parent body" }).fill("Zend");
  await page.getByRole("option", { name: "Zenda Choir" }).click();
  await press("Preview");
  await press("Confirm");
  await see("version 1");
  expect((await catalogue.body("77", "children { totalCount }")).children.totalCount).toBe(1);
});

test("a body that is ticked as a meeting gets a meeting's heading, and its publications follow", async () => {
  const { page, catalogue, open, press, see } = await typing([
    marc21.authority("1", "110 2#$aForum"),
    marc21.book("b", "710 2#$aForum.$01"),
  ]);
  await open("/authority/1/edit");
  await page.getByLabel("It is a meeting").check();
  await press("Preview");
  await press("Confirm");
  await see("version 2");
  expect(await fieldsOf(catalogue, "1")).toEqual(["111 2#$aForum"]);
  expect(await fieldsOf(catalogue, "b", "book")).toEqual(["711 2#$aForum.$01"]);
});
