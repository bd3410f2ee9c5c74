// The languages of the workbench, and which of them this window has.
import { ENGLISH, type Texts } from "../messages/message.ts";
import { INTERFACE, type InterfaceTexts } from "./texts/english.ts";
import { inLatinScript } from "./texts/latin-script.ts";

interface Translation {
  readonly interface: InterfaceTexts;
  readonly messages: Texts;
}

/** Each in its own words. */
export const LANGUAGES = { en: "English", sl: "Slovenščina", "sr-Cyrl": "Српски", "sr-Latn": "Srpski", hr: "Hrvatski" };

export type Language = keyof typeof LANGUAGES;

const CHOICE_KEY = "authority-graph language";

async function translation(
  own: Promise<{ INTERFACE: InterfaceTexts }>,
  server: Promise<{ MESSAGES: Texts }>,
): Promise<Translation> {
  return { interface: (await own).INTERFACE, messages: (await server).MESSAGES };
}

const LOADERS: Readonly<Record<Language, () => Promise<Translation>>> = {
  en: async () => ({ interface: INTERFACE, messages: ENGLISH }),
  sl: () => translation(import("./texts/slovene.ts"), import("../messages/slovene.ts")),
  "sr-Cyrl": () => translation(import("./texts/serbian.ts"), import("../messages/serbian.ts")),
  "sr-Latn": async () => JSON.parse(inLatinScript(JSON.stringify(await LOADERS["sr-Cyrl"]()))),
  hr: () => translation(import("./texts/croatian.ts"), import("../messages/croatian.ts")),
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
