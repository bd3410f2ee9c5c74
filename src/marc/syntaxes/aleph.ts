import { say } from "../../messages/message.ts";
import { excerpt } from "../problem.ts";
import { type RecordBuilder, toSubfield } from "../record-builder.ts";
import { LineSplitter } from "./line-splitter.ts";
import type { SyntaxReader } from "./syntax.ts";

// The system number, the tag, two indicators, a letter for the script, and the content.
const LINE = /^(\d{9}) (\w{3})(.)(.) [A-Z](?: (.*))?$/s;
// Aleph divides a long field between subfields with $$9^, and inside one with $$9^^, which repeats its code.
const CONTINUATION = /^\$\$9\^(\^\$\$.)?(?=\$\$|(?<=\^\^\$\$.))/s;
// The data fields with coded data. A record with an 008 is MARC 21, where 1XX is a heading.
const CODED = { marc21: /^010$/, others: /^(?:010|1\d\d)$/ };

interface Line {
  readonly tag: string;
  readonly indicators: string;
  content: string;
}

/** Aleph's sequential format: `000000001 1102  L $$aName`. A caret is a blank in coded data. */
export const alephReader: SyntaxReader = {
  extension: "seq",
  frameSeparator: "\n",
  recognises: (head) => /^\d{9} \w{3}.. [A-Z] /m.test(head),
  splitter: () => new LineSplitter([/^\d{9} LDR/], (line) => /^\d{9}(?= )/.exec(line)?.[0]),
  parse(bytes, decode, record) {
    const lines: Line[] = [];
    let systemNumber = "";
    for (const text of decode(bytes).split("\n")) {
      const [, number, tag = "", ind1 = "", ind2 = "", content = ""] = LINE.exec(text) ?? [];
      if (number === undefined) {
        record.reject(null, say("aleph-no-field", { line: excerpt(text) }));
        continue;
      }
      systemNumber = number;
      const [mark, inside] = CONTINUATION.exec(content) ?? [];
      const last = lines.at(-1);
      if (mark && last?.tag === tag)
        last.content = last.content.replace(/\^$/, "") + (inside ? " " : "") + content.slice(mark.length);
      else lines.push({ tag, indicators: ind1 + ind2, content });
    }
    // Aleph knows a record by its system number, and needs no 001.
    if (systemNumber && lines.every(({ tag }) => tag !== "001")) record.addControlField("001", systemNumber);
    const coded = lines.some(({ tag }) => tag === "008") ? CODED.marc21 : CODED.others;
    for (const line of lines) parseField(line, coded, record);
  },
};

function parseField({ tag, indicators, content }: Line, coded: RegExp, record: RecordBuilder): void {
  const blanked = (text: string): string => text.replaceAll("^", " ");
  const [head = "", ...parts] = content.split(/\$\$(?!\$)/);
  // FMT is no field of the record: it repeats the type that the leader gives.
  if (tag === "FMT") return;
  if (tag === "LDR") record.setLeader(blanked(content.replace(/(?<=.{24}) +$/, "")));
  else if (parts.length === 0 || (tag.startsWith("00") && head))
    record.addControlField(tag, tag.startsWith("00") ? blanked(content) : content);
  else {
    const subfields = parts.filter(Boolean).map((part) => toSubfield(coded.test(tag) ? blanked(part) : part));
    record.addDelimitedField(tag, indicators + head, subfields);
  }
}
