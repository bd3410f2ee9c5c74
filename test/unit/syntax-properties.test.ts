import fc from "fast-check";
import { expect, test } from "vitest";
import { DIALECTS } from "../../src/dialects/dialects.ts";
import { MARC_WRITERS } from "../../src/export/marc.ts";
import { parseRecord } from "../../src/graph/parsed-record.ts";
import { Identifier } from "../../src/import/identify.ts";
import { RecordError } from "../../src/marc/problem.ts";
import { UserError } from "../../src/messages/errors.ts";
import { readAll, readFields, writeAll } from "../support/marc.ts";

const awkward = fc.constantFrom(
  ..."$\\{}<>&\"' \t\n\r#=čЖ中😀\u0098\u030c",
  "{dollar}",
  "]]>",
  "</record>",
  '{"leader":',
);
const text = fc.string({ unit: fc.oneof(awkward, fc.constantFrom(..."ab1")), maxLength: 12 });
const indicator = fc.constantFrom(..." 012|#\\$");
const subfield = fc.record({ code: fc.constantFrom(..."abc036$&"), value: text }, { noNullPrototype: true });
const dataField = fc.record({
  tag: fc.constantFrom("001", "100", "110", "210", "510", "712", "880", "912", "CAT"),
  ind1: indicator,
  ind2: indicator,
  subfields: fc.array(subfield, { minLength: 1, maxLength: 4 }),
});
const controlField = fc.record({ tag: fc.constantFrom("001", "008"), value: text });
const record = fc.record({
  leader: fc.constantFrom("00000nz  a2200000n  4500", "00000nam  2200000   450 ", "00000nx  b2200000   450 "),
  fields: fc.array(fc.oneof(dataField, controlField), { minLength: 1, maxLength: 5 }),
});
const records = fc.array(record, { minLength: 1, maxLength: 4 });

// Nothing exports the line form, so here is a writer for it. It cannot hold spaces at a value's ends.
const plain = (value) => value.replace(/[^\p{L}\d]/gu, "");
const typed = ({ fields }) =>
  fields
    .map(({ tag, subfields }) => `${tag} #2 ${subfields.map(({ code, value }) => `$${code}${value}`).join(" ")}\n`)
    .join("");
const typable = fc.array(dataField, { minLength: 1, maxLength: 4 }).map((fields) => ({
  leader: null,
  fields: fields.map(({ subfields }) => ({
    tag: "712",
    ind1: " ",
    ind2: "2",
    subfields: subfields.map(({ value }) => ({ code: "a", value: plain(value) })),
  })),
}));

const SYNTAXES = [
  ...Object.entries(MARC_WRITERS).map(([name, writer]) => [name, writer, records]),
  [
    "line form",
    { opening: "", separator: "\n", closing: "", write: typed },
    fc.array(typable, { minLength: 1, maxLength: 4 }),
  ],
];

test.each(SYNTAXES)("%s reads what it wrote", (_, writer, arbitrary) =>
  fc.assert(
    fc.asyncProperty(arbitrary, async (written) => {
      const read = await readAll(writeAll(writer, written));
      expect(read.map(({ record, fault }) => fault ?? record.fields)).toEqual(written.map(({ fields }) => fields));
    }),
    { seed: 2709, numRuns: 300 },
  ),
);

const mutation = fc.record({
  at: fc.nat(),
  removed: fc.nat(6),
  inserted: fc.array(fc.oneof(fc.nat(255), fc.constantFrom(...Buffer.from('\x1d\x1e\x1f\x1b<>&"{}$\n0'))), {
    maxLength: 3,
  }),
});

test.each(SYNTAXES)("mutated %s gives records, rejections or one clear error", async (_, writer, arbitrary) => {
  const seen = { kept: 0, rejected: 0 };
  await fc.assert(
    fc.asyncProperty(arbitrary, fc.array(mutation, { minLength: 1, maxLength: 4 }), async (written, mutations) => {
      const bytes = [...Buffer.from(writeAll(writer, written))];
      for (const { at, removed, inserted } of mutations) bytes.splice(at % (bytes.length + 1), removed, ...inserted);
      const read = await readAll(bytes).catch((error) => {
        expect(error).toBeInstanceOf(UserError);
        return [];
      });
      for (const item of read) {
        try {
          const { stored } = new Identifier({}).identifyRecord(item);
          for (const dialect of Object.keys(DIALECTS)) parseRecord({ ...stored, dialect, version: 1 });
          seen.kept++;
        } catch (error) {
          expect(error).toBeInstanceOf(RecordError);
          seen.rejected++;
        }
      }
    }),
    { seed: 5426, numRuns: 600 },
  );
  expect(Math.min(seen.kept, seen.rejected)).toBeGreaterThan(50);
});

test("the short cut for plain XML reads what the XML parser reads", async () => {
  const raw = fc.string({
    unit: fc.constantFrom(...'a <>&"\r\n\t]č\x01', "&amp;", "&lt;", "&#65;", "&x;"),
    maxLength: 4,
  });
  const xml = (start, [code, value, gap]) =>
    `${start}<datafield tag="210" ind1="0" ind2="2">${gap}<subfield code="${code}">${value}</subfield></datafield></record>`;
  const parts = fc.tuple(fc.oneof(fc.constant("a"), raw), raw, fc.oneof(fc.constant("\n"), raw));
  await fc.assert(
    // An attribute that the short cut does not know sends the record to the parser.
    fc.asyncProperty(parts, async (chosen) => {
      expect(await readFields(xml("<record>", chosen))).toEqual(await readFields(xml('<record id="1">', chosen)));
    }),
    { seed: 1, numRuns: 500 },
  );
});
