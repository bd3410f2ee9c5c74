import { cleanTitle } from "../../headings/clean.ts";
import type { Heading } from "../../headings/heading.ts";
import {
  type DataField,
  isDataField,
  type MarcRecord,
  recordValue,
  subfieldValue,
  subfieldValues,
} from "../../marc/record.ts";
import type {
  AccessPointField,
  BibliographicData,
  Element,
  NameField,
  RelatedField,
  VariantField,
} from "../model/model.ts";
import { thesaurusNamed } from "../model/thesauri.ts";
import { ACCESS_POINTS, DEPENDENTS } from "../unimarc-family/codes.ts";
import {
  elementsOf,
  languageCode,
  nameTypesOf,
  readHeading,
  recordNumbers,
  relation,
  scriptCode,
  variantKind,
} from "../unimarc-family/fields.ts";

export function readBibliographic(record: MarcRecord, deleted: boolean): BibliographicData {
  const elements: Element[] = [];
  const accessPoints: AccessPointField[] = [];
  const variants: VariantField[] = [];
  const related: RelatedField[] = [];
  const proposed: Heading[] = [];
  for (const [index, field] of record.fields.entries()) {
    if (!isDataField(field)) continue;
    if (ACCESS_POINTS.has(field.tag)) {
      const point = accessPoint(field, index);
      accessPoints.push(point);
      for (const element of elementsOf(field, "BIBLIOGRAPHIC", point.heading, {}))
        elements.push({ ...element, field: index, thesaurus: point.thesaurus });
    }

    const dependent = DEPENDENTS.get(field.tag);
    if (!dependent) continue;
    const { role, partners, soleHeading = false } = dependent;
    // Only here is $9 a language: in 70X and 601 it is an earlier record number.
    const name = nameField(field, index, languageCode(subfieldValue(field, "9")));
    // Object.assign, here and below, because a spread that adds properties is several times slower.
    if (role === "related") related.push(Object.assign(name, { partners, relation: relation(field) }));
    else if (role === "variant")
      variants.push(Object.assign(name, { partners, soleHeading, kind: variantKind(field) }));
    else proposed.push(name.heading);
  }
  const title = cleanTitle(recordValue(record, "200", "a"));
  return { title, deleted, elements, accessPoints, variants, related, proposed };
}

function accessPoint(field: DataField, index: number): AccessPointField {
  const name = Object.assign(nameField(field, index), { relators: subfieldValues(field, "4") });
  if (!field.tag.startsWith("6")) return Object.assign(name, { numbers: recordNumbers(field), use: "NAME" as const });
  // A subject's $3 is a number in the file that $2 names. With no $2, it could be any file's.
  const file = subfieldValue(field, "2");
  const nameTypes = nameTypesOf(field, "BIBLIOGRAPHIC", name.heading);
  const subject = Object.assign(name, { use: "SUBJECT" as const, thesaurus: thesaurusNamed(file), nameTypes });
  return file ? Object.assign(subject, { numbers: recordNumbers(field), file }) : subject;
}

/** It has no numbers: the $3 of a 9XX is that of its heading, and a 913 names another body. */
function nameField(field: DataField, index: number, language?: string): NameField {
  return {
    field: index,
    tag: field.tag,
    heading: readHeading(field, "BIBLIOGRAPHIC", "title", { language, script: scriptCode(subfieldValue(field, "s")) }),
    numbers: [],
    authorityId: subfieldValue(field, "3"),
    linkNumber: subfieldValue(field, "6"),
  };
}
