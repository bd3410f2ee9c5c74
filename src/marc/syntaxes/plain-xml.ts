import type { Field, Subfield } from "../record.ts";
import type { RecordBuilder } from "../record-builder.ts";

// No markup, no entity but the three commonest, no carriage return and no "]]>".
const TEXT = "([^<&\\]\\r]*(?:&(?:amp|lt|gt);[^<&\\]\\r]*){0,50})";
const SPACE = "[ \\t\\r\\n]*";
const CODE = '"([ !#-%(-;=?-~])"';
const TAG = '"([0-9A-Za-z]{3})"';
const START = /<record(?: xmlns="[\w:/.-]*")?>/y;
const SUBFIELD = new RegExp(`${SPACE}<subfield code=${CODE}>${TEXT}</subfield>`, "y");
const DATA_FIELD = new RegExp(`${SPACE}<datafield tag=${TAG} ind1=${CODE} ind2=${CODE}>`, "y");
const DATA_FIELD_END = new RegExp(`${SPACE}</datafield>`, "y");
const CONTROL_FIELD = new RegExp(`${SPACE}<controlfield tag=${TAG}>${TEXT}</controlfield>`, "y");
const LEADER = new RegExp(`${SPACE}<leader>${TEXT}</leader>`, "y");
const END = new RegExp(`${SPACE}</record>$`, "y");
const ENTITIES: Readonly<Record<string, string>> = { "&amp;": "&", "&lt;": "<", "&gt;": ">" };

/**
 * Reads a record that is written the way nearly all are, in a third of an XML parser's time. On anything else it
 * returns false, with nothing added.
 */
export function parsePlainXml(xml: string, record: RecordBuilder): boolean {
  let at = 0;
  const next = (pattern: RegExp): RegExpExecArray | null => {
    pattern.lastIndex = at;
    const match = pattern.exec(xml);
    if (match) at = pattern.lastIndex;
    return match;
  };
  if (!next(START)) return false;
  const leader = next(LEADER);
  const fields: Field[] = [];
  for (;;) {
    const data = next(DATA_FIELD);
    if (data) {
      const subfields: Subfield[] = [];
      for (let match = next(SUBFIELD); match; match = next(SUBFIELD)) {
        subfields.push({ code: match[1] ?? "", value: textOf(match[2]) });
      }
      DATA_FIELD_END.lastIndex = at;
      if (!DATA_FIELD_END.test(xml)) return false;
      at = DATA_FIELD_END.lastIndex;
      fields.push({ tag: data[1] ?? "", ind1: data[2] ?? "", ind2: data[3] ?? "", subfields });
      continue;
    }
    const control = next(CONTROL_FIELD);
    if (!control) break;
    fields.push({ tag: control[1] ?? "", value: textOf(control[2]) });
  }
  if (!next(END)) return false;
  if (leader) record.setLeader(textOf(leader[1]));
  record.addSoundFields(fields);
  return true;
}

function textOf(written = ""): string {
  return written.includes("&") ? written.replace(/&\w+;/g, (entity) => ENTITIES[entity] ?? entity) : written;
}
