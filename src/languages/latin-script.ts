// Serbian is written once, in Cyrillic. Each of its letters has one Latin form, which is not so the other way round.
const CYRILLIC = "абвгдђежзијклљмнњопрстћуфхцчџш";
const LATIN = "a b v g d đ e ž z i j k l lj m n nj o p r s t ć u f h c č dž š".split(" ");

export function inLatinScript(text: string): string {
  return text.replace(/\p{sc=Cyrillic}/gu, (letter) => {
    const small = letter.toLowerCase();
    const latin = LATIN[CYRILLIC.indexOf(small)] ?? letter;
    return letter === small ? latin : latin.charAt(0).toUpperCase() + latin.slice(1);
  });
}
