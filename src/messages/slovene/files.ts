import type { FILES as ENGLISH } from "../english/files.ts";

export const FILES: Record<keyof typeof ENGLISH, string> = {
  "charset-guessed": "Datoteka {file} je prebrana v naboru {charset}, ki najbolj ustreza shranjenim imenom.",
  "charset-reads": "{charset} da »{word}«",
  "charset-in-doubt":
    "Datoteka {file} ni v UTF-8 in njenega nabora znakov ni mogoče zanesljivo določiti ({place}). Navedite ga: {readings}.",
  "csv-malformed": "Datoteka {file} ni pravilno oblikovan CSV: {reason}",
  "file-breaks-off": "Datoteka se tu prekine. Pridobite celotno kopijo in jo znova uvozite.",
  "file-damaged-gzip": "{file} je poškodovana datoteka gzip.",
  "file-empty": "Datoteka {file} je prazna. Znova jo izvozite ali shranite in preverite, ali ima vsebino.",
  "file-is-workbook":
    "Datoteka {file} je delovni zvezek ali dokument, ki ga ni mogoče prebrati. Imena shranite kot xlsx ali CSV, brez gesla.",
  "file-not-marc":
    "{file} ni datoteka MARC: ne vsebuje zapisov v obliki ISO 2709, XML, JSON, MRK, v zaporednem formatu Aleph ali v vrstični obliki.",
  "file-zip":
    "{file} ni datoteka MARC, temveč pisarniški dokument ali arhiv ZIP, ki je prišel po cevi ali v drugem arhivu. Tak arhiv najprej razpakirajte.",
  "all-rejected": "Vsi zapisi so zavrnjeni in nič ni naloženo.",
  "file-cut":
    "Datoteka {file} je odrezana, preostanek manjka. Število zapisov pred prekinitvijo: {records, number}. Pridobite celotno kopijo in jo znova naložite.",
  "file-ends-in-line":
    "Datoteka se konča sredi vrstice in je morda odrezana. Preverite njen zadnji zapis in število zapisov.",
  "file-foreign":
    "{file} ni ne datoteka MARC ne seznam imen. Zapise izvozite iz knjižničnega sistema v obliki ISO 2709 ali MARCXML, imena pa shranite kot xlsx ali CSV.",
  "list-in-archive": "{file} je arhiv, seznam imen pa mora biti njegova edina datoteka. Razpakirajte ga.",
  "list-not-in-charset": "Datoteka {file} ni v naboru {charset}. Navedite njen nabor znakov: {readings}.",
  "list-not-text":
    "{file} ni seznam imen, saj ni ne navadno besedilo ne delovni zvezek. Imena shranite kot xlsx ali CSV.",
  "list-read":
    "{file}: prebran je stolpec {column}, ki nima naslova. Število imen: {names, number}, prvo je »{first}«.",
  "list-read-under-header":
    "{file}: prebran je stolpec {column} z naslovom »{header}« v vrstici {row}. Število imen: {names, number}, prvo je »{first}«.",
  "no-such-sheet": "Datoteka {file} nima lista »{sheet}«. Navedite enega od teh: {sheets}.",
  "several-sheets": "Datoteka {file} ima več listov. Navedite tistega z imeni: {sheets}.",
  "row-too-wide": "Ima več celic kot naslovna vrstica. Celico, ki vsebuje »{delimiter}«, dajte v narekovaje.",
  "record-beyond-limit":
    "Zapis je prevelik. Število {what, select, fields {njegovih polj} subfields {podpolj enega polja} headings {njegovih značnic} headingSubfields {podpolj ene značnice} headingCharacters {znakov ene značnice} other {podpolj vseh njegovih značnic}} je {size, number}, omejitev pa {limit, number}.",
  "unknown-list-charset": "Seznama imen ni mogoče prebrati v naboru »{name}«. Shranite ga v UTF-8.",
  "zip-damaged": "Datoteka {file} je poškodovana ali odrezana ({reason}). Pridobite celotno kopijo.",
  "zip-locked":
    "Datoteka {file} ima geslo ali je stisnjena na način, ki ga tu ni mogoče prebrati. Najprej jo razpakirajte.",
  "zip-too-many-files":
    "Arhiv {file} ima več datotek, kot je dovoljeno ({limit, number}). Združite jih ali razdelite arhiv.",
  "no-such-column": "Datoteka {file} nima stolpca »{column}«. Navedite naslov ali številko stolpca z imeni: {seen}.",
  "record-too-large":
    "Zapis presega omejitev, ki znaša {limit, plural, one {# bajt} two {# bajta} few {# bajte} other {# bajtov}}.",
  "row-passed-over": "Vrstica {row} je preskočena. {reason}",
  "several-columns": "Datoteka {file} ima več stolpcev. Navedite naslov ali številko stolpca z imeni: {seen}.",
  "too-few-names-known": "znanih je premalo njenih imen",
  "unknown-charset":
    "Nabor znakov »{name}« ni znan. Uporabite na primer utf-8, marc-8, iso-5426, windows-1250, windows-1251 ali iso-8859-2.",
  "workbook-too-large":
    "Datoteka {file} ima razpakirana več kot {limit, number} bajtov. Imena shranite kot CSV, ki je lahko poljubno dolg.",
  "workbook-too-wide":
    "Datoteka {file} ima vrednost v celici {cell}, list pa lahko obsega največ {limit, number} celic. Izbrišite odvečne vrednosti ali imena shranite kot CSV.",
};
