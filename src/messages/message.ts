import { IntlMessageFormat } from "intl-messageformat";
import { MESSAGES } from "../languages/en.ts";

/** A branch of a plural or a select has a space or a #, which tells it from a parameter. */
export const ENGLISH = MESSAGES;

export type MessageCode = keyof typeof ENGLISH;
export type Texts = Readonly<Record<MessageCode, string>>;

/** A list is put into words with commas between its items. */
type Parameter = string | number | Message | readonly (string | Message)[];

/** What is to be said, in no language. It is plain data, and can be stored or sent to another thread. */
export interface Message {
  readonly code: MessageCode;
  readonly parameters: Readonly<Record<string, Parameter>>;
}

type NameAtStart<Text> = Text extends `${infer Inside}}${string}`
  ? Exclude<Inside extends `${infer Name},${string}` ? Name : Inside, "" | `${string}${" " | "#" | "{"}${string}`>
  : never;
export type NamesIn<Text> = Text extends `${string}{${infer Rest}` ? NameAtStart<Rest> | NamesIn<Rest> : never;

/** The compiler checks that the parameters are those of the English text. */
export function say<Code extends MessageCode>(
  code: Code,
  ...[parameters]: [NamesIn<(typeof ENGLISH)[Code]>] extends [never]
    ? []
    : [Record<NamesIn<(typeof ENGLISH)[Code]>, Parameter>]
): Message {
  return { code, parameters: parameters ?? {} };
}

const formats = new Map<string, IntlMessageFormat>();

export function inWords({ code, parameters }: Message, texts: Texts = ENGLISH, language = "en"): string {
  const key = language + texts[code];
  const format = formats.get(key) ?? new IntlMessageFormat(texts[code], language, undefined, { ignoreTag: true });
  formats.set(key, format);
  const worded = (value: Parameter): string | number =>
    typeof value !== "object"
      ? value
      : "code" in value
        ? inWords(value, texts, language)
        : value.map(worded).join(", ");
  return String(
    format.format(Object.fromEntries(Object.entries(parameters).map(([name, own]) => [name, worded(own)]))),
  );
}

export function named({
  id,
  heading,
}: {
  readonly id: string;
  readonly heading: { readonly text: string } | string;
}): Message {
  return say("entity", { heading: typeof heading === "string" ? heading : heading.text, id });
}
