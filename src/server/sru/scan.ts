// The operation scan.
import type { Markup } from "../../io/xml.ts";
import type { Reader } from "../../lookup/reader.ts";
import { type ScanEntry, scan } from "../../lookup/select/scan.ts";
import { parsed, readTerm } from "./criteria.ts";
import { Diagnostic, refuse } from "./diagnostics.ts";
import { indexOf, MANNERS, relationOf } from "./indexes.ts";
import { SRU_LIMITS, USUAL_TERMS } from "./limits.ts";
import { type Answer, zs } from "./reply.ts";
import type { SruRequest } from "./request.ts";

/** An acronym may lead to hundreds. */
const HEADINGS_SHOWN = 5;

export async function scanIndex(request: SruRequest, reader: Reader): Promise<Answer> {
  const { query } = parsed(request.required("scanClause"));
  if ("operator" in query) return refuse("syntax", query.operator);
  const { holds, scope = refuse("index", query.index) } = indexOf(query);
  if (!MANNERS.has(relationOf(query))) refuse("relation", query.relation);
  const size = Math.min(request.number("maximumTerms", USUAL_TERMS, 1), SRU_LIMITS.terms);
  const position = request.number("responsePosition", 1, -Infinity);
  if (position < 0 || position > size + 1) throw new Diagnostic("position", position);

  const text = readTerm(query.term).pieces.join("");
  // As in the workbench's index, topics and titles are left out.
  const entries = await scan(reader, text, holds === "any" ? {} : scope, { position, size });
  return { content: entries.length > 0 && zs("terms", entries.map(termMarkup)) };
}

function termMarkup({ text, authorized, entities }: ScanEntry): Markup {
  const headings = entities.slice(0, HEADINGS_SHOWN).map(({ heading }) => heading);
  const shown = authorized ? text : `${text} → ${headings.join("; ")}${entities.length > HEADINGS_SHOWN ? "; …" : ""}`;
  return zs("term", [zs("value", text), zs("numberOfRecords", entities.length), zs("displayTerm", shown)]);
}
