import fc from "fast-check";
import { expect } from "vitest";
import { exportAll, link, merge, relink, rename, subfields } from "../support/edits.ts";
import { leadsTo, nameAt, numberAt, parseRecords, valuesIn } from "../support/exported.ts";
import { tempPath } from "../support/files.ts";
import { library, libraryAt, onNeo4j, test } from "../support/library.ts";
import { authority, book, marc21, unimarc } from "../support/records.ts";

const IDS = ["1", "2", "3", "4", "5"];
const BOOKS = ["a", "b"];
// Records 4 and 5 are twins.
const NAMES = ["Acme", "Beta", "Gamma", "Twin", "Twin"];
const ACCESS_POINT = /^[67][01][0-2]$/;

const RELATORS = ["", "$4070", "$4340$4650"];
const ofUnimarc = {
  names: (name) => [name, `${name}$cKranj`, `${name}$bBoard`],
  number: (id) => `$3${id}`,
  ownFields: (id, name) => [
    `010 ##$a000000000000000${id}`,
    `035 ##$a(Y${id})9`,
    `210 02$a${name}`,
    `410 02$aClub ${id}`,
  ],
};
const DIALECTS = {
  "MARC 21": {
    authority: (id, ...fields) => marc21.authority(id, "003 XX", ...fields),
    book: marc21.book,
    names: (name) => [name, `${name} (Kranj, Slovenia)`, `${name}.$bBoard`],
    field: ({ subject, number, name, ending }) =>
      subject
        ? `610 20$3Box 2$a${name}${[".", "$xHistory.", "$xStaff$zSlovenia$vDiaries."][ending]}${number}`
        : `710 2#$iIssued by:$a${name}${["", ",$eauthor.", ",$eeditor,$ehost.$4edt"][ending]}${number}$5XX`,
    number: (id) => `$0(XX)${id}`,
    ownFields: (id, name) => [`010 ##$an${id}`, `024 7#$a${id}00$2viaf`, `110 2#$a${name}`, `410 2#$aClub ${id}`],
  },
  UNIMARC: {
    ...ofUnimarc,
    ...unimarc,
    field: ({ subject, number, name, ending }) =>
      subject
        ? `601 02${number}$a${name}${["", "$377$xHistory", "$378$xStaff$379$z1900-1950"][ending]}`
        : `712 02${number}$a${name}${RELATORS[ending]}`,
  },
  // The $3 of a COMARC subject points into another file.
  COMARC: {
    ...ofUnimarc,
    authority,
    book,
    field: ({ subject, number, name, ending }) => `${subject ? 711 : 712} 02${number}$a${name}${RELATORS[ending]}`,
  },
};

const small = fc.nat(2);
const choice = fc.record({ subject: fc.boolean(), id: fc.constantFrom(...IDS), cited: small, ending: small });
const step = fc.record({
  operation: fc.constantFrom("rename", "merge", "relink", "link"),
  picks: fc.array(fc.nat(100), { minLength: 3, maxLength: 3 }),
});
const scenario = fc.record({
  books: fc.tuple(...BOOKS.map(() => fc.array(choice, { minLength: 6, maxLength: 6 }))),
  steps: fc.array(step, { minLength: 6, maxLength: 6 }),
});

function recordsOf(dialect, books) {
  // The $8 tells the fields apart, so that no edit makes two of them one.
  const field = ({ id, cited, ...rest }, position) => {
    const name = cited === 2 ? `Club ${id}` : NAMES[id - 1];
    return `${dialect.field({ ...rest, name, number: cited === 0 ? dialect.number(id) : "" })}$8${position}`;
  };
  return [
    ...IDS.map((id) => dialect.authority(id, ...dialect.ownFields(id, NAMES[id - 1]))),
    ...books.map((choices, index) => dialect.book(BOOKS[index], ...choices.map(field), "500 ##$aAcme, Beta.")),
  ];
}

async function exported(catalogue) {
  const authorities = parseRecords(await catalogue.export());
  const books = parseRecords(await catalogue.export({ kind: "BIBLIOGRAPHIC" }));
  const fields = [...books.values()]
    .flatMap((record) => record.fields)
    .filter(({ tag }) => !/^(?:LDR|00[15])$/.test(tag));
  const outsideName = (field) =>
    ACCESS_POINT.test(field.tag)
      ? field.subfields.filter((_, index) => !nameAt(field).includes(index) && index !== numberAt(field))
      : field;
  return {
    authorities,
    rest: fields.map(outsideName),
    links: fields.filter(({ tag }) => ACCESS_POINT.test(tag)).map((field) => leadsTo(field, authorities)),
  };
}

const identifiersOf = (record) => valuesIn(record, /^0(?:1[07]|24|35)$/, "az");

/** Makes one edit, and gives the links that it must leave. A field with no link may gain one. */
async function apply(catalogue, dialect, { operation, picks: [first, second, third] }, before, serial) {
  const live = IDS.filter((id) => !before.authorities.get(id).isDeleted);
  const id = live[first % live.length];
  const other = live.filter((own) => own !== id)[second % (live.length - 1)];
  if (operation === "link") await link(catalogue);
  if (operation === "rename") await rename(catalogue, id, subfields(dialect.names(`New ${serial}`)[third % 3]));
  if (operation === "relink") {
    expect((await relink(catalogue, BOOKS[0], third % 6, id)).message).toBeUndefined();
    return before.links.with(third % 6, id);
  }
  if (operation !== "merge" || !other) return before.links;
  await merge(catalogue, id, other);
  const survivor = parseRecords(await catalogue.export()).get(other);
  const wanted = [id, other].flatMap((own) => identifiersOf(before.authorities.get(own)));
  expect(identifiersOf(survivor)).toEqual(expect.arrayContaining(wanted));
  return before.links.map((own) => (own === id ? other : own));
}

test.each(Object.keys(DIALECTS))(
  "in %s, edits change nothing outside a name, keep links and identifiers, and outlast export and import",
  async (name) => {
    const dialect = DIALECTS[name];
    const numRuns = Number(process.env.PROPERTY_RUNS ?? (onNeo4j ? 2 : 3));
    for (const { books, steps } of fc.sample(scenario, { seed: 710, numRuns, unbiased: true })) {
      const catalogue = await library(...recordsOf(dialect, books));
      let before = await exported(catalogue);
      for (const [serial, edit] of steps.entries()) {
        const links = await apply(catalogue, dialect, edit, before, serial);
        const after = await exported(catalogue);
        expect(after.rest).toEqual(before.rest);
        expect(after.links.map((own, index) => (links[index] === null ? null : own))).toEqual(links);
        before = after;
      }
      const again = await libraryAt(tempPath("again.db"));
      await again.import(await exportAll(catalogue));
      for (const store of [catalogue, again])
        expect((await Promise.all(BOOKS.map((id) => store.named(id)))).flat()).toEqual(before.links);
    }
  },
  0,
);
