import fc from "fast-check";
import { expect } from "vitest";
import { updateFindings } from "../../src/findings/upkeep/update.ts";
import { attempt, edit, exportAll, heading, link } from "../support/edits.ts";
import { library, test } from "../support/library.ts";
import { body, book, deleted, marc21 } from "../support/records.ts";

// With the faults that imports bring: twins, a loop, a blind reference and an ambiguous heading.
const START = [
  body("1", "Acme", "410 02$aZenith", "510 02$32$5xxxq$aBeta"),
  body("2", "Beta", "510 02$31$5xxxq$aAcme"),
  body("3", "Acme$bBoard", "510 02$5a$aGamma", "510 02$399$aNobody"),
  body("4", "Gamma"),
  body("5", "Gamma"),
  deleted("6", "Former", "2"),
  marc21.authority("7", "110 2#$aDelta"),
  book("a", "712 02$31$aAcme$4070", "912 02$31$aAC", "711 02$aAcme$bBoard$bUnit"),
  book("b", "712 02$aOmega$601", "912 02$aOM$601", "710 02$aGamma"),
  book("c", "712 02$36$aFormer", "712 02$aBeta", "711 02$398$aCited"),
  marc21.book("d", "710 2#$aDelta,$eauthor.", "710 2#$aZenith."),
];
const NAMES = ["Acme", "Beta", "Gamma", "Omega", "Zenith", "Sigma", "Beta$bBoard", "Acme$bBoard", "Tau$cKranj"];
const RELATIONS = ["PARENT", "SUBORDINATE", "EARLIER", "RELATED"];
const REFUSALS = ["INVALID_INPUT", "NOT_FOUND", "DUPLICATE_HEADING", "CYCLE", "IN_USE", "UNDO_CONFLICT"];

// Each takes a source of choices, and gives a mutation's input.
const OPERATIONS = {
  createCorporateBody: ({ name }) => ({ input: { heading: name() } }),
  changeHeading: ({ record, name }) => ({ ...record(), heading: name() }),
  recordNameChange: ({ record, name }) => ({ ...record(), heading: name() }),
  addVariant: ({ record, name }) => ({ ...record(), heading: name() }),
  removeVariant: ({ record }) => ({ ...record("1"), heading: heading("Zenith") }),
  addReference: ({ record, pick }) => ({ ...record(), target: record().id, relation: pick(RELATIONS) }),
  removeReference: ({ record, pick }) => ({
    ...record(pick(["1", "2"])),
    target: pick(["1", "2"]),
    relation: pick(RELATIONS.slice(0, 2)),
  }),
  mergeAuthorities: ({ record }) => ({ from: record(), into: record() }),
  splitAuthority: ({ record, name, pick }) => ({
    ...record(),
    into: [{ heading: name(), bibliographicRecords: pick([[], [], ["a"]]) }, { heading: name() }],
  }),
  deleteAuthority: ({ record }) => record(),
  establish: ({ pick, cited }) => ({ id: pick(cited) }),
  linkAccessPoint: ({ record, pick, books }) => ({ record: pick(books), field: 3, authority: record().id }),
  saveAuthority: ({ record, pick }) =>
    (({ id, version }) => ({ marc: body(id, pick(NAMES), "300 0#$aEdited"), version }))(record()),
  saveBibliographicRecord: ({ pick, books }) =>
    (({ id, version }) => ({ marc: book(id, `712 02$a${pick(NAMES)}`), version }))(pick(books)),
  undo: ({ pick, changes }) => ({ change: pick(["0", ...changes]) }),
};

async function choicesIn(catalogue, issued, changes, numbers) {
  const pick = (list) => list[numbers.pop() % list.length];
  const answers = await Promise.all([...issued].map((id) => catalogue.authority(id, "id version")));
  expect(answers).not.toContain(null);
  const books = await Promise.all(
    [..."abc"].map((id) => catalogue.book(id, "id version accessPoints { authority { id version } }")),
  );
  return {
    pick,
    changes,
    name: () => heading(pick(NAMES)),
    record: (id) => answers.find((answer) => answer.id === id) ?? pick(answers),
    books: books.map(({ id, version }) => ({ id, version })),
    cited: [
      "99",
      ...books.flatMap(({ accessPoints }) =>
        accessPoints.flatMap(({ authority }) => (authority?.version === 0 ? authority.id : [])),
      ),
    ],
  };
}

test("any sequence of operations keeps the graph sound and every id answering, and is undone to the byte", async () => {
  const names = [...Object.keys(OPERATIONS), "link"];
  const step = fc.tuple(fc.constantFrom(...names), fc.array(fc.nat(1000), { minLength: 6, maxLength: 6 }));
  const runs = Number(process.env.PROPERTY_RUNS ?? 5);
  const succeeded = new Set();
  for (const steps of fc.sample(fc.array(step, { minLength: 20, maxLength: 20 }), {
    seed: 712,
    numRuns: runs,
    unbiased: true,
  })) {
    const catalogue = await library(...START);
    const first = await exportAll(catalogue);
    // From here on, to be sound is also to have the findings of a fresh check.
    await updateFindings(catalogue.store);
    const issued = new Set("1234567");
    const changes = [];
    for (const [name, numbers] of steps) {
      const choices = await choicesIn(catalogue, issued, changes, numbers);
      const linked = name === "link" && (await link(catalogue)).change;
      const result =
        name === "link"
          ? { id: linked?.id, code: "NOT_FOUND" }
          : await attempt(catalogue, name, OPERATIONS[name](choices));
      if (!result.id) {
        expect(REFUSALS, result.message).toContain(result.code);
        continue;
      }
      succeeded.add(name);
      changes.push(String(result.id));
      for (const { record } of result.records?.nodes ?? [])
        if (record.kind === "AUTHORITY" && record.id.startsWith("ag-")) issued.add(record.id);
      await catalogue.expectSound();
    }
    for (const change of changes.toReversed()) await edit(catalogue, "undo", { change });
    expect(await exportAll(catalogue)).toBe(first);
    await choicesIn(catalogue, issued, [], []);
    await catalogue.expectSound();
  }
  expect([...succeeded].sort()).toEqual(names.sort());
}, 0);
