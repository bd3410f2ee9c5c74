import type { Ordinal } from "./styles.ts";

const ROMAN: Readonly<Record<string, number>> = { I: 1, V: 5, X: 10, L: 50 };

/** The digits of `2`, `2nd`, `2°`, `2.`, `2e`, `2-й` and the like; null for anything else. */
export function cardinal(text: string): string | null {
  return (
    /^0*(\d{1,3})(?:st|nd|rd|th|d|e|er|re|ère|ème|eme|o|a|\.?[°ºª]|:[ae]|-[а-я]{1,2})?\.?$/iu.exec(text)?.[1] ?? null
  );
}

/** For I to LXXXIX in capitals. Larger ones are too often initials. */
export function romanValue(text: string): number | null {
  if (!/^(?=[IVXL])(?:XL|L?X{0,3})(?:I[XV]|V?I{0,3})$/.test(text)) return null;
  const values = [...text].map((letter) => ROMAN[letter] ?? 0);
  return values.reduce((sum, value, index) => sum + (value < (values[index + 1] ?? 0) ? -value : value), 0);
}

export function withOrdinal(digits: string, ordinal: Ordinal): string {
  if (ordinal !== "english") return digits + { none: "", degree: "°", stop: "." }[ordinal];
  return digits + (/1\d$/.test(digits) ? "th" : (["th", "st", "nd", "rd"][Number(digits.at(-1))] ?? "th"));
}
