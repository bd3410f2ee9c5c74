// The languages of the workbench, and which of them this window has.
import * as english from "../languages/en.ts";
import { inLatinScript } from "../languages/latin-script.ts";
import type { Translated } from "../languages/translated.ts";

type Translation = Translated<typeof english>;

/** Each in its own words. */
export const LANGUAGES = { en: "English", sl: "Slovenščina", "sr-Cyrl": "Српски", "sr-Latn": "Srpski", hr: "Hrvatski" };

export type Language = keyof typeof LANGUAGES;

const CHOICE_KEY = "authority-graph language";

const LOADERS: Readonly<Record<Language, () => Promise<Translation>>> = {
  en: async () => english,
  sl: () => import("../languages/sl.ts"),
  "sr-Cyrl": () => import("../languages/sr.ts"),
  "sr-Latn": async () => JSON.parse(inLatinScript(JSON.stringify(await LOADERS["sr-Cyrl"]()))),
  hr: () => import("../languages/hr.ts"),
};

function offered(tag: string): Language[] {
  const [base = ""] = tag.toLowerCase().split("-");
  const name = base !== "sr" ? base : /-latn/i.test(tag) ? "sr-Latn" : "sr-Cyrl";
  return Object.hasOwn(LANGUAGES, name) ? [name as Language] : [];
}

/** The user's choice, or else the first of the browser's languages that is offered. */
export const language: Language =
  [localStorage.getItem(CHOICE_KEY) ?? "", ...navigator.languages].flatMap(offered)[0] ?? "en";

export function loadLanguage(): Promise<Translation> {
  return LOADERS[language]().catch(LOADERS.en);
}

export function chooseLanguage(chosen: Language): void {
  localStorage.setItem(CHOICE_KEY, chosen);
  location.reload();
}
