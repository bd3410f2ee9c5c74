import { ENGLISH, type Texts } from "../messages/message.ts";

/** The advice about files and sheets that names a flag. */
export const FILE_ADVICE: Partial<Texts> = {
  "charset-in-doubt":
    "{file} is not in UTF-8, and its character set cannot be told safely ({place}). Name it with --encoding: {readings}.",
  "foreign-file": `${ENGLISH["foreign-file"]} Name another with --store.`,
  "list-not-in-charset": "{file} is not in {charset}. Name its character set with --encoding: {readings}.",
  "list-not-text": `${ENGLISH["list-not-text"]} If it is text in UTF-16, say so with --encoding.`,
  "no-such-sheet": '{file} has no sheet "{sheet}". Give --sheet one of these: {sheets}.',
  "several-sheets": "{file} has several sheets. Give --sheet the one with the names: {sheets}.",
  "no-such-column":
    '{file} has no column "{column}". Give --column the header or the number of the one with the names: {seen}.',
  "port-in-use": "Cannot listen on port {port} of {host}: it is in use, so choose another with --port.",
  "several-columns":
    "{file} has several columns that could have the names. Give --column the header or the number of the right one: {seen}.",
};
