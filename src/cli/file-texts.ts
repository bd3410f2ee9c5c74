import { ENGLISH, type Texts } from "../messages/message.ts";

/** The advice about files and sheets that names a flag. */
export const FILE_ADVICE: Partial<Texts> = {
  "charset-guessed": `${ENGLISH["charset-guessed"]} --encoding overrides that.`,
  "charset-in-doubt":
    "{file} is not in UTF-8, and its character set cannot be told safely ({place}). Name it with --encoding: {readings}.",
  "foreign-file": `${ENGLISH["foreign-file"]} Name another with --store.`,
  "no-such-column":
    '{file} has no column "{column}". Give --column the header or the number of the one with the names: {seen}.',
  "port-in-use": "Cannot listen on port {port} of {host}: it is in use, so choose another with --port.",
  "several-columns":
    "{file} has several columns. Give --column the header or the number of the one with the names: {seen}.",
};
