// Rewrites every name field of real files with its own heading, which must change nothing.
// Usage: tsx .ci/real-headings.ts FOLDER
import assert from "node:assert/strict";
import { createReadStream, readdirSync } from "node:fs";
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { DIALECTS } from "../src/dialects/dialects.ts";
import { divide, isHeadingSpan } from "../src/dialects/model/spans.ts";
import { withHeading } from "../src/dialects/writing/copy-heading.ts";
import { corrected } from "../src/dialects/writing/typed-heading.ts";
import { formIn } from "../src/dialects/writing/wording.ts";
import { Identifier } from "../src/import/identify.ts";
import { parseCharset } from "../src/marc/charsets/charset.ts";
import { openMarc } from "../src/marc/read.ts";
import { mrkWriter } from "../src/marc/syntaxes/mrk.ts";

const folder = process.argv[2];
const ENCODINGS = { "rusmarc-cp1251.mrc": "windows-1251" };
const NOT_READ = ["bnf-intermarc.xml"];

async function* nameFields(name) {
  const identifier = new Identifier({});
  const { records } = await openMarc(name, createReadStream(join(folder, name)), {
    encoding: ENCODINGS[name] && parseCharset(ENCODINGS[name]),
    declaredCharset: (record) => identifier.declaredCharset(record),
  });
  for await (const some of records) {
    for (const read of some) {
      const { stored, marc: record } = identifier.identifyRecord(read);
      const { kind } = stored;
      const dialect = DIALECTS[stored.dialect];
      const data = kind === "AUTHORITY" ? dialect.readAuthority(record) : dialect.readBibliographic(record);
      const others = [data?.accessPoints, data?.variants, data?.seeAlso, data?.related].flatMap((list) => list ?? []);
      for (const index of [...(data?.headingFields ?? []), ...others.map(({ field }) => field)])
        yield { rules: dialect.editor.headings, field: record.fields[index], setting: { record, kind } };
    }
  }
}

function withSpans({ heading, written }, spans) {
  return { heading, written: { ...written, wording: { ...written.wording, ...spans } } };
}

/** The same kind of heading, with other words in each span. */
function strangerTo(form) {
  const other = (span) => form.written.wording[span].slice(0, 1).map(({ code }) => ({ code, value: `Other ${span}` }));
  return withSpans(form, { name: other("name"), title: other("title"), subdivisions: other("subdivisions") });
}

/** The mark that closes a span is worked out anew, and a file does not always have the usual one. */
function unclosed(rules, field, kind) {
  const spans = divide(field, rules.spanTable(field, kind));
  const closes = (index) => isHeadingSpan(spans[index]) && spans[index + 1] !== spans[index];
  const subfields = field.subfields.map(({ code, value }, index) => ({
    code,
    value: closes(index) ? value.replace(/[.,]$/, "") : value,
  }));
  return { ...field, subfields };
}

const faults = [];
for (const name of readdirSync(folder).filter((file) => !NOT_READ.includes(file))) {
  let fields = 0;
  for await (const { rules, field, setting } of nameFields(name)) {
    fields++;
    const form = formIn(rules, field, setting.kind);
    const expect = (way, result, seen = (own) => own) => {
      const lines = mrkWriter.write({ leader: null, fields: [field, result] }).trimEnd();
      if (!isDeepStrictEqual(seen(result), seen(field))) faults.push(`${name}, ${way}:\n${lines}`);
    };
    expect("copied", withHeading(rules, field, setting, form));
    expect("renamed", withHeading(rules, field, setting, form, form));
    if (setting.kind === "AUTHORITY")
      expect("typed", corrected(rules, field, setting, { heading: form.heading }, true));
    // A field that has its heading is not written at all, so this is what tries the writing.
    const own = setting.kind === "AUTHORITY" ? form : withSpans(form, { subdivisions: [] });
    const stranger = strangerTo(own);
    const back = withHeading(rules, withHeading(rules, field, setting, stranger, own), setting, own, stranger);
    expect("there and back", back, (result) => unclosed(rules, result, setting.kind));
  }
  assert.ok(fields > 0, `${name} has no name fields`);
  console.log(`ok ${name}: ${fields} name fields`);
}
for (const fault of faults) console.error(fault);
assert.equal(faults.length, 0, "fields that changed");
