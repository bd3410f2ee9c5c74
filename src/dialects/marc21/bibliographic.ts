import { cleanTitle, withoutEndPunctuation } from "../../headings/clean.ts";
import { type DataField, isDataField, type MarcRecord, recordValue, subfieldValue } from "../../marc/record.ts";
import type { AccessPointField, BibliographicData, Element, VariantField } from "../model/model.ts";
import { thesaurusNamed } from "../model/thesauri.ts";
import { ACCESS_POINTS, SUBJECT_THESAURI } from "./codes.ts";
import { effectiveTag, elementsOf, readName, spanTable } from "./headings.ts";
import { citedIn } from "./links.ts";
import { occurrenceOf } from "./scripts.ts";

export function readBibliographic(record: MarcRecord): BibliographicData {
  const kind = "BIBLIOGRAPHIC";
  const accessPoints: AccessPointField[] = [];
  const variants: VariantField[] = [];
  const elements: Element[] = [];
  for (const [index, field] of record.fields.entries()) {
    const use = isDataField(field) && ACCESS_POINTS.get(effectiveTag(field));
    if (!use) continue;
    const name = {
      ...readName(field, kind),
      ...citedIn(field, { record, kind }),
      field: index,
      tag: field.tag,
      linkNumber: occurrenceOf(field),
    };
    if (field.tag === "880") {
      variants.push({
        ...name,
        authorityId: null,
        partners: [effectiveTag(field)],
        standsAlone: !name.linkNumber,
        soleHeading: false,
        kind: "OTHER",
      });
      continue;
    }
    const coded = use === "SUBJECT" ? SUBJECT_THESAURI.get(field.ind2) : undefined;
    const thesaurus = coded ?? thesaurusNamed(subfieldValue(field, "2"));
    accessPoints.push({ ...name, use, thesaurus, authorityId: subfieldValue(field, "0"), relators: relatorsIn(field) });
    for (const element of elementsOf(field, kind, name.heading)) elements.push({ ...element, field: index, thesaurus });
  }
  const title = cleanTitle(recordValue(record, "245", "a"));
  return { title, deleted: record.leader?.[5] === "d", elements, accessPoints, variants, related: [], proposed: [] };
}

function relatorsIn(field: DataField): string[] {
  const { relators } = spanTable(field, "BIBLIOGRAPHIC");
  const terms = field.subfields.filter(({ code }) => relators.includes(code));
  return terms.map(({ value }) => withoutEndPunctuation(value.trim())).filter(Boolean);
}
