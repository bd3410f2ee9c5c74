// The ways in which records mark words that do not file: two pairs of control characters, COBISS's ≠ and ǂ,
// and the German << >>.
const NON_FILING = /[\u0098\u0088]([^\u009c\u0089]*)[\u009c\u0089]|≠([^≠]*)≠|ǂ([^ǂ]*)ǂ|<<([^<>]*)>>/g;

// Words that keep their full stop at the end of a name.
const ABBREVIATIONS = new Set(
  (
    "inc ltd co corp cie bros dept assn assoc soc inst univ div sect comm govt admin lab labs mfg pty plc ltda " +
    "jr sr st ml dr prof etc cent fl ca " +
    "ala ariz ark calif colo conn del fla ga ill ind kan ky la mass md me mich minn miss mo mont neb nev okla or pa " +
    "tenn tex va vt wash wis wyo alta man nfld ont sask qld tas vic eng"
  ).split(" "),
);

export function hasNonFilingWords(text: string): boolean {
  return text.search(NON_FILING) >= 0;
}

export function withoutNonFilingMarks(text: string): string {
  return text.replace(NON_FILING, "$1$2$3$4");
}

export function withoutNonFilingWords(text: string): string {
  return text.replace(NON_FILING, "");
}

/** Each run of words that does not file: as written, with its marks, and without them. */
export function nonFilingRuns(text: string): { marked: string; words: string }[] {
  return [...text.matchAll(NON_FILING)].map(([marked]) => ({ marked, words: withoutNonFilingMarks(marked) }));
}

/** Composed, on one line, with single spaces and no control characters. */
export function tidy(text: string): string {
  if (/^[!-~]+(?: [!-~]+)*$/.test(text.slice(0, 500)) && text.length <= 500) return text;
  return text
    .replace(/[^\P{Cc}\s]|[\p{Cs}\ufeff]/gu, "")
    .replace(/\s+/g, " ")
    .trim()
    .normalize("NFC");
}

/** Drops the punctuation that parts a subfield from the next, but not the full stop of an abbreviation. */
export function withoutEndPunctuation(text: string): string {
  let end = text.length;
  while (end > 0 && " ,;:/=".includes(text.charAt(end - 1))) end--;
  const trimmed = text.slice(0, end);
  if (!trimmed.endsWith(".")) return trimmed;
  const word = /[\p{L}\p{M}\p{N}.]*$/u.exec(trimmed.slice(-30, -1))?.[0] ?? "";
  const abbreviated =
    /^\p{L}\p{M}*$|(?:^|\.)\p{L}{1,4}\.\p{L}{1,2}$|\.$/u.test(word) || ABBREVIATIONS.has(word.toLowerCase());
  return abbreviated ? trimmed : trimmed.slice(0, -1).trimEnd();
}

/** Drops brackets round a whole subfield, and the halves of a pair that spans several, as in `$d(12 :$f1981)`. */
export function withoutOuterBrackets(text: string): string {
  const excess = text.split("(").length - text.split(")").length;
  if (excess > 0 && text.startsWith("(")) return text.slice(1).trim();
  if (excess < 0 && text.endsWith(")")) return text.slice(0, -1).trim();
  return /^\((?:[^()]|\([^()]*\))*\)$/.test(text.slice(0, 500)) ? text.slice(1, -1).trim() : text;
}

export function cleanTitle(written: string | null): string | null {
  return withoutEndPunctuation(tidy(withoutNonFilingMarks(written ?? ""))) || null;
}
