// Meeting a word that was typed, perhaps not to its end, in the word index and in a name.
import { unique } from "../collections.ts";
import { looseSpelling, romanise } from "../headings/scripts.ts";
import { termOf, type Word } from "../headings/words.ts";

/** The terms of the words that begin with this one. */
export function termsBeginning({ text, ownTerm }: Word): string[] {
  // Its last letter may begin a pair that is spelled as one, such as "ts".
  const stem =
    /[a-z]{2}[stcp]$|[kp]$/.test(text) && text.length > 1 && text.length <= 6 ? termOf(text.slice(0, -1)) : ownTerm;
  return unique([`${ownTerm}*`, `${stem}*`]);
}

/** For normalised words. Where either is in Cyrillic or Greek, they are compared in Latin letters too. */
export function isTypedAs(word: string, typed: string, isUnfinished: boolean): boolean {
  if (isUnfinished ? word.startsWith(typed) : word === typed) return true;
  const [latin, typedLatin] = [romanise(word), romanise(typed)];
  if (latin === word && typedLatin === typed) return false;
  const [loose, typedLoose] = [looseSpelling(latin), looseSpelling(typedLatin)];
  return isUnfinished ? loose.startsWith(typedLoose) : loose === typedLoose;
}
