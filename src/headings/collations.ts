import { UserError } from "../messages/errors.ts";
import { say } from "../messages/message.ts";

// Alphabets in filing order. A letter that is not listed files as its base letter, with its accent breaking ties.
const LATIN = "a b c d e ə f g h i ı j k l m n ŋ o p q r s t u v w x y z þ";
const GREEK = "α β γ δ ε ζ η θ ι κ λ μ ν ξ ο π ρ σ τ υ φ χ ψ ω";
const CYRILLIC = "а ә б в г ғ д ђ е є ж з ѕ и і й ј к қ л љ м н ң њ о ө п р с т ћ у ү ұ ф х һ ц ч џ ш щ ъ ы ь ѣ э ю я";

/** Each change is a letter and the letters that file straight after it. */
function tailor(alphabet: string, ...changes: string[]): string {
  const after = new Map(changes.map((change) => [change.split(" ")[0], change]));
  return alphabet
    .split(" ")
    .map((letter) => after.get(letter) ?? letter)
    .join(" ");
}

const SLOVENE = tailor(LATIN, "c č ć", "d đ", "s š", "z ž");
const GAJ = [tailor(LATIN, "c č ć", "d dž đ", "l lj", "n nj", "s š", "z ž"), CYRILLIC, GREEK];
const SERBIAN_CYRILLIC = CYRILLIC.replace(" й", "");

/** By locale, as in Unicode's CLDR: the scripts in their order. */
const COLLATIONS = {
  root: [LATIN, GREEK, CYRILLIC],
  sl: [SLOVENE, GREEK, CYRILLIC],
  hr: GAJ,
  bs: GAJ,
  "sr-Latn": GAJ,
  sr: [SERBIAN_CYRILLIC, LATIN, GREEK],
  mk: [tailor(SERBIAN_CYRILLIC, "ђ ѓ", "ћ ќ"), LATIN, GREEK],
  bg: [CYRILLIC, LATIN, GREEK],
  ru: [CYRILLIC, LATIN, GREEK],
  uk: [tailor(CYRILLIC, "г ґ", "і ї"), LATIN, GREEK],
} as const satisfies Record<string, readonly string[]>;

export type Collation = keyof typeof COLLATIONS;

export function alphabetOf(collation: Collation): string[] {
  return COLLATIONS[collation].join(" ").split(" ");
}

/** Takes a locale as people write it: `sl`, `sl-SI`, `sl_SI.UTF-8`. */
export function parseCollation(locale: string): Collation {
  const names = Object.keys(COLLATIONS) as Collation[];
  const written = locale
    .toLowerCase()
    .replaceAll("_", "-")
    .replace(/^(?:und|en)\b/, "root")
    .replace(/^bs-cyrl/, "sr");
  const name = names.find((known) => new RegExp(`^${known}\\b`, "i").test(written));
  if (name) return name;
  throw new UserError("INVALID_INPUT", say("no-such-collation", { locale, known: names }));
}
