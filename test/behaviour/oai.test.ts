import { setTimeout as sleep } from "node:timers/promises";
import { expect, onTestFinished, vi } from "vitest";
import { edit, heading, merge, rename, unstamped } from "../support/edits.ts";
import { tempFile, tempPath } from "../support/files.ts";
import { aboveStore, library, libraryAt, test } from "../support/library.ts";
import { protocols } from "../support/protocols.ts";
import { authority, body, book, deleted, marc21, mrk, split, unimarc } from "../support/records.ts";
import { serve } from "../support/server.ts";

function repository(catalogue, options) {
  const { get, send } = protocols(catalogue, options);
  const ask = (verb, more = {}, path = "/oai") => get(path, { verb, ...more });
  /** The ids in a list, those of deleted headers in brackets, or else the error's code. */
  const list = async (more, path) => idsIn(await ask("ListIdentifiers", { metadataPrefix: "stored", ...more }, path));
  const record = (id, metadataPrefix) => ask("GetRecord", { identifier: `oai:authority-graph:${id}`, metadataPrefix });
  return { ask, list, record, send };
}

function idsIn(reply) {
  const ids = reply.all("header").map((header) => {
    const id = header.texts("identifier")[0].replace("oai:authority-graph:", "");
    return header.attributes.status === "deleted" ? `(${id})` : id;
  });
  return errorIn(reply) ?? ids;
}

function errorIn(reply) {
  return reply.all("error")[0]?.attributes.code;
}

/** Sets the clock of this process forward to a time, from which it goes on. */
function at(time) {
  vi.useFakeTimers({ toFake: ["Date"], now: new Date(time), shouldAdvanceTime: true });
  onTestFinished(() => vi.useRealTimers());
}

async function remove(catalogue, id) {
  return edit(catalogue, "deleteAuthority", await catalogue.authority(id, "id version"));
}

aboveStore("each verb answers, and each fault has its code", async () => {
  const catalogue = await library(
    body("1", "Acme <&>", "410 02$aAC", "010 ##$a0000000121032683"),
    authority("t", "250 ##$aTopic"),
    book("b"),
  );
  const { ask, record, send } = repository(catalogue, {
    publicUrl: new URL("https://example.org/names"),
    adminEmail: "names@example.org",
  });
  const identified = await ask("Identify");
  expect(Object.fromEntries(identified.all("Identify")[0].children.map(({ local, text }) => [local, text]))).toEqual({
    repositoryName: "Authority records at example.org",
    baseURL: "https://example.org/names/oai",
    protocolVersion: "2.0",
    adminEmail: "names@example.org",
    earliestDatestamp: (await record("1", "stored")).texts("datestamp")[0],
    deletedRecord: "persistent",
    granularity: "YYYY-MM-DDThh:mm:ssZ",
  });
  expect((await ask("ListMetadataFormats")).texts("metadataPrefix")).toEqual(["oai_dc", "stored", "marc21", "unimarc"]);
  expect((await ask("ListMetadataFormats", { identifier: "oai:authority-graph:t" })).texts("metadataPrefix")).toEqual([
    "oai_dc",
    "stored",
  ]);
  const [dc] = (await record("1", "oai_dc")).all("dc");
  expect(dc.children.map(({ name, text }) => `${name} ${text}`)).toEqual([
    "dc:title Acme <&>",
    "dc:title AC",
    "dc:type Corporate body",
    "dc:identifier https://example.org/names/authority/1",
    "dc:identifier https://isni.org/isni/0000000121032683",
  ]);
  expect((await record("1", "marc21")).fields).toContain("110 2#$aAcme <&>");
  expect(
    idsIn(await send("/oai", { method: "POST", body: "verb=ListRecords&metadataPrefix=unimarc&set=&from=" })),
  ).toEqual(["1"]);

  const lists = "verb=ListRecords&metadataPrefix=stored";
  const faults = {
    badVerb: ["", "verb=constructor", "verb=Identify&verb=Identify"],
    badArgument: [
      "verb=Identify&set=a",
      "verb=ListRecords",
      "verb=GetRecord&identifier=&metadataPrefix=stored",
      "verb=GetRecord&identifier=%ff&metadataPrefix=stored",
      ...["metadataPrefix=stored", "resumptionToken=a", "set=<a>", "from=2026-02-30", "until=2026-01-01T00:00Z"].map(
        (more) => `${lists}&${more}`,
      ),
      `${lists}&from=2026-01-01&until=2027-01-01T00:00:00Z`,
      `${lists}&from=2026-01-02&until=2026-01-01`,
    ],
    badResumptionToken: ["verb=ListSets&resumptionToken=a", "verb=ListRecords&resumptionToken=%22<"],
    cannotDisseminateFormat: [
      "verb=ListRecords&metadataPrefix=mods",
      "verb=GetRecord&identifier=oai:authority-graph:t&metadataPrefix=marc21",
    ],
    idDoesNotExist: ["1", "oai:authority-graph:b", "oai:authority-graph:%25", "%00"].map(
      (id) => `verb=ListMetadataFormats&identifier=${id}`,
    ),
    noRecordsMatch: [`${lists}&set=other`, `${lists}&until=2000-01-01`],
  };
  for (const [code, forms] of Object.entries(faults))
    for (const form of forms) {
      const reply = await send(`/oai?${form}`);
      const isEchoed = "verb" in reply.all("request")[0].attributes;
      expect([form, reply.status, errorIn(reply), isEchoed]).toEqual([
        form,
        200,
        code,
        !/^bad(?:Verb|Argument)/.test(code),
      ]);
    }
});

aboveStore("a list is chosen by set and by time, with both bounds included", async () => {
  at("2040-03-01T10:00:00.500Z");
  const catalogue = await library(body("1", "Acme"), authority("2", "200 #1$aNovak$bAna"));
  at("2040-03-02T23:59:59.200Z");
  await catalogue.import(body("1 a/b", "Beta") + marc21.deleted("9", "682 ##$01"), { source: "čas" });
  const { list, ask } = repository(catalogue);
  const [third, stub] = ["%C4%8Das:1%20a%2Fb", "%C4%8Das:9"];
  const sets = {};
  for (const set of (await ask("ListSets")).texts("setSpec")) sets[set] = await list({ set });
  expect(sets).toEqual({
    source: ["1", "2", third, stub],
    "source:_none": ["1", "2"],
    "source:~C4~8Das": [third, stub],
    type: ["1", "2", third, stub],
    "type:corporate-body": ["1", third, stub],
    "type:person": ["2", stub],
    ...Object.fromEntries(["family", "place", "other"].map((type) => [`type:${type}`, [stub]])),
  });
  expect(
    idsIn(await ask("GetRecord", { identifier: `oai:authority-graph:${third}`, metadataPrefix: "marc21" })),
  ).toEqual([third]);
  expect(await list({ from: "2040-03-01T10:00:00Z", until: "2040-03-01T10:00:00Z" })).toEqual(["1", "2"]);
  expect(await list({ from: "2040-03-02", until: "2040-03-02" })).toEqual([third, stub]);
  expect(await list({ from: "2040-03-01T10:00:01Z", until: "2040-03-02T23:59:58Z" })).toBe("noRecordsMatch");
});

test("a token outlasts its server and misses no record that changes, and the unpaged address has none", async () => {
  const ids = Array.from({ length: 503 }, (_, n) => String(1_000 + n));
  const catalogue = await library(
    ...ids.map((id, n) => (n < 500 ? body(id, `Mill ${id}`) : authority(id, `215 ##$aTown ${id}`))),
  );
  const first = await repository(catalogue).ask("ListRecords", { metadataPrefix: "marc21" });
  const [resumptionToken] = first.texts("resumptionToken");
  expect(idsIn(first)).toEqual(ids.slice(0, 500));
  const { ask, list } = repository(catalogue);
  expect(
    (await ask("ListIdentifiers", { metadataPrefix: "stored", set: "type:corporate-body" })).all("resumptionToken"),
  ).toEqual([]);
  const whole = await ask("ListRecords", { metadataPrefix: "marcxml" }, "/oai/unpaged/unimarc");
  expect([idsIn(whole), whole.all("resumptionToken")]).toEqual([ids, []]);
  expect(whole.fields).toContain("215 ##$aTown 1502");

  await rename(catalogue, "1003", heading("Renamed Mill"));
  await remove(catalogue, "1501");
  for (const _ of ["asked", "asked again"]) {
    const last = await ask("ListRecords", { resumptionToken });
    expect([idsIn(last), last.texts("resumptionToken")]).toEqual([["1500", "1502", "1003", "(1501)"], [""]]);
    expect(last.fields).toContain("110 2#$aRenamed Mill");
  }
  expect(errorIn(await ask("ListRecords", { resumptionToken: resumptionToken.slice(0, -4) }))).toBe(
    "badResumptionToken",
  );
  const other = await libraryAt(tempPath("other.db"));
  await other.import(body("1", "Acme"));
  expect(errorIn(await repository(other).ask("ListRecords", { resumptionToken }))).toBe("badResumptionToken");
  expect(await list({ set: "type:place" })).toEqual(["1500", "1502", "(1501)"]);
});

test("the date of a reply is no later than a commit that is under way", async () => {
  at("2040-03-01T10:00:00Z");
  const catalogue = await library(body("1", "Acme"));
  const { ask } = repository(catalogue);
  const date = async () => (await ask("Identify")).texts("responseDate")[0];
  at("2040-03-01T10:30:00Z");
  let end = null;
  const writing = catalogue.store.write(() => new Promise((resolve) => (end = resolve)));
  while (!end) await sleep(5);
  expect(await date()).toMatch(/^2040-03-01T10:00:/);
  end();
  await writing;
  await expect.poll(date, { timeout: 20_000 }).toMatch(/^2040-03-01T10:3/);
});

test("a merged record goes under its survivor's heading, and again when that changes", async () => {
  const catalogue = await library(body("1", "Old Mill"), body("2", "Mill"), body("3", "New Mill"), body("4", "Other"));
  const { list, record } = repository(catalogue);
  const names = async (id, prefix) =>
    (await record(id, prefix)).fields.filter((field) => /^(?:[124]10|682|835|001 ##)/.test(field));
  await merge(catalogue, "1", "2");
  expect(await names("1", "marc21")).toEqual(["110 2#$aMill", "410 2#$aOld Mill", "682 ##$iUse instead:$02"]);
  expect(await names("1", "unimarc")).toEqual(["210 02$aMill", "410 02$aOld Mill", "835 ##$32"]);
  expect(await names("1", "stored")).toEqual(["001 ##$ad$bx$x2", "210 02$aOld Mill"]);

  await merge(catalogue, "2", "3");
  at("2040-01-01T00:00:00Z");
  await rename(catalogue, "3", heading("Newest Mill"));
  expect(await list({ metadataPrefix: "marc21" })).toEqual(["4", "1", "2", "3"]);
  expect(await list({ metadataPrefix: "marc21", from: "2040-01-01" })).toEqual(["3", "1", "2"]);
  expect(await list({ from: "2040-01-01" })).toEqual(["3"]);
  expect((await names("1", "marc21"))[0]).toBe("110 2#$aNewest Mill");
  expect((await record("1", "marc21")).texts("datestamp")[0]).toMatch(/^2040/);

  at("2041-01-01T00:00:00Z");
  await catalogue.import(deleted("3", "Newest Mill"));
  expect(await list({ metadataPrefix: "marc21", from: "2041-01-01" })).toEqual(["(3)", "1", "2"]);
});

aboveStore(
  "only a record that nothing replaces goes as deleted, and none goes to a library without a heading",
  async () => {
    const catalogue = await library(
      marc21.authority("live", "003 XX", "110 2#$6880-01$aMill", "880 2#$6110-01$aМлин", "035 ##$z(XX)cancelled"),
      marc21.deleted("stub", "682 ##$0live"),
      marc21.deleted("stub-of-absent", "682 ##$0absent"),
      marc21.deleted("paired", "110 2#$6880-01$aOld", "880 2#$6110-01$aСтари", "682 ##$0live"),
      marc21.authority("cancelled", "003 XX", "110 2#$aCancelled").replace("00000nz", "00000dz"),
      deleted("of-absent", "Of Absent", "absent"),
      split("split", "Split", "live, absent"),
      deleted("into-split", "Into Split", "split"),
      deleted("gone", "Gone"),
      mrk("000 ##$xreference", "001 ##$an$by", "210 02$aSee others"),
    );
    const created = await edit(catalogue, "createCorporateBody", {
      input: { heading: heading("Undone"), dialect: "COMARC" },
    });
    await edit(catalogue, "undo", { change: created.id });
    const { ask, list } = repository(catalogue);
    const records = (await ask("ListRecords", { metadataPrefix: "marc21" })).all("record");
    const names = (record) => record.fields.filter((field) => /^(?:[14]10|880|682)/.test(field)).join(" ");
    const pointer = (number) => `682 ##$iUse instead:$0${number}`;
    expect(Object.fromEntries(records.map((record) => [idsIn(record)[0], names(record)]))).toEqual({
      live: "110 2#$6880-01$aMill 880 2#$6110-01$aМлин",
      stub: "110 2#$6880-01$aMill 682 ##$0live 880 2#$6110-01$aМлин",
      paired: "110 2#$6880-02$aMill 410 2#$aOld 410 2#$aСтари 682 ##$0live 880 2#$6110-02$aМлин",
      cancelled: `110 2#$6880-01$aMill 410 2#$aCancelled ${pointer("(XX)live")} 880 2#$6110-01$aМлин`,
      "of-absent": `110 2#$aOf Absent ${pointer("absent")}`,
      split: `110 2#$aSplit ${pointer("live$0absent")}`,
      "into-split": `110 2#$aInto Split ${pointer("split")}`,
      "(gone)": "",
      [`(${created.authority.id})`]: "",
    });
    expect(await list()).toEqual(expect.arrayContaining(["stub-of-absent", "reference", "(gone)"]));
  },
);

test("harvest mirrors a store through a merge, a deletion and an undo", async () => {
  const catalogue = await library(
    body("1", "Old Mill", "410 02$aOM"),
    body("2", "Mill"),
    body("3", "Forge"),
    body("4", "Guild", "510 02$31$aOld Mill"),
    marc21.authority("n 5", "100 1#$aNovak, Ana"),
    unimarc.authority("6", "215 ##$aZenda"),
  );
  await catalogue.import(body("7", "Twin") + body("7", "Other Twin"));
  const { url } = await serve(catalogue.location);
  const mirror = await libraryAt(tempPath("mirror.db"));
  const inUse = async (one) => unstamped(await one.export()).replace(/^=035 .*authority-graph.*\n/m, "");
  const harvested = async () => {
    expect(await mirror.cli(["harvest", `${url}/oai`])).toMatchObject({
      code: 0,
      stdout: expect.stringContaining("0 rejected"),
    });
    return inUse(mirror);
  };
  expect(await harvested()).toBe(await inUse(catalogue));
  const merged = await merge(catalogue, "1", "2");
  const removed = await remove(catalogue, "3");
  expect(await harvested()).toBe(await inUse(catalogue));
  expect((await mirror.resolve("OM")).match.id).toBe("2");

  for (const { id } of [merged, removed]) await edit(catalogue, "undo", { change: id });
  const created = await edit(catalogue, "createCorporateBody", {
    input: { heading: heading("New"), dialect: "COMARC" },
  });
  expect(await harvested()).toBe(await inUse(catalogue));
  expect((await mirror.resolve("OM")).match.id).toBe("1");
  await edit(catalogue, "undo", { change: created.id });
  await harvested();
  expect(await mirror.authority(created.authority.id, "status")).toEqual({ status: "DELETED" });
  await mirror.expectSound();
});

test("a mirror of one source hears of an undo that empties it", async () => {
  const catalogue = await library(body("1", "Acme"));
  const { stdout } = await catalogue.cli(["import", tempFile("a.mrk", body("2", "Beta")), "--source", "nat", "--json"]);
  const { url } = await serve(catalogue.location);
  const mirror = await libraryAt(tempPath("mirror.db"));
  const harvested = async () => {
    expect(await mirror.cli(["harvest", `${url}/oai`, "--set", "source:nat"])).toMatchObject({ code: 0 });
    return (await mirror.resolve("Beta")).outcome;
  };
  expect(await harvested()).toBe("MATCHED");
  await edit(catalogue, "undo", { change: JSON.parse(stdout).changes[0].id });
  expect(await harvested()).toBe("NOT_FOUND");
});
