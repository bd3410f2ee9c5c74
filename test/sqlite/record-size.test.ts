import { expect } from "vitest";
import { commitChangeSet } from "../../src/projection/change-set.ts";
import { library, test } from "../support/library.ts";
import { body, marc21 } from "../support/records.ts";

const units = (count) => `Acme${"$bUnit".repeat(count - 1)}`;
const fields = (count, line) => Array.from({ length: count }, (_, n) => line + n);

test("a record beyond a limit is rejected with its size, and its neighbours load", async () => {
  const { notices, created } = await (await library()).import(
    [
      body("at-limit", units(100)),
      marc21.book("notes", `505 00$a${"x".repeat(50_000)}${"$tPart".repeat(500)}`),
      body("1", units(200_000)),
      body("2", "x".repeat(10_001)),
      body("3", "Acme", `830 ##$a${units(5_001)}`),
      body("4", "Acme", ...fields(5_000, "410 02$aAcme ")),
      body("5", "Acme", ...fields(201, `410 02$a${units(100)}`)),
      body("6", "Acme", ...fields(20_000, "830 ##$a")),
    ].join(""),
  );
  const rejections = notices.filter(({ severity }) => severity === "rejected");
  expect([created, rejections.map(({ message }) => message.replace("The record is too large. ", ""))]).toEqual([
    2,
    [
      "The subfields of one heading number 200,000, and the limit is 100.",
      "The characters of one heading number 10,001, and the limit is 10,000.",
      "The subfields of one field number 5,001, and the limit is 5,000.",
      "Its headings number 5,001, and the limit is 5,000.",
      "The subfields of all its headings number 20,101, and the limit is 20,000.",
      "Its fields number 20,003, and the limit is 20,000.",
    ],
  ]);
});

test("no edit makes such a record, and one that is already stored can be read, corrected and exported", async () => {
  const catalogue = await library(body("1", "Acme"));
  for (const [mutation, value] of [
    ["mutation ($value: String!) { saveAuthority(marc: $value) { id } }", body("2", units(101))],
    [
      "mutation ($value: HeadingInput!) { createCorporateBody(input: { heading: $value }) { id } }",
      { subfields: [..."a".padEnd(101, "b")].map((code) => ({ code, value: "Unit" })) },
    ],
  ])
    expect((await catalogue.request(mutation, { value })).errors[0].message).toContain("The record is too large");

  const [before] = await catalogue.store.records("AUTHORITY", ["1"]);
  const after = { ...before, marc: before.marc.replace("Acme", "x".repeat(10_001)) };
  await catalogue.store.write((transaction) =>
    commitChangeSet(transaction, {
      changes: [{ before, after }],
      log: { editor: "tester", summary: { code: "imported", parameters: { file: "old" } }, authority: null },
    }),
  );
  await catalogue.query('mutation { addVariant(id: "1", version: 2, heading: { text: "Acme" }) { id } }');
  expect(await catalogue.export()).toMatch(/x{10001}\n=410.*Acme/);
  await catalogue.expectSound();
});
