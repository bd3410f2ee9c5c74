import { say } from "../../messages/message.ts";
import { excerpt } from "../problem.ts";
import { type RecordBuilder, toSubfield } from "../record-builder.ts";
import { LineSplitter } from "./line-splitter.ts";
import { fromMnemonics } from "./mnemonics.ts";
import type { SyntaxReader } from "./syntax.ts";

const LEADER = /^\s*(?:(?:LDR|LEADER|LAB)\s(.*)|(\d{5}[a-z].{11,18}))$/is;
const FIELD = /^\s*(\d{3})(?:\s|(?=[\d#_\\]{2}\s*[$‡])|(?=[$‡]))(.*)$/s;
const BLANKS = /[#_\\⊔□␣\u00a0]/g;

/** What people type and paste, and what yaz-marcdump prints: `712 02 $aName $601`. */
export const lineFormReader: SyntaxReader = {
  extension: "txt",
  frameSeparator: "\n\n",
  recognises: (head) => /^[ \t]*\d{3}[^\n$]{0,12}(?:\$|\xe2\x80\xa1)[a-z0-9]/m.test(head) && !/^[ \t]*[<{]/.test(head),
  splitter: () => new LineSplitter([/^[ \t]*(?:(?:LDR|LEADER|LAB)\s|\d{5}[a-z])/i, /^[ \t]*000[^$]{0,8}\$/]),
  parse(bytes, decode, record) {
    // A line that begins with a subfield goes on with the field above it.
    for (const line of decode(bytes).split(/\n(?![ \t]*[$‡])/)) {
      const leader = LEADER.exec(line);
      const [, tag, content = ""] = FIELD.exec(line) ?? [];
      if (leader) record.setLeader((leader[1]?.trimStart() ?? leader[2] ?? "").replace(BLANKS, " "));
      else if (tag) parseField(tag, content, record);
      else record.reject(null, say("line-form-no-field", { line: excerpt(line) }));
    }
  },
};

function parseField(tag: string, content: string, record: RecordBuilder): void {
  // A $ before anything but a code is a dollar sign.
  const [head = "", ...parts] = content.split(content.includes("‡") ? /‡/ : /\$(?=[A-Za-z0-9])/);
  const marks = head.replace(/\s/g, "");
  if (tag.startsWith("00") && (parts.length === 0 || marks.length > 2)) {
    // Only fixed-length fields are written with marks for blanks: an id may well have a _ or a \ in it.
    const value = /^00[678]/.test(tag) ? content.replace(BLANKS, " ") : content;
    if (tag === "000") record.setLeader(content.trim().replace(BLANKS, " "));
    else record.addControlField(tag, fromMnemonics(value));
    return;
  }
  // Catalogues that display MARC 21 leave out the first $a.
  const [, indicators = head, implied] = (marks.length > 2 && /^([\d#_\\ ]{2})\s+(\S.*)$/s.exec(head)) || [];
  const written = marks.length === 2 ? marks : indicators.trimEnd().replace(/^\s+(?=\S{2}|\s\S$)/, "");
  const subfields = [...(implied ? [`a${implied}`] : []), ...parts].map(toSubfield);
  record.addDelimitedField(
    tag,
    written.replace(BLANKS, " ").padEnd(2),
    subfields.map(({ code, value }) => ({ code, value: fromMnemonics(value.trim()) })),
  );
}
