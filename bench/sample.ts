import type { StoredRecord } from "../src/graph/model.ts";
import { parseRecord } from "../src/graph/parsed-record.ts";
import { Identifier } from "../src/import/identify.ts";
import { inputFile } from "../src/io/files.ts";
import { openMarc } from "../src/marc/read.ts";
import type { MarcRecord } from "../src/marc/record.ts";
import { seeded } from "./statistics.ts";

export interface Sample {
  readonly records: number;
  /** Each heading whole, and its entry element, which is what Zebra indexes. */
  readonly names: readonly { readonly id: string; readonly text: string; readonly entry: string }[];
  readonly books: readonly string[];
}

/** Draws up to `size` headings and books evenly from a file, and shows `each` every record on the way. */
export async function sampleFile(
  path: string,
  size: number,
  each: (id: string, record: MarcRecord) => void,
): Promise<Sample> {
  const random = seeded(size);
  const identifier = new Identifier({});
  const drawn = {
    AUTHORITY: { seen: 0, kept: [] as StoredRecord[] },
    BIBLIOGRAPHIC: { seen: 0, kept: [] as StoredRecord[] },
  };
  const { records } = await openMarc(path, inputFile(path).open(), {
    declaredCharset: (record) => identifier.declaredCharset(record),
  });
  for await (const some of records) {
    for (const read of some.filter(({ fault }) => !fault)) {
      const { stored, marc } = identifier.identifyRecord(read);
      each(stored.id, marc);
      const pool = drawn[stored.kind];
      const slot = pool.seen++ < size ? pool.kept.length : Math.floor(random() * pool.seen);
      // Copied, since a slice keeps the chunk that it was cut from in memory.
      if (slot < size) pool.kept[slot] = structuredClone({ ...stored, version: 1, revision: 0, changedAt: "" });
    }
  }
  const names = drawn.AUTHORITY.kept.flatMap((record) => {
    const parsed = parseRecord(record);
    const heading = parsed?.kind === "AUTHORITY" ? parsed.data.headings[0] : undefined;
    return heading ? [{ id: record.id, text: heading.text, entry: heading.parts[0]?.value ?? "" }] : [];
  });
  const books = drawn.BIBLIOGRAPHIC.kept.map(({ id }) => id);
  return { records: drawn.AUTHORITY.seen + drawn.BIBLIOGRAPHIC.seen, names, books };
}
