import { codePoint } from "../problem.ts";

// MarcEdit's names for the characters that MRK itself uses.
const RESERVED: Readonly<Record<string, string>> = { $: "dollar", "\\": "bsol", "{": "lcub", "}": "rcub" };

// biome-ignore format: a table
const SPACING: ReadonlyMap<string, string> = new Map([
  ...Object.entries(RESERVED).map(([character, name]): [string, string] => [name, character]),
  ...Object.entries({
    esc: "\x1b", Lstrok: "Ł", lstrok: "ł", Ostrok: "Ø", ostrok: "ø", Dstrok: "Đ", dstrok: "đ", THORN: "Þ",
    thorn: "þ", AElig: "Æ", aelig: "æ", OElig: "Œ", oelig: "œ", Ohorn: "Ơ", ohorn: "ơ", Uhorn: "Ư", uhorn: "ư",
    softsign: "ʹ", hardsign: "ʺ", middot: "·", flat: "♭", sharp: "♯", reg: "®", plusmn: "±", mlrhring: "ʼ",
    mllhring: "ʻ", inodot: "ı", pound: "£", eth: "ð", deg: "°", scriptl: "ℓ", phono: "℗", copy: "©",
    iquest: "¿", iexcl: "¡", szlig: "ß", euro: "€", rdbltil: "", rlig: "",
  }),
]);

// As in MARC-8, these stand before their letter.
// biome-ignore format: a table
const COMBINING: ReadonlyMap<string, string> = new Map(
  Object.entries({
    hooka: "\u0309", grave: "\u0300", acute: "\u0301", circ: "\u0302", tilde: "\u0303", macr: "\u0304",
    breve: "\u0306", dot: "\u0307", uml: "\u0308", caron: "\u030c", ring: "\u030a", llig: "\u0361",
    rcommaa: "\u0315", dblac: "\u030b", candra: "\u0310", cedil: "\u0327", ogon: "\u0328", dotb: "\u0323",
    dbldotb: "\u0324", ringb: "\u0325", dblunder: "\u0333", under: "\u0332", commab: "\u0326", rcedil: "\u031c",
    breveb: "\u032e", ldbltil: "\u0360", commaa: "\u0313",
  }),
);

export function toMnemonics(text: string): string {
  return text.replace(
    /[$\\{}\p{Cs}]|[^\P{Cc}\u0080-\u009f]/gu,
    (character) => `{${RESERVED[character] ?? codePoint(character)}}`,
  );
}

/** Braces that hold no known name are text. */
export function fromMnemonics(text: string): string {
  if (!text.includes("{")) return text;
  let result = "";
  let marks = "";
  for (const [token, name = ""] of text.matchAll(/\{([A-Za-z]{2,10}|U\+[0-9A-F]{4})\}|./gsu)) {
    const mark = COMBINING.get(name);
    const character = name.startsWith("U+") ? String.fromCharCode(parseInt(name.slice(2), 16)) : SPACING.get(name);
    if (mark) marks += mark;
    else if (character !== "") {
      result += marks ? ((character ?? token) + marks).normalize("NFC") : (character ?? token);
      marks = "";
    }
  }
  return result + marks;
}
