import type { Register } from "./registers.ts";
import { registerAt, registerNamed } from "./registers.ts";

// Older versions of FOLIO write an address with no scheme: `id.loc.gov/authorities/names/n79021164`.
const SCHEME = String.raw`(?:https?:\/\/|(?=(?:[a-z][\w-]*\.)+[a-z]{2,}\/.))`;
const ADDRESS = new RegExp(`^${SCHEME}(?:www\\.)?([^/#?]+)([^#?]*)`, "i");
const LAST_OF_PATH = /([^/]+?)(?:\.[a-z][a-z.]+|\/id|\/about)?\/?$/;

export function compact(number: string): string {
  return number.replace(/\s+/g, "");
}

export function numberKey(written: string): string {
  // The stop that closes a field is often put after its last subfield, whichever that is.
  const text = compact(written).replace(/^\(uri\)|\.$/gi, "");
  const [, host, path = ""] = ADDRESS.exec(text) ?? [];
  if (host) {
    const register = registerAt(host);
    const number = (register?.path ?? LAST_OF_PATH).exec(path)?.[1];
    // An address that no agency is known for is a number in a file of its own.
    return register && number
      ? keyIn(register, number.replaceAll("%20", ""))
      : `(URI)${text.replace(/^(?:https?:\/\/)?(?:www\.)?|\/$/gi, "")}`;
  }
  const [, prefix, number = ""] = /^\(([^()]+)\)(.+)$/.exec(text) ?? [];
  if (!prefix) return text;
  const register = registerNamed(prefix.toUpperCase());
  return register ? keyIn(register, number) : `(${prefix.toUpperCase()})${number}`;
}

function keyIn({ scheme, agency = scheme, normalised }: Register, number: string): string {
  return `(${agency})${normalised?.(number) ?? number}`;
}

/** For an identifier whose agency stands in another subfield. An address says its own. */
export function identifierIn(source: string, written: string): string {
  return numberKey(ADDRESS.test(written) || written.startsWith("(") ? written : `(${source})${written}`);
}

/** Empty for a bare number. */
export function agencyOf(key: string): string {
  return /^\(([^()]+)\)./.exec(key)?.[1] ?? "";
}

export function bareNumber(key: string): string {
  return key.replace(/^\([^()]+\)(?=.)/, "");
}

export function isAddress(written: string): boolean {
  return ADDRESS.test(written.replace(/^(?:\(uri\))?\s*/i, ""));
}

/** The alias by which a $9 finds a record that came from Koha. No agency is written in lower case. */
export function kohaKey(number: string): string {
  return `(koha)${number}`;
}

export function isKohaNumber(written: string): boolean {
  return /^\d{1,10}$/.test(written);
}

/** Stands for the agency of such a number, which is written without one. */
export const CZECH_FILE = "czech";

/** The numbers of the Czech national file, such as jk01070894. MARC 21's own $7 begins with a bracket or is words. */
export function isCzechNumber(written: string): boolean {
  return /^[a-z]{2,8}_?[a-z]{0,4}\d{3,}$/.test(written);
}
