import { SaxesParser, type SaxesTagPlain } from "saxes";
import { escapeXml, Markup, startTag, UNWRITABLE, XML_DECLARATION } from "../../io/xml.ts";
import { type Message, say } from "../../messages/message.ts";
import { codePoint, excerpt, RecordError } from "../problem.ts";
import { type Field, isDataField, type MarcRecord, type Subfield } from "../record.ts";
import { isLocal, type RecordBuilder } from "../record-builder.ts";
import { parsePlainXml } from "./plain-xml.ts";
import type { SyntaxReader, SyntaxWriter } from "./syntax.ts";
import { holdsMarc, XmlSplitter } from "./xml-splitter.ts";

const PARENTS: ReadonlyMap<string, string> = new Map([
  ["record", ""],
  ["leader", "record"],
  ["controlfield", "record"],
  ["datafield", "record"],
  ["subfield", "datafield"],
]);
const NO_RECORDS = /<(?:[\w.-]+:)?collection\b[^<>]*(?:\/>|>\s*<\/)|numberOfRecords>0<|"noRecordsMatch"/;
export const MARCXML_NAMESPACE = "http://www.loc.gov/MARC21/slim";

/** MARCXML, MarcXchange and COMARC XML share their element names, so namespaces are not looked at. */
export const xmlReader: SyntaxReader = {
  extension: "xml",
  frameSeparator: "\n",
  envelope: [`<collection xmlns="${MARCXML_NAMESPACE}">\n`, "</collection>\n"],
  recognises: (head) => /^\s*</.test(head) && (holdsMarc(head) || NO_RECORDS.test(head)),
  splitter: () => new XmlSplitter(),
  parse(bytes, decode, record) {
    const xml = decode(bytes);
    if (!parsePlainXml(xml, record)) parseRecord(xml, record);
  },
};

/** The parser sees one record and never the DTD, so no declared entity can be expanded. */
function parseRecord(xml: string, record: RecordBuilder): void {
  const parser = new SaxesParser({ xmlns: false, position: false });
  const path: string[] = [];
  let tag: string | null = null;
  let subfields: Subfield[] = [];
  let text = "";
  const fail = (message: Message): never => {
    throw new RecordError("damaged-record", tag, message);
  };
  const takeText = (chunk: string): void => {
    const inside = path.at(-1);
    if (inside !== "record" && inside !== "datafield") text += chunk;
    else if (chunk.trim() && tag && isLocal(tag)) subfields.push(record.strayText(tag, chunk));
    else if (chunk.trim()) record.reject(tag, say("xml-stray-text", { text: excerpt(chunk.trim()) }));
  };

  parser.on("opentag", (element: SaxesTagPlain) => {
    const name = element.name.slice(element.name.indexOf(":") + 1);
    if (PARENTS.get(name) !== (path.at(-1) ?? "")) fail(say("xml-misplaced-element", { name: excerpt(name) }));
    if (name === "datafield" || name === "controlfield") {
      tag = element.attributes.tag ?? "";
      subfields = [];
      if (element.attributes.ind3?.trim()) fail(say("too-many-indicators"));
    }
    path.push(name);
    text = "";
  });
  parser.on("closetag", ({ attributes }: SaxesTagPlain) => {
    const name = path.pop();
    if (name === "subfield") subfields.push({ code: attributes.code ?? "", value: text });
    else if (name === "leader") record.setLeader(text);
    else if (name === "controlfield") record.addControlField(tag ?? "", text);
    else if (name === "datafield") {
      record.addDataField(tag ?? "", attributes.ind1 ?? "", attributes.ind2 ?? "", subfields);
    }
    if (name !== "subfield") tag = null;
  });
  parser.on("text", takeText);
  parser.on("cdata", takeText);
  parser.on("error", ({ message }) => {
    // Exports do carry stray control characters, and the record is whole all the same.
    if (message.startsWith("disallowed character.")) return;
    const reason = message.slice(0, 100).replace(/\.?$/, ".");
    fail(say(/entity|unclosed tag/.test(message) ? "xml-bare-mark" : "xml-malformed", { reason }));
  });
  parser.write(xml).close();
}

const RECORD_START = startTag("record", { xmlns: MARCXML_NAMESPACE });

type Escape = (value: string, tag: string | null) => string;

export const xmlWriter: SyntaxWriter = {
  opening: `${XML_DECLARATION}<collection xmlns="${MARCXML_NAMESPACE}">\n`,
  separator: "",
  closing: "</collection>\n",
  write: (record) => `<record>\n${writeContent(record, escapeOrRefuse)}</record>\n`,
};

/** One record as a document of its own. */
export function writeXmlRecord(record: MarcRecord): string {
  return `<record xmlns="${MARCXML_NAMESPACE}">\n${writeContent(record, escapeOrRefuse)}</record>\n`;
}

/** For a protocol's reply, which could only leave out a record with a character that XML cannot hold. */
export function marcMarkup(record: MarcRecord, start = RECORD_START): Markup {
  return new Markup(`${start.text}\n${writeContent(record, escapeXml)}</record>`);
}

function writeContent({ leader, fields }: MarcRecord, escaped: Escape): string {
  const leaderLine = leader === null ? "" : `  <leader>${escaped(leader, null)}</leader>\n`;
  return leaderLine + fields.map((field) => writeField(field, escaped)).join("");
}

function writeField(field: Field, escaped: Escape): string {
  const { tag } = field;
  const text = (value: string): string => escaped(value, tag);
  if (!isDataField(field)) return `  <controlfield tag="${tag}">${text(field.value)}</controlfield>\n`;
  const subfields = field.subfields.map(
    ({ code, value }) => `    <subfield code="${text(code)}">${text(value)}</subfield>\n`,
  );
  const indicators = `ind1="${text(field.ind1)}" ind2="${text(field.ind2)}"`;
  return `  <datafield tag="${tag}" ${indicators}>\n${subfields.join("")}  </datafield>\n`;
}

function escapeOrRefuse(value: string, tag: string | null): string {
  const escaped = escapeXml(value);
  const unwritable = escaped !== value && UNWRITABLE.exec(value)?.[0];
  if (unwritable) throw new RecordError("unwritable", tag, say("xml-unwritable", { character: codePoint(unwritable) }));
  return escaped;
}
