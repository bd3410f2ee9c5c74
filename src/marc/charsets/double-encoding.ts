// UTF-8 that was read in a code page and written as UTF-8 again: `Société` has become `SociÃ©tÃ©`.

import { isUtf8 } from "node:buffer";
import iconv from "iconv-lite";
import { say } from "../../messages/message.ts";
import { excerpt, type Problem } from "../problem.ts";
import { isDataField, type MarcRecord } from "../record.ts";

// What the first byte of a common letter looks like in those code pages, and then what a later byte does.
const SUSPECT =
  /[Â-ÅÌÎ-ÑØ×á-éĂĹĐŃ][\u0080-\u00bfŒœŠšŸŽžƒˆ˜ˇ˘˛˝\u2013-\u203a€™ĄąŁłĽľŚśŞşŤťŹ-ż]|(?:[РС][\u0080-\u00bfЁ-Џё-џҐґ\u2013-\u203a€№™]){2}/;
const CODE_PAGES = ["windows-1252", "windows-1250", "windows-1251"];
// Two letters of Czech or Slovak can be valid UTF-8 by chance, but then for a rare character.
const LIKELY =
  /^[ -\u017f\u0218-\u021b\u02b9-\u036f\u0386-\u03ce\u0400-\u045f\u05d0-\u05ea\u0621-\u064a\u1e00-\u1eff\u2010-\u203a€\u3000-\u9fff]*$/;

/** One warning for the record, at its first such field. `text` is all of the record, to rule most out at a glance. */
export function doubleEncoding({ fields }: MarcRecord, text: string): Problem[] {
  if (!SUSPECT.test(text)) return [];
  for (const field of fields) {
    for (const word of isDataField(field) ? field.subfields.map(({ value }) => value) : []) {
      const meant = SUSPECT.test(word) && CODE_PAGES.map((page) => decodedTwice(word, page)).find(Boolean);
      if (!meant) continue;
      const message = say("doubly-encoded", { word: excerpt(word), meant: excerpt(meant) });
      return [{ kind: "doubly-encoded", field: field.tag, message }];
    }
  }
  return [];
}

function decodedTwice(text: string, codePage: string): string | null {
  // A code page has gaps, through which control characters pass as their own bytes.
  const bytes = Buffer.from(
    [...text].map((letter) => (letter < "\u00a0" ? letter.charCodeAt(0) : (iconv.encode(letter, codePage)[0] ?? 0))),
  );
  const isWhole = [...text].every((letter, index) => letter === "?" || bytes[index] !== 0x3f);
  return isWhole && isUtf8(bytes) && LIKELY.test(bytes.toString()) ? bytes.toString() : null;
}
