import { iso31661 } from "iso-3166/1.js";
import { normalise } from "./match-key.ts";

const LANGUAGES = "en fr de es it nl pt sl hr sr sr-Latn mk bg ru sv da nb fi pl cs".split(" ");

// Usual forms that are not the ones in the runtime's tables.
const OTHER_NAMES = {
  usa: "usa|us|u s|u s a|united states of america|stati uniti damerica",
  gbr: "uk|u k|great britain|grande bretagne|grossbritannien|england|scotland|wales",
  rus: "russian federation|rossijskaja federacija|россииская федерация",
  chn: "pr china|p r china|peoples republic of china",
  kor: "korea|republic of korea",
  cze: "czech republic",
  tur: "turkey",
  nld: "the netherlands|holland",
};

let countries: Map<string, string> | undefined;

/** The alpha-3 code of the country that has this name in one of twenty European languages. */
export function countryNamed(name: string): string | undefined {
  countries ??= loadCountries();
  return countries.get(normalise(name));
}

function loadCountries(): Map<string, string> {
  const names = new Map<string, string>();
  for (const language of LANGUAGES.toReversed()) {
    const display = new Intl.DisplayNames(language, { type: "region", fallback: "none" });
    for (const { alpha2, alpha3 } of iso31661) names.set(normalise(display.of(alpha2) ?? alpha3), alpha3.toLowerCase());
  }
  for (const { name, alpha3 } of iso31661) names.set(normalise(name), alpha3.toLowerCase());
  for (const [code, list] of Object.entries(OTHER_NAMES)) for (const name of list.split("|")) names.set(name, code);
  return names;
}
