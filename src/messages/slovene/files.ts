import type { FILES as ENGLISH } from "../english/files.ts";

export const FILES: Record<keyof typeof ENGLISH, string> = {
  "charset-guessed": "Datoteka {file} je prebrana v naboru {charset}, ki najbolj ustreza shranjenim imenom.",
  "charset-reads": "{charset} da »{word}«",
  "charset-in-doubt":
    "Datoteka {file} ni v UTF-8 in njenega nabora znakov ni mogoče zanesljivo določiti ({place}). Navedite ga: {readings}.",
  "csv-malformed": "Datoteka {file} ni pravilno oblikovan CSV: {reason}",
  "file-breaks-off": "Datoteka se tu prekine. Pridobite celotno kopijo in jo znova uvozite.",
  "file-damaged-gzip": "{file} je poškodovana datoteka gzip.",
  "file-empty": "Datoteka {file} je prazna.",
  "file-is-workbook": "Datoteka {file} je delovni zvezek in ne besedilo. Shranite jo kot CSV.",
  "file-not-marc":
    "{file} ni datoteka MARC: ne vsebuje zapisov v obliki ISO 2709, XML, JSON, MRK, v zaporednem formatu Aleph ali v vrstični obliki.",
  "file-zip": "{file} je arhiv ZIP ali pisarniški dokument in ne datoteka MARC.",
  "no-such-column": "Datoteka {file} nima stolpca »{column}«. Navedite naslov ali številko stolpca z imeni: {seen}.",
  "record-too-large":
    "Zapis presega omejitev, ki znaša {limit, plural, one {# bajt} two {# bajta} few {# bajte} other {# bajtov}}.",
  "row-passed-over": "Vrstica {row} je preskočena. {reason}",
  "several-columns": "Datoteka {file} ima več stolpcev. Navedite naslov ali številko stolpca z imeni: {seen}.",
  "too-few-names-known": "znanih je premalo njenih imen",
  "unknown-charset":
    "Nabor znakov »{name}« ni znan. Uporabite na primer utf-8, marc-8, iso-5426, windows-1250, windows-1251 ali iso-8859-2.",
};
