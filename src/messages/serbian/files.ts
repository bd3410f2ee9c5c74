import type { FILES as ENGLISH } from "../english/files.ts";

export const FILES: Record<keyof typeof ENGLISH, string> = {
  "charset-guessed": "Датотека {file} је прочитана као {charset}, што највише одговара именима у бази.",
  "charset-reads": "{charset} даје „{word}“",
  "charset-in-doubt":
    "Датотека {file} није у UTF-8, а њен скуп знакова се не може поуздано утврдити ({place}). Наведите га: {readings}.",
  "csv-malformed": "Датотека {file} није исправан CSV: {reason}",
  "file-breaks-off": "Датотека се овде прекида. Набавите потпуну копију и поново је увезите.",
  "file-damaged-gzip": "{file} је оштећена gzip датотека.",
  "file-empty": "Датотека {file} је празна.",
  "file-is-workbook": "Датотека {file} је радна свеска, а не текст. Сачувајте је као CSV.",
  "file-not-marc":
    "{file} није MARC датотека: не садржи записе у формату ISO 2709, XML, JSON, MRK, секвенцијалном формату система Aleph ни у линијском облику.",
  "file-zip": "{file} је ZIP архива или канцеларијски документ, а не MARC датотека.",
  "no-such-column": "Датотека {file} нема колону „{column}“. Наведите заглавље или број колоне са именима: {seen}.",
  "record-too-large": "Запис премашује ограничење од {limit, plural, one {# бајта} few {# бајта} other {# бајтова}}.",
  "row-passed-over": "Ред {row} је прескочен. {reason}",
  "several-columns": "Датотека {file} има више колона. Наведите заглавље или број колоне са именима: {seen}.",
  "too-few-names-known": "премало њених имена је познато",
  "unknown-charset":
    "Скуп знакова „{name}“ није познат. Употребите нпр. utf-8, marc-8, iso-5426, windows-1250, windows-1251 или iso-8859-2.",
};
