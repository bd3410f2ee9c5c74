import { iso31661Alpha3ToAlpha2 } from "iso-3166/1-a3-to-1-a2.js";
import type { BriefFragment, EditKind, EntityType } from "./generated/operations.ts";
import { strings } from "./strings.ts";

const regions = new Intl.DisplayNames(strings.locale, { type: "region" });
const languages = new Intl.DisplayNames(strings.locale, { type: "language" });

export const TYPES: Readonly<Record<BriefFragment["__typename"], EntityType>> = {
  CorporateBody: "CORPORATE_BODY",
  Person: "PERSON",
  Family: "FAMILY",
  Place: "PLACE",
  OtherAuthority: "OTHER",
};

export function countryName(code: string): string {
  const alpha2 = /^[a-z]{3}$/.test(code) ? iso31661Alpha3ToAlpha2[code.toUpperCase()] : undefined;
  return (alpha2 && regions.of(alpha2)) || (code.length === 3 && strings.countries[code]) || code;
}

export const COUNTRIES: Readonly<Record<string, string>> = Object.fromEntries(
  Object.keys(iso31661Alpha3ToAlpha2)
    .map((code) => [code.toLowerCase(), countryName(code.toLowerCase())] as const)
    .sort(([, a], [, b]) => a.localeCompare(b, strings.locale)),
);

/** BCP 47, for a `lang` attribute. */
export function languageTag(language: string | null | undefined, script?: string | null): string | undefined {
  return language && /^[a-z]{3}$/.test(language)
    ? Intl.getCanonicalLocales(script ? `${language}-${script}` : language)[0]
    : undefined;
}

export function languageName(code: string): string {
  const tag = languageTag(code);
  return (tag && languages.of(tag)) || code;
}

/** How an address of the workbench calls a kind of edit. */
export function actionOf(edit: EditKind): string {
  return edit.toLowerCase().replace("_", "-");
}
