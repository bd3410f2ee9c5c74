import { messageOf } from "../../messages/errors.ts";
import { say } from "../../messages/message.ts";
import { excerpt } from "../problem.ts";
import { isDataField, type MarcRecord, type Subfield } from "../record.ts";
import type { RecordBuilder } from "../record-builder.ts";
import { JsonSplitter } from "./json-splitter.ts";
import type { SyntaxReader, SyntaxWriter } from "./syntax.ts";

/** MARC-in-JSON: one record, an array of them, or one on each line. */
export const jsonReader: SyntaxReader = {
  extension: "json",
  frameSeparator: "\n",
  recognises: (head) =>
    /^\s*[[{]/.test(head) && /^\s*\[\s*\]\s*$|"fields"\s*:\s*\[\s*\{\s*"\w{3}"\s*:|"leader"\s*:/.test(head),
  splitter: () => new JsonSplitter(),
  parse(bytes, decode, record) {
    let parsed: unknown;
    try {
      parsed = JSON.parse(decode(bytes));
    } catch (error) {
      return record.reject(null, say("json-malformed", { reason: excerpt(messageOf(error)) }));
    }
    const { leader = null, fields } = isObject(parsed) ? parsed : {};
    if (typeof leader === "string") record.setLeader(leader);
    else if (leader !== null) record.reject(null, say("json-leader"));
    if (!Array.isArray(fields)) return record.reject(null, say("json-no-fields"));
    for (const field of fields) {
      if (!isObject(field)) record.reject(null, say("json-field"));
      else for (const [tag, content] of Object.entries(field)) parseField(tag, content, record);
    }
  },
};

function parseField(tag: string, content: unknown, record: RecordBuilder): void {
  const { ind1 = " ", ind2 = " ", subfields: list, ...others } = isObject(content) ? content : {};
  if (isText(content)) record.addControlField(tag, String(content));
  else if (!Array.isArray(list) || !isText(ind1) || !isText(ind2) || Object.keys(others).length > 0) {
    record.reject(tag, say("json-field-content"));
  } else {
    const subfields: Subfield[] = [];
    for (const [code, value] of list.flatMap((item) => Object.entries(isObject(item) ? item : { "": null }))) {
      if (isText(value)) subfields.push({ code, value: String(value) });
      else record.reject(tag, say("json-subfield"));
    }
    record.addDataField(tag, String(ind1), String(ind2), subfields);
  }
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** A whole number is taken for its digits. Any other would not come back as it was written. */
function isText(value: unknown): value is string | number {
  return typeof value === "string" || Number.isSafeInteger(value);
}

export const jsonWriter: SyntaxWriter = { opening: "[\n", separator: ",\n", closing: "\n]\n", write };

function write({ leader, fields }: MarcRecord): string {
  const contents = fields.map((field) => ({
    [field.tag]: isDataField(field)
      ? { ind1: field.ind1, ind2: field.ind2, subfields: field.subfields.map(({ code, value }) => ({ [code]: value })) }
      : field.value,
  }));
  return JSON.stringify({ leader: leader ?? undefined, fields: contents });
}
