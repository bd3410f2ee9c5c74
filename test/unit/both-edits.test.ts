import { expect, test } from "vitest";
import { withBothEdits } from "../../src/web/forms/both-edits.ts";

const record = (text) =>
  `${text
    .split(" ")
    .map((field) => `=${field}`)
    .join("\n")}\n`;

test.each([
  ["each adds a field", "210a 410x", "210a 410x 810o", "210a 410x 410t", "210a 410x 410t 810o", []],
  ["each changes another", "005a 210a 300a", "005a 210o 300a", "005t 210a 300t", "005t 210o 300t", []],
  ["they remove one", "210a 410x 410y", "210o 410x 410y", "210a 410y", "210o 410y", []],
  ["both do the same", "210a 410x", "210b 810s", "210b 810s", "210b 810s", []],
  ["both change one", "210a 410x", "210o 410x", "210t 410x 510t", "210t 410x 510t", ["=210o"]],
  ["we remove what they change", "210a 410x", "210a", "210a 410t", "210a 410t", ["− =410x"]],
  ["they remove the one that we reword", "670$a1", "670$a2", "001", "001", ["=670$a2"]],
  [
    "we remove what they change, and correct its neighbour",
    "670$a1$b1 670$a2$b2",
    "670$a2$bo",
    "670$a1$bt 670$a2$b2",
    "670$a1$bt 670$a2$bo",
    ["− =670$a1$b1"],
  ],
  [
    "both change one, and they add another",
    "670$ax",
    "670$ax$bo",
    "670$an 670$ax$bt",
    "670$an 670$ax$bt",
    ["=670$ax$bo"],
  ],
  [
    "we add one, and both change another",
    "670$ax",
    "670$an 670$ax$bo",
    "670$ax$bt",
    "670$ax$bt 670$an",
    ["=670$ax$bo"],
  ],
])("two edits of a record are put together where %s", (_, base, ours, theirs, both, clashes) => {
  expect(withBothEdits(...[base, ours, theirs].map(record))).toEqual({ text: record(both), clashes });
});

test.for([
  ["a new tag", ["=110  2$aAcme Days"], ["=111  2$aAcme Days"], ["=110  2$aAcme Day"], ["=111  2$aAcme Days"]],
  [
    "a field that they removed",
    ["=001  1", "=410  2$aOld Acme"],
    ["=001  1", "=410  2$aOlde Acme"],
    ["=001  1"],
    ["=410  2$aOlde Acme"],
  ],
  [
    "the removal of a pair",
    ["=410  2$6880-01$aAkme", "=880  2$6410-01$aАкме"],
    [],
    ["=410  2$6880-01$aAkme", "=880  2$6410-01$aАкмэ"],
    ["− =410  2$6880-01$aAkme", "− =880  2$6410-01$aАкме"],
  ],
])("%s clashes with their edit, which stays whole", ([, base, ours, theirs, clashes]) => {
  const texts = [base, ours, theirs].map((lines) => `${lines.join("\n")}\n`);
  expect(withBothEdits(...texts)).toEqual({ text: texts[2], clashes });
});
