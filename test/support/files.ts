import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Readable } from "node:stream";
import { onTestFinished } from "vitest";

export const SEED = readdirSync("seed")
  .filter((name) => name.endsWith(".mrk"))
  .map((name) => readFileSync(`seed/${name}`, "utf8"))
  .join("\n");

/** A path in a folder that lasts as long as the test. */
export function tempPath(name) {
  const folder = mkdtempSync(join(tmpdir(), "authority-graph-test-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return join(folder, name);
}

export function tempFile(name, content) {
  const path = tempPath(name);
  writeFileSync(path, content);
  return path;
}

export function stream(content, chunkSize = 65_536) {
  const bytes = Buffer.from(content);
  const chunks = [];
  for (let at = 0; at < bytes.length; at += chunkSize) chunks.push(bytes.subarray(at, at + chunkSize));
  return Readable.from(chunks);
}
