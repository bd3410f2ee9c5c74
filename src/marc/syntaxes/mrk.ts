import { say } from "../../messages/message.ts";
import { excerpt } from "../problem.ts";
import { type Field, isDataField, type MarcRecord } from "../record.ts";
import { isControlContent, type RecordBuilder, toSubfield } from "../record-builder.ts";
import { LineSplitter } from "./line-splitter.ts";
import { fromMnemonics, toMnemonics } from "./mnemonics.ts";
import type { SyntaxReader, SyntaxWriter } from "./syntax.ts";

const FIELD = /^[ \t]*=(\S*)(?: {1,2}|\t|$)(.*)$/s;

/** MarcEdit's mnemonic text. */
export const mrkReader: SyntaxReader = {
  extension: "mrk",
  frameSeparator: "\n\n",
  recognises: (head) => /^[ \t]*=(?:LDR|\d{3})[ \t]/m.test(head),
  splitter: () => new LineSplitter([/^[ \t]*=LDR/, /^[ \t]*=000/]),
  parse(bytes, decode, record) {
    for (const line of decode(bytes).split("\n")) {
      const [, tag, content = ""] = FIELD.exec(line) ?? [];
      if (tag === undefined) record.reject(null, say("mrk-no-field", { line: excerpt(line) }));
      else parseField(tag, content, record);
    }
  },
};

function parseField(tag: string, content: string, record: RecordBuilder): void {
  const [head = "", ...parts] = content.split("$");
  const indicators = readCoded(head);
  if (tag === "LDR" || (tag === "000" && parts.length === 0 && /^[\d\\ ]{5}[a-z]/.test(content))) {
    record.setLeader(readCoded(content));
  } else if (!isControlContent(tag, indicators, parts.length > 0)) {
    const subfields = parts.filter(Boolean).map((part) => toSubfield(fromMnemonics(part)));
    if (parts.includes("")) record.reject(tag, say("mrk-bare-dollar", { mnemonic: "{dollar}" }));
    record.addDelimitedField(tag, indicators, subfields);
  } else {
    record.addControlField(tag, readCoded(content));
  }
}

// A backslash is a blank in the leader, in control fields and in indicators.
function readCoded(text: string): string {
  return fromMnemonics(text.replaceAll("\\", " "));
}

function writeCoded(text: string): string {
  return toMnemonics(text).replaceAll(" ", "\\");
}

export const mrkWriter: SyntaxWriter = { opening: "", separator: "\n", closing: "", write: writeRecord };

function writeRecord({ leader, fields }: MarcRecord): string {
  const leaderLine = leader === null ? "" : `=LDR  ${writeCoded(leader)}\n`;
  return leaderLine + fields.map((field) => `${mrkLine(field)}\n`).join("");
}

export function mrkLine(field: Field): string {
  return `=${field.tag}  ${writeContent(field)}`;
}

function writeContent(field: Field): string {
  if (!isDataField(field)) return writeCoded(field.value);
  const subfields = field.subfields.map(({ code, value }) => `$${toMnemonics(code + value)}`);
  return writeCoded(field.ind1 + field.ind2) + subfields.join("");
}
