import fc from "fast-check";
import { expect } from "vitest";
import { attempt, heading, link } from "./edits.ts";
import { body, book, deleted, marc21 } from "./records.ts";

// With the faults that imports bring: twins, a loop, a blind reference and an ambiguous heading.
export const START = [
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

export async function choicesIn(catalogue, issued, changes, numbers) {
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

export const OPERATION_NAMES = [...Object.keys(OPERATIONS), "link"];

/** Seeded lists of steps, each a name with the numbers that make its choices. */
export function randomHistories(names, { runs, length, seed }) {
  const step = fc.tuple(fc.constantFrom(...names), fc.array(fc.nat(1000), { minLength: 6, maxLength: 6 }));
  const numRuns = Number(process.env.PROPERTY_RUNS ?? runs);
  return fc.sample(fc.array(step, { minLength: length, maxLength: length }), { seed, numRuns, unbiased: true });
}

/** Adds to the `issued` ids and to the `changes`. False where the step was refused. */
export async function tryOperation(catalogue, [name, numbers], issued, changes) {
  const choices = await choicesIn(catalogue, issued, changes, numbers);
  const result =
    name === "link"
      ? { id: (await link(catalogue)).change?.id, code: "NOT_FOUND" }
      : await attempt(catalogue, name, OPERATIONS[name](choices));
  if (!result.id) {
    expect(REFUSALS, result.message).toContain(result.code);
    return false;
  }
  changes.push(String(result.id));
  for (const { record } of result.records?.nodes ?? [])
    if (record.kind === "AUTHORITY" && record.id.startsWith("ag-")) issued.add(record.id);
  return true;
}
