function letters(pairs: string): ReadonlyMap<string, string> {
  return new Map(
    pairs
      .trim()
      .split(/\s+/)
      .map((pair) => [pair.charAt(0), pair.slice(1)]),
  );
}

// Each is a letter followed by its Latin form. Accents are gone by now, so й is и, ѓ is г and ќ is к.
const LATIN = letters(`
  аa бb вv гg ґg дd ђd еe єe жz зz ѕdz иi іi јj кk лl љlj мm нn њnj оo пp рr сs тt ћc уu фf хh цc чc џdz шs щsc ъa ыy ь
  эe юju яja
  αa βv γg δd εe ζz ηi θth ιi κk λl μm νn ξx οo πp ρr σs τt υy φf χch ψps ωo`);

/** A normalised Cyrillic or Greek word in Latin letters. Other scripts stay as they are. */
export function romanise(word: string): string {
  if (!/[\u0370-\u04ff]/.test(word)) return word;
  // The hard sign is a vowel in Bulgarian, and silent before a vowel in Russian.
  const prepared = word
    .replace(/ъ(?=[еюя]|$)/g, "")
    .replace(/ου/g, "ou")
    .replace(/([αε])υ/g, "$1v");
  return [...prepared].map((letter) => LATIN.get(letter) ?? letter).join("");
}

// What the usual romanisations, and spellings without diacritics, differ in.
const SPELLINGS: readonly (readonly [RegExp, string])[] = [
  [/shch|sht|sc(?!h)|st(?!h)/g, "st"],
  [/tsch|tch|ch|ts|tz|cz/g, "c"],
  [/sch|sh|sz/g, "s"],
  [/([zt])h/g, "$1"],
  [/kh/g, "h"],
  [/ph/g, "f"],
  [/x/g, "ks"],
  [/w/g, "v"],
  [/([dgk])j/g, "$1"],
  [/[jy]/g, "i"],
  [/([aou])i?e/g, "$1"],
  [/^ie/, "e"],
  [/(?<letter>[a-z])\k<letter>+/g, "$1"],
];

const RESPELLED = new RegExp(SPELLINGS.map(([{ source }]) => source).join("|"));

/** One spelling for `Čajkovskij`, `Tchaikovsky` and `Чайковский`, or for `München` and `Muenchen`. */
export function looseSpelling(latinWord: string): string {
  if (!RESPELLED.test(latinWord)) return latinWord;
  let word = latinWord;
  for (const [pattern, replacement] of SPELLINGS)
    if (word.search(pattern) >= 0) word = word.replace(pattern, replacement);
  return word;
}

/** Scripts that are written without spaces, or with spaces that vary. */
export const UNSPACED =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}ー\p{sc=Hangul}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]/u;

// Chinese, Japanese and Korean names mix their scripts, and MARC-8 has one code for them all.
const EAST_ASIAN = ["Hani", "Hira", "Kana", "Hang"];
const SCRIPT_GROUPS = [
  ["Cyrl"],
  ["Grek"],
  ["Hebr"],
  ["Arab"],
  ["Thai"],
  ["Deva"],
  ["Taml"],
  ["Geor"],
  ["Armn"],
  EAST_ASIAN,
].map((codes) => ({
  name: codes[0] as string,
  letters: new RegExp(codes.map((code) => `\\p{sc=${code}}`).join("|"), "gu"),
}));

/** The script that most of a heading is written in. Its qualifier may well be in Latin letters, and does not count. */
export function scriptOf({ text }: { readonly text: string }): string {
  const name = text.replace(/(?<=.)\(.*/s, "");
  const count = (letters: RegExp): number => name.match(letters)?.length ?? 0;
  const latin = count(/\p{sc=Latn}/gu);
  const other = SCRIPT_GROUPS.find(({ letters }) => count(letters) * 2 > latin);
  return other?.name ?? (latin > 0 || !/\p{L}/u.test(name) ? "Latn" : "Zzzz");
}
