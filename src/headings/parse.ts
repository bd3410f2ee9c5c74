import type { Subfield } from "../marc/record.ts";
import { withoutEndPunctuation } from "./clean.ts";
import { cardinal, romanValue } from "./numbers.ts";
import { STYLES, type Style } from "./styles.ts";
import { LEGAL_FORMS, SHORTENED } from "./vocabulary.ts";

const CLOSERS: Readonly<Record<string, string>> = { "(": ")", "<": ">", "[": "]", "（": "）" };
// Where a qualifier or a level may begin.
const MARK = /[(<[（.]| (?=[^\p{L}\p{N}] )/gu;
const YEARS = /^\d{4}(?:[-/]\d{2,4})?$/;

/**
 * Takes a printed corporate heading apart into COMARC's subfields. Without a style, the punctuation of every
 * style is recognised.
 */
export function parseHeading(printed: string, style?: Style): Subfield[] {
  if (!/[.:/,(<[（]/.test(printed)) return printed ? [{ code: "a", value: printed }] : [];
  const text = withoutEndPunctuation(printed);
  const parts: Subfield[] = [];
  let code = "a";
  let start = 0;
  const endName = (end: number): void => {
    const value = text
      .slice(start, end)
      .replace(code === "h" ? /^[\s,]+/ : /^\s+/, "")
      .trimEnd();
    if (value) parts.push(...nameParts(parts.length === 0 ? "a" : code, value));
  };
  const unclosed = new Set<string>();

  for (let at = 0; at < text.length; at++) {
    MARK.lastIndex = at;
    if (!MARK.test(text)) break;
    at = MARK.lastIndex - 1;
    const character = text.charAt(at);
    // Brackets that open the heading or a word, as in "(Re)search", are part of the name.
    const opens =
      character in CLOSERS && !unclosed.has(character) && text.slice(start, at).trim() + parts.length !== "0";
    const close = opens ? closingBracket(text, at) : -1;
    if (opens && close < 0) unclosed.add(character);
    if (close > 0 && !/[\p{L}\p{N}]/u.test(text.charAt(close + 1))) {
      endName(at);
      const inside = text.slice(at + 1, close).trim();
      const goesOn = /^,? +[\p{L}\p{N}&]/u.test(text.slice(close + 1, close + 6));
      if (goesOn && character === "(" && isForename(inside)) parts.push({ code: "g", value: inside });
      else parts.push(...qualifierParts(inside, style));
      [code, start, at] = ["h", close + 1, close];
      continue;
    }
    const width = levelSeparator(text, start, at, style);
    if (width === 0) continue;
    // The full stop of "Inc." both ends the word and divides.
    endName(character === "." && withoutEndPunctuation(text.slice(start, at + 1)).endsWith(".") ? at + 1 : at);
    [code, start, at] = ["b", at + width, at + width - 1];
  }
  endName(text.length);
  return parts;
}

/** Cataloguers also leave a unit or a qualifier in the subfield of the name before it. */
export function dividedFully(parts: readonly Subfield[]): Subfield[] {
  return parts.flatMap((part) => {
    const [first, ...rest] =
      part.code === "a" || part.code === "b" ? parseHeading(part.value, STYLES.ANGLO_AMERICAN) : [];
    return first ? [{ code: part.code, value: first.value }, ...rest] : [part];
  });
}

function closingBracket(text: string, open: number): number {
  const opener = text.charAt(open);
  for (let at = open, depth = 0; at < text.length; at++) {
    if (text[at] === opener) depth++;
    else if (text[at] === CLOSERS[opener] && --depth === 0) return at;
  }
  return -1;
}

function isForename(text: string): boolean {
  return /^(?:\p{Lu}(?:\p{Ll}+|\.)[ -]?){1,3}$/u.test(text.slice(0, 60));
}

/** Initials after a comma can only be an inverted element. A word there may as well be a place. */
function nameParts(code: string, value: string): Subfield[] {
  if (!value.includes(", ")) return [{ code, value }];
  const [, entry, initials = ""] = /^(.+), ((?:\p{Lu}\.[ -]?){1,3})$/su.exec(value.slice(0, 500)) ?? [];
  if (
    !entry ||
    LEGAL_FORMS.has(initials.replace(/\P{L}/gu, "").toLowerCase()) ||
    /^(?:D\.C|N\.Y|U\.[SK])/.test(initials)
  ) {
    return [{ code, value }];
  }
  return [
    { code, value: entry },
    { code: "g", value: initials },
  ];
}

/** The length of the mark that begins a subdivision at `at`, or 0. */
function levelSeparator(text: string, start: number, at: number, style: Style | undefined): number {
  if (text[at] === " ") {
    const mark = text.slice(at, at + 3);
    return (style ? mark === style.level || mark === " . " : /^ [/:.] $/.test(mark)) ? 3 : 0;
  }
  if (!text.startsWith(". ", at) || (style && !style.level.includes("."))) return 0;
  return fullStopDivides(text.slice(Math.max(start, at - 60), at), text.slice(at + 2, at + 30)) ? 2 : 0;
}

function fullStopDivides(before: string, after: string): boolean {
  // Straight after a qualifier, it can be nothing else.
  if (before === "") return true;
  const next = /^[\p{L}.]*/u.exec(after)?.[0].replaceAll(".", "").toLowerCase() ?? "";
  if (/^[\p{Ll}(<&]/u.test(after) || (LEGAL_FORMS.has(next) && next.length < 5)) return false;
  const words = before.trim().split(/[\s-]+/);
  const word = words.at(-1) ?? "";
  const lowerCase = word.replaceAll(".", "").toLowerCase();
  if (words.length > 1 && LEGAL_FORMS.has(lowerCase) && !/^\p{Lu}\.\p{Lu}$/u.test(word)) return true;
  if (SHORTENED.has(lowerCase) || /(?:^|\.)\p{L}\p{M}*$|\.$/u.test(word) || /^\p{Ll}{2}$/u.test(word)) return false;
  // An ordinal opens a name or follows a small word: "I. osnovna šola", "Verein der 3. Welt".
  const ordinal = /^\d{1,3}$/.test(word) || romanValue(word) !== null;
  return !ordinal || /^\p{Lu}/u.test(words.at(-2) ?? "");
}

function qualifierParts(inside: string, style: Style | undefined): Subfield[] {
  const meeting = /\d/.test(inside) && meetingParts(inside, style);
  if (meeting) return meeting;
  // A comma stays inside one qualifier, as in "Lyon, France".
  const separator = style?.qualifiers === ", " ? null : / ?; | : /;
  return (separator ? inside.split(separator) : [inside])
    .map((value) => ({ code: "c", value: value.trim() }))
    .filter(({ value }) => value);
}

/** A number, a year and a place, in that order. Either of the first two makes it a meeting's qualifier. */
function meetingParts(inside: string, style: Style | undefined): Subfield[] | null {
  const parts: Subfield[] = [];
  let rest = inside;
  const take = (): [string, string] => {
    const [, first = rest, others = ""] = /^(.+?)(?: ?[;:] |[.,] (?![;:]))(.*)$/s.exec(rest) ?? [];
    return [first.trim(), others.trim()];
  };
  const [number, afterNumber] = take();
  const digits = cardinal(number);
  if (digits) {
    parts.push({ code: "d", value: digits });
    rest = afterNumber;
  }
  const [year, afterYear] = take();
  // A span of years by itself gives a body's dates.
  if (YEARS.test(year) && (digits || afterYear || year.length === 4)) {
    parts.push({ code: "f", value: year.replace("/", "-") });
    rest = afterYear;
  }
  // "97th, 2nd session : 1982" has no place.
  if (parts.length === 0 || /^\d.*\b\d{4}$/.test(rest)) return null;
  // "1801-1809 : Jefferson" is a term of office.
  if (!digits && year.length > 4 && Number(year.slice(-4)) - Number(year.slice(0, 4)) > 1) return null;
  const places = style === STYLES.SLOVENIAN ? rest.split(", ") : [rest];
  return [...parts, ...places.filter(Boolean).map((value) => ({ code: "e", value }))];
}
