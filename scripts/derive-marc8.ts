// Writes tables/marc8.json by asking yaz-iconv for every code of every MARC-8 set.
// With --check, fails if the file is not what yaz-iconv gives.
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";

const TABLE = "tables/marc8.json";
const GRAPHICS = Array.from({ length: 94 }, (_, index) => String.fromCharCode(0x21 + index));
// East Asian codes use 0x20 as well, in the last byte.
const TRIPLES = GRAPHICS.flatMap((a) => GRAPHICS.flatMap((b) => [" ", ...GRAPHICS].map((c) => a + b + c)));

/** A code is followed by the letter x, after which a combining mark comes out and before which any other does. */
function ask(designation: string, codes: readonly string[]): Record<string, string> {
  // Sixteen bytes each, because yaz-iconv loses a character that straddles two of its buffers.
  const input = Buffer.from(codes.map((code) => `\x1b${designation}${code}\x1b(Bx`.padEnd(16, "~")).join(""), "latin1");
  const answers = execFileSync("yaz-iconv", ["-f", "marc8", "-t", "utf8"], { input, maxBuffer: 1e8 })
    .toString()
    .split(/~+/);
  if (answers.length !== codes.length + 1) throw new Error(`yaz-iconv lost its place in the set ${designation}.`);
  const pairs = codes.map((code, index) => [code, answers[index]?.replace("x", "") ?? ""]);
  return Object.fromEntries(pairs.filter(([, character]) => character?.trim() || character === "\u3000"));
}

// By the last byte of the escape sequence that selects the set.
const sets = [
  ...[..."ENQS234"].map((final) => [final, ask(`(${final}`, GRAPHICS)]),
  ...[..."gbp"].map((final) => [final, ask(final, GRAPHICS)]),
  ["1", ask("$1", TRIPLES)],
];
const text = `{\n${sets.map(([final, codes]) => `"${final}": ${JSON.stringify(codes)}`).join(",\n")}\n}\n`;
if (!process.argv.includes("--check")) writeFileSync(TABLE, text);
else if (readFileSync(TABLE, "utf8") !== text) throw new Error(`${TABLE} is not what yaz-iconv gives.`);
