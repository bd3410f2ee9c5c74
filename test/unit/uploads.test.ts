import { Readable } from "node:stream";
import { buffer } from "node:stream/consumers";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { recognise } from "../../src/import/recognise.ts";
import { inputFile } from "../../src/io/files.ts";
import { checkUnzippedSize, withinLimit } from "../../src/jobs/upload-limit.ts";
import { xlsx, zip } from "../support/archives.ts";
import { tempFile } from "../support/files.ts";
import { body, marc21 } from "../support/records.ts";

const inPieces = (bytes) => Readable.from([bytes.subarray(0, 1), bytes.subarray(1, 20), bytes.subarray(20)]);

test("an upload's limit holds for its bytes, and for what they unpack to", async () => {
  const text = (size) => Buffer.alloc(size, "a");
  const damaged = gzipSync(text(500)).fill(7, 12);
  for (const bytes of [text(1_000), gzipSync(text(1_000)), damaged])
    expect(await buffer(withinLimit(inPieces(bytes), 1_000))).toEqual(bytes);
  const inParts = Buffer.concat([gzipSync(text(600)), gzipSync(text(600))]);
  for (const bytes of [text(1_001), gzipSync(text(1_001)), gzipSync(text(900_000)), inParts])
    await expect(buffer(withinLimit(inPieces(bytes), 1_000))).rejects.toThrow("1,000 bytes at most");
});

test("the limit holds for all the files of an archive or a workbook together, also where they are gzipped", async () => {
  const check = async (archive) => checkUnzippedSize(inputFile(tempFile("file", await archive)), 10_000);
  const text = "a".repeat(6_000);
  await expect(check(zip({ a: text }))).resolves.toBeUndefined();
  for (const archive of [
    zip({ a: text, b: text }),
    zip({ a: gzipSync(text), b: gzipSync(text) }),
    xlsx({ A: [[text, text]] }),
  ])
    await expect(check(archive)).rejects.toThrow("10,000 bytes at most");
});

test("a file is recognised by its first records, and a long one's are estimated", async () => {
  const of = (content) => recognise(inputFile(tempFile("file", content)), {});
  expect(await of(body("1", "Acme") + marc21.book("b", "999 ##$c7"))).toMatchObject({
    syntax: "mrk",
    records: 2,
    isEstimate: false,
    idFrom: "999c",
    contents: [
      { kind: "AUTHORITY", dialect: "COMARC", examples: ["Acme"] },
      { kind: "BIBLIOGRAPHIC", dialect: "MARC21", examples: ["Book b"] },
    ],
    readings: [],
  });
  const { records, isEstimate } = await of(
    gzipSync(Array.from({ length: 2_000 }, (_, n) => body(1_000 + n, "Acme")).join("")),
  );
  expect([Math.round(records / 200), isEstimate]).toEqual([10, true]);
  expect(await of("Name\nAcme\n")).toMatchObject({ syntax: null, fault: { code: "file-not-marc" }, readings: [] });
  const archive = await zip({ "notes.txt": "Ours", a: body("1", "Acme"), b: body("2", "Beta") });
  expect(await of(archive)).toMatchObject({ syntax: "mrk", records: 2, fault: null });
  expect((await of("")).fault.code).toBe("file-empty");
});
