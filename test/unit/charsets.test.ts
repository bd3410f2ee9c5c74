import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { iso2709, readAll, readFields } from "../support/marc.ts";

const marc8 = (name) => iso2709("nz   ", "001 1", `110 2 $a${name}`);
const unimarc = (sets, name) => iso2709("nx  b", "001 1", `100   $a20200101afrey${sets}    ba0`, `210 02$a${name}`);
const bytesOf = (text, encoding) => iconv.encode(text, encoding).toString("latin1");

async function nameIn(content, options) {
  const [{ record, fault, warnings }] = await readAll(content, options);
  return [fault?.kind ?? record.fields.at(-1).subfields[0].value, ...warnings.map(({ kind }) => kind)];
}

test.each([
  ["\xe2e", "é"],
  ["\xa1\xe2od\xe2z", "Łódź"],
  ["\xebt\xecs", "t͡s"],
  ["\x1b(NmIR\x1b(B", "Мир"],
  ["\x1b)Q\xe1", "Ђ"],
  ["\x1b$1!0!\x1b(B H\x1bb2\x1bsO", "一 H₂O"],
  ["\x1b(2`\x1b(3G\x1b(Sa\x1b(B", "אاα"],
  ["&#x0259;", "ə"],
])("MARC-8 %j is %s", async (bytes, name) => expect(await nameIn(marc8(bytes))).toEqual([name]));

test("ISO 5426 is read where UNIMARC declares it", async () => {
  expect(await nameIn(unimarc("0103", "\x88La \x89Soci\xc2et\xc2e \xea"))).toEqual(["\u0098La \u009cSociété Œ"]);
});

test("valid UTF-8 is UTF-8, with a warning only where something else is declared", async () => {
  expect(await nameIn(marc8("\xc5\xa0"))).toEqual(["Š", "wrong-charset-declaration"]);
  expect(await nameIn(unimarc("50  ", "\xc5\xa0"))).toEqual(["Š"]);
  expect(
    await nameIn(
      '<?xml version="1.0" encoding="ISO-8859-2"?><record><datafield tag="210"><subfield code="a">Š</subfield></datafield></record>',
    ),
  ).toEqual(["Š"]);
  expect(await nameIn("210 02 $aŠ", { encoding: "windows-1250" })).toEqual(["Š"]);
});

test.each([
  ["windows-1250", "Društvo čebelarjev"],
  ["iso-8859-2", "Društvo čebelarjev"],
  ["windows-1251", "Матица српска"],
  ["iso-8859-5", "Матица српска"],
  ["windows-1252", "Société générale"],
])("%s is never guessed, and is read when it is named or declared", async (encoding, name) => {
  const bytes = bytesOf(name, encoding);
  for (const file of [
    Buffer.from(`=210  02$a${bytes}`, "latin1"),
    marc8(bytes),
    unimarc("0103", bytes),
    unimarc("50  ", bytes),
  ]) {
    await expect(readAll(file)).rejects.toThrow("cannot be told safely");
    expect(await nameIn(file, { encoding })).toEqual([name]);
  }
  expect(await nameIn(declaring(encoding, bytes))).toEqual([name]);
});

const declaring = (encoding, bytes) =>
  Buffer.from(
    `<?xml version="1.0" encoding="${encoding}"?><record><datafield tag="210"><subfield code="a">${bytes}</subfield></datafield></record>`,
    "latin1",
  );

test.each([
  ["windows-1250", "Občina Kranj"],
  ["windows-1250", "Kočevje"],
  ["windows-1250", "Dvořák"],
  ["windows-1250", "Město Kolín"],
  ["windows-1251", "Москва"],
])("a name in %s does not pass unnoticed for Latin-1, in which its bytes are valid: %s", async (encoding, name) => {
  const one = declaring("ISO-8859-1", bytesOf(name, encoding));
  const outcome = await readAll(one).then(
    ([{ warnings }]) => warnings[0]?.kind,
    ({ coded }) => coded.code,
  );
  expect(["doubtful-characters", "charset-in-doubt"]).toContain(outcome);
  const record = one.subarray(one.indexOf("<record"));
  await expect(readAll(Buffer.concat([one, record, record, record]))).rejects.toThrow(
    `${encoding} reads "${name.split(" ")[0]}"`,
  );
});

test.each(["Občina Kranj", "Dvořák", "Město Kolín"])("%s in windows-1250 is not taken for MARC-8", async (name) => {
  await expect(readAll(marc8(bytesOf(name, "windows-1250")))).rejects.toThrow(/cannot be told safely.*MARC-8 reads/);
});

test("one name that is truly in MARC-8 or Latin-1 is read", async () => {
  for (const [bytes, name] of [
    ["M\xe8uller", "Müller"],
    ["Ukra\xe8ina", "Ukraïna"],
    ["Ob\xe9cina", "Občina"],
    ["Konstantinovi\xe9c", "Konstantinovič"],
  ])
    expect(await nameIn(marc8(bytes))).toEqual([name]);
  for (const name of ["Bibliothèque", "Hygiène", "Tromsø", "España", "Þjóðskjalasafn"])
    expect(await nameIn(declaring("ISO-8859-1", name))).toEqual([name]);
});

test("a rare spelling alone does not stop a true file", async () => {
  expect((await nameIn(marc8("Dani\xe8el")))[0]).toBe("Daniël");
  expect((await nameIn(marc8("Dem\xe9sar")))[0]).toBe("Demšar");
  expect((await nameIn(declaring("ISO-8859-1", "Bøe")))[0]).toBe("Bøe");
});

test("Windows text that claims to be ISO 8859 is not believed", async () => {
  const xml =
    '<?xml version="1.0" encoding="ISO-8859-2"?><record><datafield tag="210"><subfield code="a">Šola</subfield></datafield></record>';
  await expect(readAll(iconv.encode(xml, "windows-1250"))).rejects.toThrow('windows-1250 reads "Šola"');
});

test.each(["utf-16le", "utf-16be"])("%s is read with and without its byte-order mark", async (encoding) => {
  for (const addBOM of [true, false])
    expect(await nameIn(iconv.encode("=210  02$aŠola 😀", encoding, { addBOM }))).toEqual(["Šola 😀"]);
});

test("a bad byte in a UTF-8 file costs one record", async () => {
  const file = Buffer.concat([
    Buffer.from("=210  02$aČ\n\n=210  02$aŠ"),
    Buffer.from([0xc4]),
    Buffer.from("\n\n=210  02$aŽ"),
  ]);
  expect(await readFields(file)).toEqual(["=210  02$aČ\n", "rejected", "=210  02$aŽ\n"]);
});
