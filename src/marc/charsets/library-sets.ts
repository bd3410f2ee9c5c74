import { readPackageFile } from "../../package-files.ts";
import type { ByteString } from "../syntaxes/syntax.ts";

/** Stands for a byte that the set does not have. */
export const UNREADABLE = "\ufffd";

type CodeTable = Readonly<Record<string, string>>;

const NON_FILING: CodeTable = { "\x88": "\u0098", "\x89": "\u009c" };
const MARC8_CONTROLS: CodeTable = { ...NON_FILING, "\x8d": "\u200d", "\x8e": "\u200c" };
// The second halves of the ligature and the double tilde: Unicode has one mark for each pair.
const SECOND_HALVES = "l{";

// From 0xA0 to 0xFF, sixteen to a row. A blank is a code that the set leaves unused.
const ISO_5426 = [
  " ¡„£$¥†§′‘“«♭©℗®",
  "ʻʼ‚   ‡·″’”»♯ʹʺ¿",
  "\u0309\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u0308\u030a\u0315\u0313\u030b\u031b\u030c",
  "\u0327\u031c\u0326\u0328\u0325\u032e\u0323\u0324\u0332\u0333\u0329\u032d \u0360  ",
  " ÆĐ   Ĳ ŁØŒ Þ   ",
  " æđð ıĳ łøœßþ   ",
].join("");

let marc8Sets: Readonly<Record<string, CodeTable>> | undefined;

export function decodeIso5426(bytes: ByteString): string {
  const characters = [...bytes].map((byte) => {
    if (byte === "\xde" || byte === "\xdf") return "";
    // An escape selects one of UNIMARC's other sets, which are not read.
    if (byte < "\x80") return byte === "\x1b" ? UNREADABLE : byte;
    return NON_FILING[byte] ?? (ISO_5426.charAt(byte.charCodeAt(0) - 0xa0).trim() || UNREADABLE);
  });
  return withMarksAfter(characters);
}

export function decodeMarc8(bytes: ByteString): string {
  marc8Sets ??= JSON.parse(readPackageFile("tables/marc8.json")) as Record<string, CodeTable>;
  const characters: string[] = [];
  // The sets for the bytes below and above 0x80, each named by the last byte of its escape sequence.
  let [low, high] = ["B", "E"];
  for (let at = 0; at < bytes.length; ) {
    const byte = bytes.charAt(at);
    const designation =
      byte === "\x1b" ? /^(?:([gbps])|(\$?[(,)-]|\$)!?([!-~]))/.exec(bytes.slice(at + 1, at + 5)) : null;
    if (designation) {
      const [whole, shortcut, intermediate = "", final = ""] = designation;
      if (shortcut) low = shortcut === "s" ? "B" : shortcut;
      else if (/[)-]/.test(intermediate)) high = final;
      else low = final;
      at += 1 + whole.length;
    } else if (byte <= " " || (byte >= "\x7f" && byte <= "\xa0")) {
      // A subfield begins in the default sets, so that its code is ASCII.
      if (byte === "\x1f") [low, high] = ["B", "E"];
      characters.push(byte <= " " && byte !== "\x1b" ? byte : (MARC8_CONTROLS[byte] ?? UNREADABLE));
      at++;
    } else {
      const set = byte < "\x80" ? low : high;
      const width = set === "1" ? 3 : 1;
      const code = String.fromCharCode(...[...bytes.slice(at, at + width)].map((part) => part.charCodeAt(0) & 0x7f));
      if (set === "B") characters.push(code);
      else if (set !== "E" || !SECOND_HALVES.includes(code)) characters.push(marc8Sets[set]?.[code] ?? UNREADABLE);
      at += width;
    }
  }
  // MARC 21 writes a character that MARC-8 lacks as a numeric reference.
  return withMarksAfter(characters).replace(/&#x([0-9A-Fa-f]{4,5});/g, (whole, hex: string) => {
    const character = String.fromCodePoint(Number.parseInt(hex, 16));
    return /[\p{Cc}\p{Cs}]/u.test(character) ? whole : character;
  });
}

/** Both sets put a mark before its letter, and Unicode after. */
function withMarksAfter(characters: readonly string[]): string {
  let text = "";
  let marks = "";
  for (const character of characters) {
    if (character >= "\u0300" && /^\p{M}$/u.test(character)) marks += character;
    else if (character) {
      // A mark at the end of a subfield has no letter, and must not land on the next subfield's code.
      text += marks && character === "\x1f" ? ` ${marks}${character}` : character + marks;
      marks = "";
    }
  }
  return text.concat(marks && ` ${marks}`).normalize("NFC");
}
