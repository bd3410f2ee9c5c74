import fc from "fast-check";
import { expect } from "vitest";
import { Reader } from "../../src/lookup/reader.ts";
import { Selection } from "../../src/lookup/select/selection.ts";
import { readQuery } from "../../src/server/sru/criteria.ts";
import { heading, merge, rename } from "../support/edits.ts";
import { aboveStore, library, test } from "../support/library.ts";
import { parseXml, protocols } from "../support/protocols.ts";
import { authority, body, book, deleted, marc21 } from "../support/records.ts";

const RECORDS = [
  body("1", "Zenda Chamber Choir", "010 ##$a0000000121032683", "410 02$5d$aZCC", "410 02$aKomorni zbor Zenda"),
  body("2", "Friends of the Zenda Chamber Choir"),
  body("3", "Chamber of Zenda Trades", "410 02$aZenda Chamber Choir Fund"),
  authority("4", "200 #1$aRassendyll$bRudolf$f1850?-1900"),
  body("5", "Rudolf Rassendyll Society"),
  authority("6", "210 12$aZenda Choir Festival$f1999"),
  authority("7", "215 ##$aZenda"),
  body("8", 'Društvo "Kekec" & co?'),
  body("9", "Универзитет у Стрелсау"),
  authority("10", "250 ##$aChoir singing"),
  body("11", "Amis de l'École de Strelsau", "410 02$a斯特雷索大学之友"),
  deleted("12", "Old Zenda Singers", "1"),
  deleted("13", "Zenda Lost Choir"),
  deleted("14", "Zenda Guild"),
  body("15", "Guild of Strelsau and Zenda"),
  book("b", "712 02$31$aZenda Chamber Choir", "912 02$31$aChoeur de chambre", "712 02$aZenda Unestablished Choir"),
];

async function service(records = RECORDS, options) {
  const catalogue = await library(...records);
  const { get, send, routes } = protocols(catalogue, options);
  const search = (query, more = {}, path = "/sru") =>
    get(path, { version: "1.2", operation: "searchRetrieve", query, ...more });
  /** The ids that are found, or the number of the diagnostic. */
  const find = async (query, more, path) => {
    const reply = await search(query, { recordSchema: "dc", ...more }, path);
    return (
      diagnostic(reply) ??
      reply
        .all("dc")
        .map((dc) => decodeURIComponent(dc.texts("identifier")[0].split("/").at(-1)))
        .join(" ")
    );
  };
  const scan = async (scanClause, more = {}) => {
    const reply = await get("/sru", { scanClause, ...more });
    return diagnostic(reply) ?? reply.texts("value");
  };
  return { catalogue, get, send, routes, search, find, scan };
}

function diagnostic(reply) {
  const [uri] = reply.texts("uri");
  return uri && Number(uri.replace("info:srw/diagnostic/1/", ""));
}

async function answers(ask, cases) {
  const entries = [];
  for (const query of Object.keys(cases)) entries.push([query, await ask(query)]);
  expect(Object.fromEntries(entries)).toEqual(cases);
}

test("any name of a record finds it, best first, by each index, relation and boolean", async () => {
  const { find } = await service();
  await answers(find, {
    '"zenda chamber choir"': "1 3 2",
    'bath.name=="ZENDA chamber choir."': "1",
    'bath.name exact "Zenda Chamber"': "",
    'bath.name=="Zenda Ch*"': "1 6 3",
    zcc: "1",
    '"Choeur de chambre"': "1",
    '"Old Zenda Singers"': "1",
    'bath.name="singers"': "1",
    lost: "",
    unestablished: "",
    'bath.name="choir zenda"': "1 6 2 3",
    'bath.name adj "choir zenda"': "",
    'bath.name="chamber of"': "3",
    'bath.name all "zenda trades"': "3",
    'bath.name any "trades festival zenda"': "3 6 7 1 15 2",
    'bath.name="Rudolf Rassendyll"': "5 4",
    "BATH.PERSONALNAME=rassend*": "4",
    "bath.corporateName=rassendyll": "5",
    "bath.conferenceName=zenda": "6",
    "geographicName=zenda": "7",
    '"Friends o*"': "2",
    drustvo: "8",
    'bath.name any "o* trades"': "3 1",
    'bath.name="lost choir zenda"': "",
    'bath.name="zenda guild"': "15",
    '"Univerzitet u Strelsau"': "9",
    ecole: "11",
    '"l\'école de"': "11",
    大学: "11",
    singing: "10",
    "bath.name=singing": "",
    "choir and friends": "2",
    "zcc or trades AND chamber not komorni": "3",
    "zcc or (trades and friends)": "1",
    '> b = "http://zing.z3950.org/cql/bath/2.0/" b.name = zcc': "1",
    "rec.id=12": "1",
    "rec.id=13": "",
    'rec.id any "2 7"': "2 7",
    'dc.identifier="0000 0001 2103 2683"': "1",
    '"https://isni.org/isni/0000000121032683"': "1",
    "cql.allRecords=1 not zenda not strelsau not rassendyll": "10 8",
  });
  expect(await find("singing", {}, "/sru/marc21")).toBe("");
});

test("the time of change is searched by the year, the day or the second, and a search sees each edit", async () => {
  const { catalogue, find } = await service(RECORDS.slice(0, 3));
  expect(await find("bath.name=guild")).toBe("");
  await rename(catalogue, "3", heading("Zenda Guild"));
  await merge(catalogue, "2", "1");
  const [{ changedAt }] = await catalogue.store.records("AUTHORITY", ["1"]);
  await answers(find, {
    "bath.name=guild": "3",
    friends: "1",
    [`rec.lastModificationDate>=${changedAt}`]: "1",
    [`rec.lastModificationDate<${changedAt}`]: "3",
    [`rec.lastModificationDate>${changedAt.slice(0, 19)}Z`]: "",
    [`zcc and rec.lastModificationDate=${changedAt.slice(0, 10)}`]: "1",
    [`zenda not rec.lastModificationDate==${changedAt}`]: "3",
    'rec.lastModificationDate within "2000 9999"': "3 1",
    "rec.lastModificationDate<=2000-02": "",
    "rec.lastModificationDate>2020-02-30": 36,
  });
});

test("scan pages the index of the records in both directions, and each entry can be searched", async () => {
  const { scan, get, find } = await service([
    ...RECORDS.slice(0, 3),
    ...RECORDS.slice(11, 13),
    RECORDS.at(-1),
    body("20", "\u0098The \u009cCastle Band", "410 02$aZcc"),
  ]);
  const all = await scan('bath.name=""');
  expect(all).toEqual([
    "The Castle Band",
    "Chamber of Zenda Trades",
    "Choeur de chambre",
    "Friends of the Zenda Chamber Choir",
    "Komorni zbor Zenda",
    "Old Zenda Singers",
    expect.stringMatching(/^zcc$/i),
    "Zenda Chamber Choir",
    "Zenda Chamber Choir Fund",
  ]);
  for (const [index, value] of all.entries()) {
    const clause = `bath.name=="${value}"`;
    expect(await scan(clause, { responsePosition: 0, maximumTerms: 2 })).toEqual(all.slice(index + 1, index + 3));
    if (index > 1)
      expect(await scan(clause, { responsePosition: 3, maximumTerms: 2 })).toEqual(all.slice(index - 2, index));
    expect(await find(clause)).not.toBe("");
  }
  expect(await scan("d", { responsePosition: 2, maximumTerms: 2 })).toEqual(all.slice(2, 4));
  const reply = await get("/sru", { scanClause: "old", maximumTerms: 2 });
  expect(reply.texts("numberOfRecords")).toEqual(["1", "2"]);
  expect(reply.texts("displayTerm")[0]).toBe("Old Zenda Singers → Zenda Chamber Choir");
  await answers(scan, { "rec.id=1": 16, "a and b": 10, "bath.name<a": 19, "bath.personalName=a": [] });
  expect(await scan("a", { responsePosition: 22 })).toBe(120);
});

aboveStore(
  "what Koha leaves unescaped finds its name, and all else that is not supported has its diagnostic",
  async () => {
    const { find } = await service();
    await answers(find, {
      'bath.name="Društvo "Kekec" & co?"': "8",
      'bath.name="Društvo \\"Kekec\\" & co\\?"': "8",
      '"Društvo "Kekec" & co"': "8",
      'bath.name=""Kekec"" and bath.corporateName="Društvo "Kekec""': "8",
      'bath.personalName="Rassendyll, Rudolf, 1850?-1900"': "4",
      'bath.name="zenda" "nothing"': 10,
      'bath.name="zenda': 10,
      "(zenda": 10,
      "zenda and": 10,
      "zenda choir": 10,
      [`${"(".repeat(21)}a${")".repeat(21)}`]: 13,
      [`zcc${" ".repeat(4_000)}or a`]: 12,
      ["a".repeat(1_001)]: 23,
      [`a${" or a".repeat(51)}`]: 38,
      '> x = "other" x.name = a': 15,
      "dc.title=zenda": 16,
      "bath.name>zenda": 19,
      "bath.name=/fuzzy zenda": 20,
      'bath.name=""': 27,
      "zcc or z?nda": 28,
      "*enda": 28,
      "*": 28,
      "rec.id=1*": 28,
      "^zenda": 31,
      "zenda prox/distance<3 choir": 37,
      "zenda and/rel.combine=sum choir": 46,
      "zenda sortby bath.name": 80,
    });
    await answers((form) => find("zenda", Object.fromEntries(new URLSearchParams(form))), {
      "operation=update": 4,
      "version=1.0": 5,
      "startRecord=0": 6,
      "maximumRecords=ten": 6,
      "query=": 7,
      "colour=red": 8,
      "x-pquery=@attr 1=4 a": 11,
      "startRecord=7": 61,
      "recordSchema=mods": 66,
      "recordPacking=packed": 71,
      "sortKeys=title": 80,
      "stylesheet=a.xsl": 110,
      "x-colour=red&maximumRecords=1": "7",
    });
  },
);

aboveStore("a list is the same in pages of any size, and a page has a limit", async () => {
  const { search, find, catalogue } = await service(
    Array.from({ length: 105 }, (_, n) => body(`n${n}`, `Mill ${n % 7}`)),
  );
  const first = await search("mill", { maximumRecords: 1_000 });
  expect([first.texts("numberOfRecords"), first.all("record").length, first.texts("nextRecordPosition")]).toEqual([
    ["105"],
    100,
    ["101"],
  ]);
  const last = await search("mill", { startRecord: 101 });
  expect([last.texts("recordPosition"), last.texts("nextRecordPosition")]).toEqual([
    ["101", "102", "103", "104", "105"],
    [],
  ]);
  expect((await search("mill", { maximumRecords: 0 })).children.map(({ local }) => local)).toEqual([
    "version",
    "numberOfRecords",
  ]);
  const pages = [];
  // Another text of the query each time, so that no page comes from a list that was kept.
  for (let start = 1; start <= 100; start += 20)
    pages.push(await find(`(${" ".repeat(start)}mill)`, { startRecord: start, maximumRecords: 20 }));
  expect(pages.join(" ")).toBe(await find("mill", { maximumRecords: 100 }));
  const narrow = new Selection(new Reader(catalogue.store), 104);
  await expect(narrow.listed(readQuery("mill").criterion)).rejects.toThrow("more than 104 names");
});

aboveStore("each version has its own shape, and each address its dialect", async () => {
  const { get, search, send, routes } = await service(
    [body("1", "A <b> & \u001b ]]>", "410 02$aZCC"), marc21.authority("2", "150 ##$aSinging").replace(/=001.*\n/, "")],
    { publicUrl: new URL("https://example.org/names/") },
  );
  const old = await search("zcc", { version: "1.1" });
  expect([old.name, old.uri, old.texts("version")]).toEqual([
    "zs:searchRetrieveResponse",
    "http://www.loc.gov/zing/srw/",
    ["1.1"],
  ]);
  expect(old.all("record")[0].children.map(({ local }) => local)).toEqual([
    "recordSchema",
    "recordPacking",
    "recordData",
    "recordPosition",
  ]);
  expect(old.fields).toContain("210 02$aA <b> & \ufffd ]]>");
  expect((await search("zcc", { version: "1.5" })).texts("version")).toEqual(["1.2"]);

  const second = await get("/sru/marc21", { query: "zcc", recordXMLEscaping: "string", recordPacking: "packed" });
  expect([second.uri, second.texts("version")]).toEqual(["http://docs.oasis-open.org/ns/search-ws/sruResponse", []]);
  expect(parseXml(second.texts("recordData")[0]).fields).toEqual(
    expect.arrayContaining(["001 1", "035 ##$a(authority-graph)1", "410 2#$aZCC"]),
  );
  expect((await search("zcc", {}, "/sru/unimarc/")).fields).toEqual(expect.arrayContaining(["001 1", "410 02$aZCC"]));
  expect((await search("singing", {}, "/sru/marc21")).fields).toEqual([
    expect.stringMatching(/^001 derived-/),
    expect.stringMatching(/^035 ##\$a\(authority-graph\)derived-/),
    "150 ##$aSinging",
  ]);
  const [fault] = (await get("/sru", { scanClause: "<x>" })).all("diagnostic");
  expect([fault.name, fault.uri]).toEqual(["diag:diagnostic", "http://docs.oasis-open.org/ns/search-ws/diagnostic"]);

  const explained = await send("/sru/marc21");
  expect(["host", "port", "database"].flatMap((name) => explained.texts(name))).toEqual([
    "example.org",
    "443",
    "names/sru/marc21",
  ]);
  for (const { attributes, text } of explained.all("name"))
    expect(diagnostic(await search(`${attributes.set}.${text}=2020`))).toBeUndefined();
  expect((await routes.request("/sru/mods")).status).toBe(404);
});

aboveStore("a form and a SOAP request are read in their character sets, and no entity is expanded", async () => {
  const { send } = await service([body("1", "Društvo Kekec")]);
  const post = (body, type = "text/xml") => send("/sru", { method: "POST", body, headers: { "content-type": type } });
  const envelope = (query, namespace = "http://schemas.xmlsoap.org/soap/envelope/") =>
    `<s:Envelope xmlns:s="${namespace}"><s:Header><a><query>x</query></a></s:Header><s:Body>
      <searchRetrieveRequest xmlns="http://www.loc.gov/zing/srw/"><version>1.2</version><query>${query}</query></searchRetrieveRequest>
    </s:Body></s:Envelope>`;
  const form = "application/x-www-form-urlencoded";
  for (const reply of [
    await post("query=dru%C5%A1tvo", form),
    await post("query=dru%B9tvo", `${form}; charset=iso-8859-2`),
    await post(envelope("dru&#x161;tvo")),
    await post(Buffer.from(`\ufeff${envelope("društvo")}`, "utf16le")),
    await post(envelope("<![CDATA[kekec]]>", "http://www.w3.org/2003/05/soap-envelope"), "application/soap+xml"),
    await post(Buffer.from(`<?xml version="1.0" encoding="ISO-8859-2"?>${envelope("dru\xb9tvo")}`, "latin1")),
  ])
    expect(reply.texts("numberOfRecords")).toEqual(["1"]);
  const garbled = await post("version=1.2&query=dru%B9tvo", form);
  expect([garbled.local, garbled.texts("version"), diagnostic(garbled)]).toEqual([
    "searchRetrieveResponse",
    ["1.2"],
    6,
  ]);
  expect(diagnostic(await post("query=a&query=b", form))).toBe(6);

  for (const [request, reason] of [
    [`<!DOCTYPE s [<!ENTITY e "kekec">]>${envelope("&e;")}`, "no document type"],
    [envelope("&e;"), "not well-formed"],
    [envelope("a").slice(0, -5), "not well-formed"],
    [envelope(`${"<a>".repeat(30)}${"</a>".repeat(30)}`), "too many elements"],
    ["<query>kekec</query>", "no SOAP envelope"],
  ]) {
    const reply = await post(request);
    expect([reply.status, ...reply.texts("faultstring")]).toEqual([400, expect.stringContaining(reason)]);
  }
});

aboveStore("any query gets well-formed XML, and no diagnostic of a system error", async () => {
  const { search, get } = await service();
  const words = [
    "zenda",
    "bath.name",
    "rec.id",
    "rec.lastModificationDate",
    "dc.identifier",
    "and",
    "not",
    "any",
    "2020",
    "1+1",
    "2#",
    "ß",
    "大",
  ];
  const signs = [...'"""()=<>/*?^\\ &\'\0\ud800', " ", " ", " ", "==", " or "];
  const query = fc
    .array(fc.constantFrom(...words, ...signs), { minLength: 1, maxLength: 9 })
    .map((parts) => parts.join(""));
  await fc.assert(
    fc.asyncProperty(query, async (text) => {
      for (const reply of [await search(text), await get("/sru", { scanClause: text })])
        expect(diagnostic(reply)).not.toBe(1);
    }),
    { seed: 18, numRuns: 200 },
  );
});
