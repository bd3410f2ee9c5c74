import { readFileSync } from "node:fs";
import { expect } from "vitest";
import { mrkWriter } from "../../src/marc/syntaxes/mrk.ts";
import { exportAll, refresh } from "../support/edits.ts";
import { tempFile, tempPath } from "../support/files.ts";
import { library, test } from "../support/library.ts";
import { readAll } from "../support/marc.ts";
import { body, book, deleted, marc21, unimarc } from "../support/records.ts";
import { repository } from "../support/repository.ts";

const retired = (record) => record.replace(/^(=LDR {2}.{5})./, "$1d");

const DIALECTS = {
  COMARC: { body, merged: deleted, book, cite: (id, name) => `712 02${id ? `$3${id}` : ""}$a${name}`, flags: [] },
  UNIMARC: {
    body: (id, name) => unimarc.authority(id, `210 02$a${name}`),
    merged: (id, name, into) => retired(unimarc.authority(id, `210 02$a${name}`, `835 ##$3${into}`)),
    book: unimarc.book,
    cite: (id, name) => `712 02${id ? `$3${id}` : ""}$a${name}`,
    flags: [],
  },
  "MARC 21 from Koha": {
    body: (id, name) => marc21.authority(id, "003 XX", `110 2#$a${name}`),
    merged: (id, name, into) => retired(marc21.authority(id, "003 XX", `110 2#$a${name}`, `682 ##$0(XX)${into}`)),
    book: (id, ...fields) =>
      marc21.book("other", ...fields, `999 ##$c${id}$d${id}`).replace("Book other", `Book ${id}`),
    cite: (id, name) => `710 2#$a${name}${id ? `$0(XX)${id}` : ""}`,
    flags: ["--id-from", "999c"],
  },
};

for (const [name, dialect] of Object.entries(DIALECTS)) {
  test(`three months in ${name}: nothing is missed, and nothing goes back twice`, async () => {
    const { body, merged, book, cite, flags } = dialect;
    const [catalogue, national] = [await library(), await repository()];
    const run = async (...words) => expect(await catalogue.cli(words)).toMatchObject({ code: 0, stderr: "" });
    const publish = (id, record) => national.put(`oai:nat:${id}`, record);
    /** The library's own system. */
    const system = new Map();
    const catalogued = (id, ...fields) => system.set(String(id), book(id, ...fields));
    const takeIn = () =>
      run(
        "import",
        tempFile("all.mrk", [...system.values()].join("\n")),
        "--authority-source",
        "nat",
        "--keep-edits",
        ...flags,
      );

    /** Gives the ids of the records that went back, and loads them unless the library forgets to. */
    let lastExport = null;
    async function month({ loads = true } = {}) {
      national.passDays(1);
      await run("harvest", national.url, "--source", "nat");
      const before = await exportAll(catalogue);
      const { change } = await refresh(catalogue);
      if (change) {
        await run("undo", change);
        expect(await exportAll(catalogue)).toBe(before);
        await refresh(catalogue);
      }
      expect((await refresh(catalogue)).change).toBeUndefined();

      const exported = async (...selection) => {
        const path = tempPath("changed.mrc");
        await run("export", "--kind", "bibliographic", "--format", "iso2709", "--output", path, ...selection);
        const bytes = readFileSync(path);
        const texts = bytes.length > 0 ? (await readAll(bytes)).map(({ record }) => mrkWriter.write(record)) : [];
        return new Map(texts.map((text) => [/Book (\d+)/.exec(text)[1], text]));
      };
      const [sent, since] = [await exported("--edited"), lastExport && (await exported("--since", lastExport))];
      lastExport = new Date(Date.parse((await catalogue.store.state()).changedAt) + 1).toISOString();
      if (loads) for (const [id, text] of sent) system.set(id, text);
      national.passDays(29);
      return { sent: [...sent.keys()], since: since && [...since.keys()] };
    }

    for (const [id, heading] of ["Acme", "Birch Club", "Cedar Club", "Dune Trust", "Elm Trust"].entries())
      await publish(id + 1, body(id + 1, heading));
    for (const [id, heading] of ["Acme", "Birch Club", "Cedar Club", "Dune Trust"].entries())
      catalogued(id + 11, cite(id + 1, heading));
    catalogued(15, cite(null, "Elm Trust"));
    await takeIn();
    expect((await month()).sent).toEqual([]);

    await publish(1, body(1, "Acme Works"));
    await publish(5, body(5, "Elm Tree Trust"));
    expect(await month()).toEqual({ sent: ["11", "15"], since: ["11", "15"] });
    system.set("11", system.get("11").replace("Book 11", "Book 11, second edition"));
    catalogued(16, cite(1, "Acme"));
    await takeIn();

    await publish(2, merged(2, "Birch Club", "3"));
    await publish(4, null);
    expect(await month({ loads: false })).toEqual({ sent: ["12", "16"], since: ["11", "12", "16"] });
    system.set("12", system.get("12").replace("Book 12", "Book 12, with a note"));
    await takeIn();

    await publish(3, body(3, "Cedar and Birch Club"));
    expect((await month()).sent).toEqual(["12", "13", "16"]);
    await takeIn();
    expect(await month()).toEqual({ sent: [], since: [] });

    const fields = [...system.values()].map((text) =>
      /^=71.*/m.exec(text)[0].slice(1).replace("  ", " ").replace("\\", "#"),
    );
    expect(fields).toEqual([
      cite(1, "Acme Works"),
      cite(3, "Cedar and Birch Club"),
      cite(3, "Cedar and Birch Club"),
      cite(4, "Dune Trust"),
      cite(null, "Elm Tree Trust"),
      cite(1, "Acme Works"),
    ]);
    expect([system.get("11"), system.get("12")].join()).toMatch(/second edition.*with a note/s);
    await catalogue.expectSound();
  });
}
