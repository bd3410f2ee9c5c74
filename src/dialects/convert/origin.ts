// Who made a record and when, and its status.
import {
  controlValue,
  type DataField,
  dataFields,
  type MarcRecord,
  recordValue,
  subfieldValue,
  subfieldValues,
} from "../../marc/record.ts";
import type { Agency } from "../model/agency.ts";
import { alpha2, countryCode, isCountryCode } from "../model/countries.ts";
import { generalData } from "../unimarc/general-data.ts";
import { labelCode } from "../unimarc-family/label.ts";
import { dataField, insertField, setControlField, timestamp, withField } from "../writing/fields.ts";
import type { Passage } from "./passage.ts";

/** The subfields of 040, by the second indicator of 801: who catalogued, transcribed and changed the record. */
const ROLES = "acd";
/** 008 has a year in two digits, and no MARC record is older than this. */
const FIRST_YEAR = "68";

function dateOf(digits: string | null | undefined): Date | undefined {
  const [, year, month, day] = /^(\d{4})(\d\d)(\d\d)/.exec(digits ?? "") ?? [];
  const date = new Date(`${year}-${month}-${day}`);
  return Number.isNaN(date.getTime()) ? undefined : date;
}

export function dateEntered({ record, from }: Passage): Date | undefined {
  if (from.name === "UNIMARC") return dateOf(generalData(record));
  if (from.name === "COMARC") return dateOf(recordValue(record, "801", "c"));
  const fixed = controlValue(record, "008") ?? "";
  return dateOf((fixed < FIRST_YEAR ? "20" : "19") + fixed);
}

export function agencyOfRecord({ record, data: { coded }, from }: Passage): Agency {
  const origins = dataFields(record, "801");
  const first = origins.find(({ ind2 }) => ind2 === "0") ?? origins[0];
  const code = from.name === "MARC21" ? recordValue(record, "040", "a") : first && subfieldValue(first, "b");
  const isAacr2 = from.name === "MARC21" && controlValue(record, "008")?.[10] === "c";
  const language = /^[a-z]{3}$/i.exec(coded.cataloguingLanguage ?? "")?.[0];
  return { code: code ?? undefined, language, rules: coded.rules ?? (isAacr2 ? "AACR2" : undefined) };
}

/** `changed` stands in for a 005 that the record lacks. */
export function withOrigin(passage: Passage, converted: MarcRecord, changed: Date): MarcRecord {
  const { record, from, to } = passage;
  const status = from.name === "COMARC" ? labelCode(record, "a", 5) : (record.leader?.[5] ?? "");
  const marked = /^[ac]$/.test(status) ? to.editor.corrected(converted, converted, changed) : converted;
  const { leader, fields } =
    to.name === "MARC21" ? withCataloguingSource(passage, marked, changed) : withOriginFields(passage, marked);
  if (to.name === "COMARC") return { leader, fields };
  passage.takeAll("005");
  // BnF gives only the day.
  const digits = /^\d{8,14}(?:\.\d)?/.exec(controlValue(record, "005")?.trim() ?? "")?.[0];
  const time = digits ? digits + "00000000000000.0".slice(digits.length) : timestamp(changed);
  return { leader, fields: setControlField(fields, "005", time) };
}

function withCataloguingSource(passage: Passage, converted: MarcRecord, changed: Date): MarcRecord {
  const agency = agencyOfRecord(passage);
  const { leader, fields } = passage.to.editor.created(converted, "AUTHORITY", agency, changed);
  const others = dataFields(passage.record, "801").flatMap((field) => {
    const value = subfieldValue(field, "b");
    return value && (value !== agency.code || field.ind2 === "2") ? { code: "d", value } : [];
  });
  passage.takeAll("801", "b");
  const { language, rules } = agency;
  const known = agency.code ? [] : dataField("040", "  ", ["b", language], ["e", rules?.toLowerCase()]).subfields;
  return {
    leader,
    fields: withField(fields, "040", (field) => ({ ...field, subfields: [...field.subfields, ...known, ...others] })),
  };
}

function withOriginFields(passage: Passage, converted: MarcRecord): MarcRecord {
  const { record, to, isInFamily } = passage;
  const country = (written: string | null | undefined): string | undefined => {
    if (!written || !isCountryCode(written)) return undefined;
    return to.name === "COMARC" ? countryCode(written) : alpha2(countryCode(written));
  };
  const inFamily = (field: DataField): DataField =>
    dataField(
      "801",
      ` ${/\d/.test(field.ind2) ? field.ind2 : 0}`,
      ["a", country(subfieldValue(field, "a"))],
      ["b", subfieldValue(field, "b")],
      ["c", subfieldValue(field, "c")],
    );
  const entered = dateEntered(passage);
  const fromSource = (field: DataField): DataField[] =>
    [...ROLES].flatMap((role, ind2) =>
      subfieldValues(field, role).map((code) =>
        // An ISIL begins with its country, but MARC's own codes look alike: MH-L is Harvard's.
        dataField(
          "801",
          ` ${ind2}`,
          ["a", country(/^(?:US(?=-)|[A-Z]{2}(?=-\d))/.exec(code)?.[0])],
          ["b", code],
          ["c", ind2 === 0 ? entered && timestamp(entered).slice(0, 8) : null],
        ),
      ),
    );
  passage.takeAll(isInFamily ? "801" : "040", isInFamily ? "abc" : `${ROLES}be`);
  const origins = isInFamily ? dataFields(record, "801").map(inFamily) : dataFields(record, "040").flatMap(fromSource);
  return {
    ...converted,
    fields: origins.filter(({ subfields }) => subfields.length > 0).reduce(insertField, [...converted.fields]),
  };
}
