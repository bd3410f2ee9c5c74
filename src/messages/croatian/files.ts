import type { FILES as ENGLISH } from "../english/files.ts";

export const FILES: Record<keyof typeof ENGLISH, string> = {
  "charset-guessed": "Datoteka {file} pročitana je kao {charset}, što najbolje odgovara spremljenim imenima.",
  "charset-reads": "{charset} daje „{word}”",
  "charset-in-doubt":
    "Datoteka {file} nije u UTF-8, a njezin se skup znakova ne može pouzdano utvrditi ({place}). Navedite ga: {readings}.",
  "csv-malformed": "Datoteka {file} nije ispravan CSV: {reason}",
  "file-breaks-off": "Datoteka se ovdje prekida. Nabavite cjelovitu kopiju i ponovno je uvezite.",
  "file-damaged-gzip": "{file} je oštećena gzip datoteka.",
  "file-empty": "Datoteka {file} je prazna. Ponovno je izvezite ili spremite i provjerite ima li sadržaja.",
  "file-is-workbook":
    "Datoteka {file} je radna knjiga ili dokument koji se ne može pročitati. Spremite imena kao xlsx ili CSV, bez lozinke.",
  "file-not-marc":
    "Datoteka {file} nije u formatu MARC: ne sadrži zapise u obliku ISO 2709, XML, JSON ili MRK, u Alephovu sekvencijskom formatu ni u obliku redaka.",
  "file-zip":
    "{file} nije datoteka u formatu MARC, nego uredski dokument ili ZIP arhiva koja je stigla kroz cjevovod ili u drugoj arhivi. Takvu arhivu najprije raspakirajte.",
  "all-rejected": "Svi su zapisi odbijeni i ništa nije učitano.",
  "file-cut":
    "Datoteka {file} je odrezana, a ostatak nedostaje. Broj zapisa prije prekida: {records, number}. Nabavite cjelovitu kopiju i ponovno je učitajte.",
  "file-ends-in-line":
    "Datoteka završava usred retka i možda je odrezana. Provjerite njezin posljednji zapis i broj zapisa.",
  "file-foreign":
    "{file} nije ni datoteka u formatu MARC ni popis imena. Zapise izvezite iz knjižničnog sustava kao ISO 2709 ili MARCXML, a imena spremite kao xlsx ili CSV.",
  "list-in-archive": "{file} je arhiva, a popis imena mora biti njezina jedina datoteka. Raspakirajte je.",
  "list-not-in-charset": "Datoteka {file} nije u skupu {charset}. Navedite njezin skup znakova: {readings}.",
  "list-not-text": "{file} nije popis imena jer nije ni običan tekst ni radna knjiga. Spremite imena kao xlsx ili CSV.",
  "list-read":
    "{file}: pročitan je stupac {column}, koji nema naslova. Broj imena: {names, number}, prvo je „{first}”.",
  "list-read-under-header":
    "{file}: pročitan je stupac {column} s naslovom „{header}” u retku {row}. Broj imena: {names, number}, prvo je „{first}”.",
  "no-such-sheet": "Datoteka {file} nema list „{sheet}”. Navedite jedan od ovih: {sheets}.",
  "several-sheets": "Datoteka {file} ima više listova. Navedite onaj s imenima: {sheets}.",
  "row-too-wide": "Ima više ćelija nego zaglavlje. Ćeliju koja sadrži „{delimiter}” stavite u navodnike.",
  "record-beyond-limit":
    "Zapis je prevelik. Broj {what, select, fields {njegovih polja} subfields {potpolja jednog polja} headings {njegovih odrednica} headingSubfields {potpolja jedne odrednice} headingCharacters {znakova jedne odrednice} other {potpolja svih njegovih odrednica}} je {size, number}, a ograničenje je {limit, number}.",
  "unknown-list-charset": "Popis imena ne može se pročitati kao „{name}”. Spremite ga u UTF-8.",
  "zip-damaged": "Datoteka {file} je oštećena ili odrezana ({reason}). Nabavite cjelovitu kopiju.",
  "zip-locked":
    "Datoteka {file} ima lozinku ili je sažeta na način koji se ovdje ne može pročitati. Najprije je raspakirajte.",
  "zip-too-many-files":
    "Arhiva {file} ima više datoteka nego što je dopušteno ({limit, number}). Spojite ih ili podijelite arhivu.",
  "no-such-column": "Datoteka {file} nema stupac „{column}”. Navedite naslov ili broj stupca s imenima: {seen}.",
  "record-too-large": "Zapis premašuje ograničenje od {limit, plural, one {# bajta} few {# bajta} other {# bajtova}}.",
  "row-passed-over": "Redak {row} je preskočen. {reason}",
  "several-columns": "Datoteka {file} ima više stupaca. Navedite naslov ili broj stupca s imenima: {seen}.",
  "too-few-names-known": "poznato je premalo imena iz nje",
  "unknown-charset":
    "Skup znakova „{name}” nije poznat. Upotrijebite npr. utf-8, marc-8, iso-5426, windows-1250, windows-1251 ili iso-8859-2.",
  "workbook-too-large":
    "Datoteka {file} raspakirana ima više od {limit, number} bajtova. Spremite imena kao CSV, koji može biti bilo koje duljine.",
  "workbook-too-wide":
    "Datoteka {file} ima vrijednost u ćeliji {cell}, a list može obuhvatiti najviše {limit, number} ćelija. Izbrišite zalutale vrijednosti ili spremite imena kao CSV.",
};
