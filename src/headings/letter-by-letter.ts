// Unicode's normal forms and classes of letters are slow. In most scripts a character comes out the same wherever it
// stands, so what it becomes is worked out once and then looked up.

/** What joins the character before it: a mark, a part of a Hangul syllable, or half of a surrogate pair. */
const JOINS = /^[\p{M}\p{Cs}\u1160-\u11ff]/u;
const SPACE = 0x20;
/** Every code of the result is an argument of one call. */
const LONGEST_TEXT = 1_000;

/**
 * A short way to the result of `change`, which must leave no two spaces together. It gives null for a text with a
 * character whose neighbours matter.
 */
export function letterByLetter(change: (text: string) => string): (text: string) => string | null {
  const known = new Array<readonly number[] | false | undefined>(0x10000);
  const codesOf = (character: string): number[] | false => {
    const changed = change(character);
    const joins = [character, changed].some((text) => JOINS.test(text));
    return !joins && changed.split("").map((letter) => letter.charCodeAt(0));
  };
  return (text) => {
    if (text.length > LONGEST_TEXT) return null;
    const result: number[] = [];
    let last = 0;
    for (let at = 0; at < text.length; at++) {
      const code = text.charCodeAt(at);
      known[code] ??= codesOf(text.charAt(at));
      const codes = known[code];
      if (!codes) return null;
      for (const next of codes) {
        if (next !== SPACE || last !== SPACE) result.push(next);
        last = next;
      }
    }
    return String.fromCharCode(...result);
  };
}
