import type * as english from "../en/groups.ts";
import type { Translated } from "../translated.ts";

export const MESSAGES: Translated<typeof english.MESSAGES> = {
  "group-acronym": "»{first}« in »{second}« sta akronim in njegova polna oblika.",
  "group-alphabet": "»{first}« in »{second}« sta isto ime v dveh pisavah.",
  "group-identifier": "Imeni »{first}« in »{second}« imata isti identifikator {identifier}.",
  "group-qualifier": "Imeni »{first}« in »{second}« se razlikujeta le po dodatku, ki ga eno nima.",
  "group-same-words": "Imeni »{first}« in »{second}« sta sestavljeni iz istih besed.",
  "group-shared-variant": "Imeni »{first}« in »{second}« imata isto varianto »{name}«.",
  "group-shared-words": "Imeni »{first}« in »{second}« imata skupne besede: {words}.",
  "group-shorter": "»{first}« in »{second}« sta morda krajša in daljša oblika istega imena.",
  "group-unit": "»{first}« in »{second}« sta ista enota, vpisana na dva načina.",
  "group-variant": "Ime »{first}« ima varianto »{second}«.",
  "group-year": "Imeni »{first}« in »{second}« sta si podobni in obe imata letnico {year}.",
  "group-letters": "Imeni »{first}« in »{second}« se pišeta zelo podobno.",
  "heading-by-record": "Značnica je prevzeta iz zapisa.",
  "heading-by-number": "Značnica je oblika, ki je navedena s številko.",
  "heading-by-full-name": "Značnica je oblika, ki ni akronim.",
  "heading-by-use": "Značnica je oblika, ki jo uporablja največ zapisov.",
  "heading-by-variants": "Značnica je oblika, pri kateri so navedene variante.",
  "heading-by-qualifier": "Značnica je oblika z dodatkom k imenu ali nadrejeno korporacijo.",
  "heading-by-fullness": "Značnica je najpopolnejša oblika.",
  "heading-by-order": "Značnica je najpreprostejša oblika, ker nobena nima druge prednosti.",
  "too-few-to-tell-apart": "Navedite ID vsaj dveh entitet.",
  "name-passed-over": "Ime »{name}« je bilo preskočeno: {reason}",
  "given-as-other": "napotilo »glej tudi« navaja eno od njiju kot zgodnejše, poznejše ali povezano ime drugega",
  "names-in-unused-file":
    "Izpuščena imena: {names, plural, one {# ime} two {# imeni} few {# imena} other {# imen}}. Ima jih normativni vir {source}, na katerega ne kaže noben katalog. Katalog znova naložite s tem normativnim virom.",
  "told-apart": "Odločeno, da {entity} ni isto kot {others} ({reason})",
  "no-longer-apart": "Preklicana odločitev, da {entity} ni isto kot {others}",
};

export const INTERFACE: Translated<typeof english.INTERFACE> = {
  groups: {
    title: "Skupine imen",
    lead: "Imena brez zapisa, ki morda označujejo isto korporacijo ali osebo. Če skupino sprejmete, se ustvari en zapis in povežejo vse njihove publikacije.",
    names: "Imena",
    none: "Nobena skupina ne čaka na pregled. Skupine poiščite po vsakem nalaganju.",
    find: "Poišči skupine",
    findAgain: "Znova poišči skupine",
    certainty: "Zanesljivost",
    sure: "Zanesljivo",
    doubtful: "Negotovo",
    belongs: "Spada v skupino",
    heading: "Značnica",
    notSame: "Ni isto",
    toldApart: "Ta imena ne bodo več predlagana skupaj.",
    nothingLeft: "Ni več imen, ki bi jih bilo treba vzpostaviti.",
  },
};
