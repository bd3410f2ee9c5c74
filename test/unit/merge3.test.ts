import { expect, test } from "vitest";
import { mrkLine } from "../../src/marc/syntaxes/mrk.ts";
import { clashLine, merge3 } from "../../src/merge/merge3.ts";
import { readAll } from "../support/marc.ts";
import { marc21 } from "../support/records.ts";

const SOURCES = ["670 ##$aAnnual report$bp. 1", "670 ##$aWeb site$bhome page"];
const PAIR = ["410 2#$6880-01$aAkme", "880 2#$6410-01$aАкме"];

test.each([
  [
    "each adds a field",
    ["110 2#$aAcme"],
    ["110 2#$aAcme", "670 ##$aOurs"],
    ["110 2#$aAcme", "410 2#$aTheirs"],
    ["110 2#$aAcme", "410 2#$aTheirs", "670 ##$aOurs"],
    [],
  ],
  [
    "each changes another",
    ["110 2#$aAcme", "667 ##$aOld"],
    ["110 2#$aOurs", "667 ##$aOld"],
    ["110 2#$aAcme", "667 ##$aNew"],
    ["110 2#$aOurs", "667 ##$aNew"],
    [],
  ],
  ["both do the same", ["110 2#$aAcme", "410 2#$aX"], ["110 2#$aBeta"], ["110 2#$aBeta"], ["110 2#$aBeta"], []],
  ["both change one", ["110 2#$aAcme"], ["110 2#$aOurs"], ["111 2#$aAcme"], ["111 2#$aAcme"], ["110 2#$aOurs"]],
  [
    "we remove what they change",
    ["410 2#$aOld Acme"],
    [],
    ["410 2#$aOld Acme Works"],
    ["410 2#$aOld Acme Works"],
    ["− 410 2#$aOld Acme"],
  ],
  ["they remove what we reword", ["410 2#$aOld Acme"], ["410 2#$aOlde Acme"], [], [], ["410 2#$aOlde Acme"]],
  [
    "we remove what they change, and correct its neighbour",
    SOURCES,
    ["670 ##$aWeb site$bour page"],
    ["670 ##$aAnnual report$bp. 2", SOURCES[1]],
    ["670 ##$aAnnual report$bp. 2", "670 ##$aWeb site$bour page"],
    [`− ${SOURCES[0]}`],
  ],
  [
    "we add one, and both change another",
    ["670 ##$aReport"],
    ["670 ##$aNew", "670 ##$aReport$bours"],
    ["670 ##$aReport$btheirs"],
    ["670 ##$aReport$btheirs", "670 ##$aNew"],
    ["670 ##$aReport$bours"],
  ],
  [
    "we remove a pair, and they reword its 880",
    PAIR,
    [],
    [PAIR[0], "880 2#$6410-01$aАкмэ"],
    [PAIR[0], "880 2#$6410-01$aАкмэ"],
    PAIR.map((field) => `− ${field}`),
  ],
  ["each sets another code", ["008 nnn"], ["008 ann"], ["008 nnb"], ["008 anb"], []],
  ["both set one code", ["008 nnn"], ["008 ann"], ["008 bnn"], ["008 bnn"], ["008 ann"]],
])("two edits of a record are put together where %s", async (_, base, ours, theirs, both, clashes) => {
  const versions = await Promise.all([base, ours, theirs].map((fields) => readAll(marc21.authority("1", ...fields))));
  const { record, conflicts } = merge3(...versions.map(([read]) => read.record), {
    dialect: "MARC21",
    kind: "AUTHORITY",
  });
  const plain = (line) => line.replace(/=(\d{3}) /, "$1").replaceAll("\\", "#");
  expect([record.fields.slice(1).map(mrkLine).map(plain), conflicts.map(clashLine).map(plain)]).toEqual([
    both,
    clashes,
  ]);
});
