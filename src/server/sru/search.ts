// The operation searchRetrieve.
import { DC_NAMESPACE, dublinCore } from "../../export/dublin-core.ts";
import { offeredRecords } from "../../export/offered.ts";
import { Unpacked } from "../../export/unpacked.ts";
import { element, type Markup } from "../../io/xml.ts";
import { MARCXML_NAMESPACE, marcMarkup } from "../../marc/syntaxes/xml.ts";
import { type Database, SCHEMAS } from "./database.ts";
import { Diagnostic, refuse } from "./diagnostics.ts";
import { SRU_LIMITS, USUAL_RECORDS } from "./limits.ts";
import { type Answer, diagnosticMarkup, recordMarkup, zs } from "./reply.ts";
import type { SruRequest } from "./request.ts";
import type { Results } from "./results.ts";

const DC_ROOT = { "xmlns:srw_dc": "info:srw/schema/1/dc-schema", "xmlns:dc": DC_NAMESPACE };
const DIAGNOSTIC_SCHEMA = "info:srw/schema/1/diagnostics-v1.1";

export async function searchRetrieve(
  request: SruRequest,
  { dialect }: Database,
  results: Results,
  base: string,
): Promise<Answer> {
  const query = request.required("query");
  const start = request.number("startRecord", 1, 1);
  const size = Math.min(request.number("maximumRecords", USUAL_RECORDS, 0), SRU_LIMITS.records);
  const schema = schemaNamed(request.text("recordSchema") ?? "marcxml");
  request.escaping();

  const { ids, reader } = await results.of(query, dialect);
  const count = zs("numberOfRecords", ids.length);
  if (size > 0 && start > Math.max(ids.length, 1))
    return { content: count, diagnostic: new Diagnostic("start", start) };
  const page = ids.slice(start - 1, start - 1 + size);
  if (page.length === 0) return { content: count };

  const found = (await reader.authorityRecords(page)).map((stored) => new Unpacked(stored));
  const marc = schema === SCHEMAS.marcxml && (await offeredRecords(reader.store, found, dialect));
  const dataOf = (record: Unpacked): Markup | undefined => {
    if (!marc) return element("srw_dc:dc", dublinCore(record, base), DC_ROOT);
    const offered = marc.get(record.stored.id);
    return offered && marcMarkup(offered);
  };
  const data = new Map(found.map((record) => [record.stored.id, dataOf(record)]));
  const records = page.map((id, index) => {
    const own = data.get(id);
    if (own) return recordMarkup(request, schema.identifier, own, start + index);
    // It has changed since the list was made.
    return recordMarkup(
      request,
      DIAGNOSTIC_SCHEMA,
      diagnosticMarkup(new Diagnostic("gone", id), request.version),
      start + index,
    );
  });
  const next = start + page.length;
  return { content: [count, zs("records", records), next <= ids.length && zs("nextRecordPosition", next)] };
}

function schemaNamed(name: string): (typeof SCHEMAS)[keyof typeof SCHEMAS] {
  if (name === MARCXML_NAMESPACE) return SCHEMAS.marcxml;
  const found = Object.entries(SCHEMAS).find(
    ([short, { identifier }]) => short === name.toLowerCase() || identifier === name,
  );
  return found?.[1] ?? refuse("schema", name);
}
