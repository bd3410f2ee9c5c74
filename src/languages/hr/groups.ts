import type * as english from "../en/groups.ts";
import type { Translated } from "../translated.ts";

export const MESSAGES: Translated<typeof english.MESSAGES> = {
  "group-acronym": "„{first}” i „{second}” su akronim i njegov puni oblik.",
  "group-alphabet": "„{first}” i „{second}” isto su ime na dvama pismima.",
  "group-identifier": "„{first}” i „{second}” imaju isti identifikator {identifier}.",
  "group-qualifier": "„{first}” i „{second}” razlikuju se samo po dodatku, koji jedno ime nema.",
  "group-same-words": "„{first}” i „{second}” sastoje se od istih riječi.",
  "group-shared-variant": "„{first}” i „{second}” imaju istu varijantu „{name}”.",
  "group-shared-words": "„{first}” i „{second}” imaju zajedničke riječi: {words}.",
  "group-shorter": "„{first}” i „{second}” možda su kraći i potpuniji oblik istog imena.",
  "group-unit": "„{first}” i „{second}” ista su jedinica, unesena na dva načina.",
  "group-variant": "„{first}” ima varijantu „{second}”.",
  "group-year": "Imena „{first}” i „{second}” slična su i oba imaju godinu {year}.",
  "group-letters": "„{first}” i „{second}” pišu se vrlo slično.",
  "heading-by-record": "Odrednica je preuzeta iz zapisa.",
  "heading-by-number": "Odrednica je oblik koji se navodi s brojem.",
  "heading-by-full-name": "Odrednica je oblik koji nije akronim.",
  "heading-by-use": "Odrednica je oblik koji se rabi u najviše zapisa.",
  "heading-by-variants": "Odrednica je oblik uz koji su navedene varijante.",
  "heading-by-qualifier": "Odrednica je oblik koji ima dodatak ili nadređeno tijelo.",
  "heading-by-fullness": "Odrednica je najpotpuniji oblik.",
  "heading-by-order": "Odrednica je najjednostavniji oblik jer nijedan nema drugu prednost.",
  "too-few-to-tell-apart": "Navedite ID-ove barem dvaju entiteta.",
  "name-passed-over": "Ime „{name}” je preskočeno: {reason}",
  "given-as-other": "uputnica „vidi i” navodi jedno od njih kao ranije, kasnije ili povezano ime drugoga",
  "names-in-unused-file":
    "Izostavljeno: {names, plural, one {# ime} few {# imena} other {# imena}}. Ima ih normativni izvor {source}, na koji ne upućuje nijedan katalog. Ponovno učitajte katalog s tim normativnim izvorom.",
  "told-apart": "Odlučeno da {entity} nije isto što i {others} ({reason})",
  "no-longer-apart": "Povučena odluka da {entity} nije isto što i {others}",
};

export const INTERFACE: Translated<typeof english.INTERFACE> = {
  groups: {
    title: "Skupine imena",
    lead: "Imena bez zapisa koja možda označuju isto tijelo ili osobu. Prihvaćanjem se izrađuje jedan zapis i povezuju sve njihove publikacije.",
    names: "Imena",
    none: "Nijedna skupina ne čeka pregled. Potražite skupine nakon svakog učitavanja.",
    find: "Potraži skupine",
    findAgain: "Ponovno potraži skupine",
    certainty: "Sigurnost",
    sure: "Sigurno",
    doubtful: "Nesigurno",
    belongs: "Pripada",
    heading: "Odrednica",
    notSame: "Nije isto",
    toldApart: "Ova se imena više neće predlagati zajedno.",
    nothingLeft: "Nema više imena za usvajanje.",
  },
};
