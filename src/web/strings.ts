// The words of the interface, and the server's messages, in the user's language.
import { IntlMessageFormat } from "intl-messageformat";
import type { INTERFACE } from "../languages/en.ts";
import { inWords, type Message, type NamesIn } from "../messages/message.ts";
import { language, loadLanguage } from "./languages.ts";

/** A text that has parameters becomes a function of them. */
type Worded<Texts> = Texts extends string
  ? [NamesIn<Texts>] extends [never]
    ? string
    : (parameters: Record<NamesIn<Texts>, string | number>) => string
  : { readonly [Key in keyof Texts]: Worded<Texts[Key]> };

function worded(texts: unknown): unknown {
  if (Array.isArray(texts)) return texts.map(worded);
  if (typeof texts !== "string")
    return Object.fromEntries(Object.entries(texts as object).map(([key, own]) => [key, worded(own)]));
  if (!texts.includes("{")) return texts;
  return (parameters: Record<string, string | number>) =>
    new IntlMessageFormat(texts, language, undefined, { ignoreTag: true }).format(parameters);
}

const loaded = await loadLanguage();

export const strings = worded(loaded.INTERFACE) as Worded<typeof INTERFACE>;

/** A page that was open while the server was upgraded may lack a message's text. */
export function said(message: { readonly code: string; readonly parameters: unknown }): string {
  try {
    return inWords(message as Message, loaded.MESSAGES, language);
  } catch {
    return message.code;
  }
}

/** The first release logged its changes in English alone. */
export function summaryOf(change: { summary: string; codedSummary?: Parameters<typeof said>[0] | null }): string {
  return change.codedSummary ? said(change.codedSummary) : change.summary;
}

export function number(count: number): string {
  return count.toLocaleString(language);
}

export function percent(share: number): string {
  // Rounded down, so that 100% means all.
  return (Math.floor(share * 100) / 100).toLocaleString(language, { style: "percent" });
}

export function byWhom(editor: string, at: string): string {
  const time = new Date(at).toLocaleString(language, { dateStyle: "medium", timeStyle: "short" });
  // A reader without a token may not be told the name.
  return editor ? `${editor}, ${time}` : time;
}
