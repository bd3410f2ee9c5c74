import { readdirSync, readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { tempFile } from "../support/files.ts";
import { libraryAt } from "../support/library.ts";

// Each was written by the release that brought its format: the demo's records, and then one merge.
const FOLDER = "test/sqlite/released";

test.each(readdirSync(FOLDER))("the store %s opens whole, and its last change can be undone", async (name) => {
  const catalogue = await libraryAt(tempFile("store.db", gunzipSync(readFileSync(`${FOLDER}/${name}`))));
  await catalogue.expectSound();
  expect((await catalogue.resolve("DUPPS")).outcome).toBe("MATCHED");
  expect((await catalogue.authority("150-1", "status")).status).toBe("DELETED");

  const { changes } = await catalogue.query("{ changes(first: 1) { nodes { id } } }");
  expect((await catalogue.cli(["undo", changes.nodes[0].id])).code).toBe(0);
  expect((await catalogue.authority("150-1", "status")).status).toBe("ESTABLISHED");
  await catalogue.expectSound();
});
