// Meeting a word that was typed, perhaps not to its end, in the word index and in a name.
import { unique } from "../collections.ts";
import { looseSpelling, romanise } from "../headings/scripts.ts";
import { termOf, type Word } from "../headings/words.ts";

/** What can follow a word's last letters and be spelled as one with them, as in "sc|h", "t|s" and "ay|e". */
const SEQUELS = ["h", "s", "z", "e", "ch", "sh", "sch", "zh", "t"];
/** A loose spelling that has lost more than a letter must keep so many, or "Baye" would begin "Бахрейн". */
const LEAST_LOOSE = 3;

/** The terms of the words that begin with this one. */
export function termsBeginning({ text, ownTerm }: Word): string[] {
  const terms = unique([ownTerm, ...SEQUELS.map((sequel) => termOf(romanise(text) + sequel))]);
  return terms
    .filter((term) => !terms.some((other) => other !== term && term.startsWith(other)))
    .map((term) => `${term}*`);
}

/** A normalised word, to be compared with many. */
export class Spelled {
  private readonly latin: string;
  private spelling: string | undefined;

  constructor(private readonly text: string) {
    this.latin = romanise(text);
  }

  /** Where either is in Cyrillic or Greek, they are compared in Latin letters too. */
  isTypedAs(typed: Spelled, isUnfinished: boolean): boolean {
    if (isUnfinished ? this.text.startsWith(typed.text) : this.text === typed.text) return true;
    if (this.latin === this.text && typed.latin === typed.text) return false;
    if (!isUnfinished) return this.loose === typed.loose;
    return typed.loose.length >= Math.min(LEAST_LOOSE, typed.text.length - 1) && this.loose.startsWith(typed.loose);
  }

  private get loose(): string {
    this.spelling ??= looseSpelling(this.latin);
    return this.spelling;
  }
}
