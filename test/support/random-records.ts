import fc from "fast-check";
import { book, fixedData, marc21, mrk } from "./records.ts";

// Few ids and names, so that records keep colliding, looping and replacing each other.
const id = fc.constantFrom("1", "2", "3", "4", "5", "6");
const name = fc.constantFrom(
  "Acme",
  "ACME.",
  "Beta",
  "AB",
  "≠The ≠Beta",
  "Acme$bBoard",
  "Acme$bBoard$bUnit",
  "Beta$bBoard",
);
const number = fc.oneof(
  fc.constant(""),
  id.map((value) => `$3${value}`),
);
const status = fc.oneof(
  { weight: 3, arbitrary: fc.constant("$an$bx") },
  { weight: 2, arbitrary: id.map((target) => `$ad$bx$x${target}`) },
  { weight: 1, arbitrary: fc.constantFrom("$ar$bx$x1 2", "$ad$bx", "$an$by") },
);
const field = (start, ...parts) => fc.tuple(start, ...parts).map((pieces) => pieces.join(""));
const named = name.map((value) => `$a${value}`);
const authorityField = fc.oneof(
  field(fc.constantFrom("410 02", "410 02$5d", "210 02", "710 02"), named),
  field(fc.constant("510 02"), number, fc.constantFrom("", "$5a", "$5b", "$5xxxq", "$5xxxp"), named),
);
const bookField = field(
  fc.constantFrom("712 02", "712 01", "912 02", "912 02$5d", "702 #1", "916 02"),
  number,
  named,
  fc.constantFrom("", "$601"),
);
export const record = fc.oneof(
  fc
    .tuple(
      id,
      status,
      field(fc.constantFrom("210 02", "210 01", "215 ##"), named),
      fc.array(authorityField, { maxLength: 3 }),
    )
    .map(([id, status, heading, rest]) => ({
      key: `a${id}`,
      text: mrk(`000 ##$x${id}`, `001 ##${status}`, heading, ...rest),
    })),
  fc
    .tuple(id, fc.array(bookField, { maxLength: 5 }))
    .map(([id, fields]) => ({ key: `b${id}`, text: book(id, ...fields) })),
);

const nearName = fc.constantFrom(
  "Ljubljanica Society",
  "The Ljubljanica Society",
  "Ljubljanca Society",
  "Acme",
  "Acme.$bBoard",
);
const uri = fc.oneof(
  fc.constant(""),
  id.map((value) => `$0m${value}`),
);
const evidence = fc.oneof(
  field(fc.constant("410 2#$a"), nearName),
  field(
    fc.constantFrom(
      "510 2#",
      "510 2#$wa",
      "510 2#$wb",
      "510 2#$wr$iComponent of merger:",
      "510 2#$wr$iHierarchical superior:",
    ),
    fc.constant("$a"),
    nearName,
    uri,
  ),
  field(fc.constantFrom("035 ##$zm", "682 ##$iReplaced by$0m"), id),
  fc.constantFrom(
    "024 7#$a0000000121032683$2isni",
    "024 7#$a000000012146438X$2isni",
    "046 ##$s1901",
    "046 ##$s1950",
    fixedData({ 32: "b" }),
  ),
);

/** With what tells duplicates from namesakes, and the ways in which a national file announces a merge. */
export const marc21Record = fc.oneof(
  fc
    .tuple(
      id,
      fc.constantFrom("authority", "authority", "authority", "deleted"),
      nearName,
      fc.array(evidence, { maxLength: 3 }),
    )
    .map(([id, state, heading, rest]) => ({
      key: `am${id}`,
      text: marc21[state](`m${id}`, `110 2#$a${heading}`, ...rest),
    })),
  fc
    .tuple(id, fc.array(field(fc.constantFrom("710 2#$a", "610 20$a", "700 1#$a"), nearName, uri), { maxLength: 3 }))
    .map(([id, fields]) => ({ key: `bm${id}`, text: marc21.book(`m${id}`, ...fields) })),
);
