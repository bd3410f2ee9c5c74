// A deleted, merged or split record: its status, and the note of what replaces it.
import { type DataField, dataFields, type MarcRecord, subfieldValues } from "../../marc/record.ts";
import { USE_INSTEAD } from "../marc21/codes.ts";
import { dataField, insertField, setSubfield, withField, withStatus } from "../writing/fields.ts";
import type { Passage } from "./passage.ts";

interface Successor {
  readonly number: string | undefined;
  readonly heading: string | undefined;
}

/** `numbers` are those of the replacements that are given by number, in their order. */
export function withdrawn(passage: Passage, converted: MarcRecord, numbers: readonly string[]): MarcRecord {
  const { data, to } = passage;
  const left = [...numbers];
  const successors = data.replacements
    .filter(({ isOwnHeading }) => !isOwnHeading)
    .map(({ numbers: own, text }): Successor => ({ number: own.length > 0 ? left.shift() : undefined, heading: text }));
  const reason = reasonOf(passage);
  // A split may name its successors by heading alone, or not at all.
  const isSplit = data.status === "SPLIT" || successors.length > 1;

  if (to.name === "MARC21") {
    const status = isSplit ? "s" : successors.length > 0 ? "x" : "d";
    const named = successors.flatMap(({ number, heading }) => [["a", heading] as const, ["0", number] as const]);
    const note = dataField("682", "  ", ["i", reason || (successors.length > 0 ? USE_INSTEAD : null)], ...named);
    return withNotes({ ...converted, leader: withStatus(converted.leader ?? "", status) }, [note]);
  }
  // COMARC has the numbers in 001.
  const isComarc = to.name === "COMARC";
  const marked = to.editor.markDeleted(converted, isComarc ? numbers : []);
  const fields =
    isComarc && isSplit ? withField(marked.fields, "001", (label) => setSubfield(label, "a", "r")) : marked.fields;
  const notes = (successors.length > 0 ? successors : [null]).map((one, index) =>
    dataField(
      "835",
      "  ",
      ["3", isComarc ? null : one?.number],
      ["a", index === 0 && reason !== USE_INSTEAD ? reason : null],
      ["b", one?.heading],
    ),
  );
  return withNotes({ ...marked, fields }, notes);
}

/** 682 $i, or 835 $a. Where its words stand between the headings, the whole sentence is taken. */
function reasonOf(passage: Passage): string {
  const { record, from } = passage;
  if (from.name !== "MARC21") {
    passage.takeAll("835", "ab3");
    return dataFields(record, "835")
      .flatMap((field) => subfieldValues(field, "a"))
      .join(" ");
  }
  passage.takeAll("682", "ia0");
  const sentence = (field: DataField): string[] => {
    const codes = subfieldValues(field, "i").length > 1 ? "ia" : "i";
    return field.subfields.filter(({ code }) => codes.includes(code)).map(({ value }) => value.trim());
  };
  return dataFields(record, "682").flatMap(sentence).join(" ");
}

function withNotes({ leader, fields }: MarcRecord, notes: readonly DataField[]): MarcRecord {
  return { leader, fields: notes.filter(({ subfields }) => subfields.length > 0).reduce(insertField, [...fields]) };
}
