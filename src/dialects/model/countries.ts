import { iso31661Alpha2ToAlpha3 } from "iso-3166/1-a2-to-1-a3.js";
import { iso31663 } from "iso-3166/3.js";
import { tidy } from "../../headings/clean.ts";

const USER_ASSIGNED = { XX: "xxx", ZZ: "zzz", XK: "xkx" };

/** The codes for a country that is not known, and for several. They place nobody. */
export const UNKNOWN_COUNTRIES: readonly string[] = [USER_ASSIGNED.XX, USER_ASSIGNED.ZZ];

// Former states first, so that a code that was given out again means its present holder.
const ALPHA_3: ReadonlyMap<string, string> = new Map([
  ...iso31663.map(({ from }): [string, string] => [from.alpha2, from.alpha3]),
  ...Object.entries({ ...iso31661Alpha2ToAlpha3, ...USER_ASSIGNED }),
]);
const ALPHA_2 = new Map([...ALPHA_3].map(([two, three]) => [three.toLowerCase(), two]));
const KNOWN = new Set(
  [...ALPHA_3.values(), ...iso31663.map(({ from }) => from.alpha3)].map((code) => code.toLowerCase()),
);

/** Lower-case alpha-3 for a code of two or three letters. A code that is not known stays as it is. */
export function countryCode(written: string): string {
  const code = tidy(written);
  return (ALPHA_3.get(code.toUpperCase()) ?? code).toLowerCase();
}

export function isCountryCode(written: string): boolean {
  return KNOWN.has(countryCode(written));
}

/** For the dialects that write two letters. */
export function alpha2(alpha3: string): string {
  return ALPHA_2.get(alpha3) ?? alpha3;
}
