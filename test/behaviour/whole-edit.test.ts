import { expect } from "vitest";
import { attempt, edit, exportAll, fieldsOf, heading } from "../support/edits.ts";
import { library, test } from "../support/library.ts";
import { authority, body, book, deleted } from "../support/records.ts";

test("editAuthority makes all its edits as one change, or none of them", async () => {
  const catalogue = await library(body("1", "Acme", "410 02$aOld", "830 ##$aA note"), book("b", "712 02$31$aAcme"));
  const before = await exportAll(catalogue);
  const edits = {
    heading: heading("Acme Society"),
    keepAsVariant: false,
    removeVariants: [heading("Old")],
    addVariants: [{ heading: heading("AS"), kind: "ACRONYM" }],
    removeNotes: [{ kind: "CATALOGUER", text: "A note" }],
    addNotes: [{ kind: "SOURCE", text: "Its site" }],
    nationality: [{ country: "SI" }],
    parent: { heading: heading("Acme Union") },
  };
  const wrong = { ...edits, addIdentifiers: [{ scheme: "ISNI", value: "0000000121032684" }] };
  expect((await attempt(catalogue, "editAuthority", { id: "1", version: 1, edits: wrong })).code).toBe("INVALID_INPUT");
  expect((await attempt(catalogue, "editAuthority", { id: "1", version: 2, edits })).code).toBe("VERSION_CONFLICT");
  expect(await exportAll(catalogue)).toBe(before);

  const change = await edit(catalogue, "editAuthority", { id: "1", version: 1, edits });
  expect(await fieldsOf(catalogue, "1")).toEqual([
    "102 ##$asvn",
    "210 02$aAcme Society",
    "410 02$5d$aAS",
    expect.stringMatching(/^510 02\$3ag-\w+\$5xxxq\$aAcme Union$/),
    "810 ##$aIts site",
  ]);
  expect(await fieldsOf(catalogue, "b", "book")).toEqual(["712 02$31$aAcme Society"]);
  await edit(catalogue, "undo", { change: change.id });
  expect(await exportAll(catalogue)).toBe(before);
});

test("linkShares counts the access points that name a record in use, and follows each change", async () => {
  const catalogue = await library(
    ...["Acme", "Twin", "Twin"].map((name, index) => body(`a${index}`, name)),
    deleted("gone", "Gone"),
    book(
      "1",
      "712 02$3a0$aAcme",
      "712 02$aAcme",
      "712 02$3absent$aCited",
      "712 02$3gone$aGone",
      "712 02$aTwin",
      "700 #1$aNovak$bAna",
    ),
  );
  const shares = async () =>
    (await catalogue.query("{ linkShares { type accessPoints linked } }")).linkShares.map(Object.values);
  expect(await shares()).toEqual([
    ["CORPORATE_BODY", 4, 2],
    [null, 1, 0],
    ["PERSON", 1, 0],
  ]);
  await catalogue.import(authority("p", "200 #1$aNovak$bAna"));
  expect((await shares())[2]).toEqual(["PERSON", 1, 1]);
});
