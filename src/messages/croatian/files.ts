import type { FILES as ENGLISH } from "../english/files.ts";

export const FILES: Record<keyof typeof ENGLISH, string> = {
  "charset-guessed": "Datoteka {file} pročitana je kao {charset}, što najbolje odgovara spremljenim imenima.",
  "charset-reads": "{charset} daje „{word}”",
  "charset-in-doubt":
    "Datoteka {file} nije u UTF-8, a njezin se skup znakova ne može pouzdano utvrditi ({place}). Navedite ga: {readings}.",
  "csv-malformed": "Datoteka {file} nije ispravan CSV: {reason}",
  "file-breaks-off": "Datoteka se ovdje prekida. Nabavite cjelovitu kopiju i ponovno je uvezite.",
  "file-damaged-gzip": "{file} je oštećena gzip datoteka.",
  "file-empty": "Datoteka {file} je prazna.",
  "file-is-workbook": "Datoteka {file} je radna knjiga, a ne tekst. Spremite je kao CSV.",
  "file-not-marc":
    "Datoteka {file} nije u formatu MARC: ne sadrži zapise u obliku ISO 2709, XML, JSON ili MRK, u Alephovu sekvencijskom formatu ni u obliku redaka.",
  "file-zip": "{file} je ZIP arhiva ili uredski dokument, a ne datoteka u formatu MARC.",
  "no-such-column": "Datoteka {file} nema stupac „{column}”. Navedite naslov ili broj stupca s imenima: {seen}.",
  "record-too-large": "Zapis premašuje ograničenje od {limit, plural, one {# bajta} few {# bajta} other {# bajtova}}.",
  "row-passed-over": "Redak {row} je preskočen. {reason}",
  "several-columns": "Datoteka {file} ima više stupaca. Navedite naslov ili broj stupca s imenima: {seen}.",
  "too-few-names-known": "poznato je premalo imena iz nje",
  "unknown-charset":
    "Skup znakova „{name}” nije poznat. Upotrijebite npr. utf-8, marc-8, iso-5426, windows-1250, windows-1251 ili iso-8859-2.",
};
