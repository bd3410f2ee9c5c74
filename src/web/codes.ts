import { iso31661Alpha3ToAlpha2 } from "iso-3166/1-a3-to-1-a2.js";
import type { BriefFragment, Dialect, EditKind, EntityType } from "./generated/operations.ts";
import { language } from "./languages.ts";
import { strings } from "./strings.ts";

const regions = new Intl.DisplayNames(language, { type: "region" });
const languages = new Intl.DisplayNames(language, { type: "language" });

export const TYPES: Readonly<Record<BriefFragment["__typename"], EntityType>> = {
  CorporateBody: "CORPORATE_BODY",
  Person: "PERSON",
  Family: "FAMILY",
  Place: "PLACE",
  OtherAuthority: "OTHER",
};

export const DIALECTS: Readonly<Record<Dialect, string>> = { COMARC: "COMARC", UNIMARC: "UNIMARC", MARC21: "MARC 21" };

export function countryName(code: string): string {
  const alpha2 = /^[a-z]{3}$/.test(code) ? iso31661Alpha3ToAlpha2[code.toUpperCase()] : undefined;
  return (
    (alpha2 && regions.of(alpha2)) ||
    (Object.hasOwn(strings.countries, code) && strings.countries[code as "xxx"]) ||
    code
  );
}

export const COUNTRIES: Readonly<Record<string, string>> = Object.fromEntries(
  Object.keys(iso31661Alpha3ToAlpha2)
    .map((code) => [code.toLowerCase(), countryName(code.toLowerCase())] as const)
    .sort(([, a], [, b]) => a.localeCompare(b, language)),
);

/** BCP 47, for a `lang` attribute. */
export function languageTag(code: string | null | undefined, script?: string | null): string | undefined {
  return code && /^[a-z]{3}$/.test(code) ? Intl.getCanonicalLocales(script ? `${code}-${script}` : code)[0] : undefined;
}

export function languageName(code: string): string {
  const tag = languageTag(code);
  return (tag && languages.of(tag)) || code;
}

/** How an address of the workbench calls a kind of edit. */
export function actionOf(edit: EditKind): string {
  if (edit === "HEADING" || edit === "VARIANTS") return "edit";
  return edit.toLowerCase().replace("_", "-");
}

export function regionName(code: string): string {
  return Object.entries(strings.regions).find(([own]) => code.startsWith(own))?.[1] ?? code;
}

/** Of a record as MRK. */
export const linesOf = (text: string): string[] => text.split(/\r?\n/).filter((line) => line.trim());
