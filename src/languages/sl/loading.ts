import type * as english from "../en/loading.ts";
import type { Translated } from "../translated.ts";

export const MESSAGES: Translated<typeof english.MESSAGES> = {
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

export const INTERFACE: Translated<typeof english.INTERFACE> = {
  home: {
    begin: "Začnite s svojim katalogom",
    beginHint: "Baza je prazna. Naložite izvoz svojega kataloga in normativno bazo podatkov, če jo imate.",
    orCreate: "Ali pa prvi zapis ustvarite ročno",
    holdings:
      "Baza vsebuje {authorities, plural, one {# normativni zapis} two {# normativna zapisa} few {# normativne zapise} other {# normativnih zapisov}} in {books, plural, one {# bibliografski zapis} two {# bibliografska zapisa} few {# bibliografske zapise} other {# bibliografskih zapisov}}.",
    linked: "Povezane točke dostopa",
    linkedOf:
      "točk dostopa vodi do normativnega zapisa, s številko ali samo z imenom: {linked, number} od {total, number}.",
    numberedOf:
      "jih ima številko zapisa iz te ali druge baze. Take številke zapiše povezovanje: {numbered, number} od {total, number}.",
    countingNumbers: "Štetje tistih, ki imajo številko …",
    byType: "Tiste, ki vodijo do zapisa, po vrstah",
    noAccessPoints: "Noben bibliografski zapis še nima točke dostopa.",
    ambiguous: "Brez imena ali z imenom več zapisov",
    waiting: "Čaka na pregled",
    nothingWaits: "Nič ne čaka na pregled.",
    unchecked: "Zadnje spremembe še niso preverjene.",
    check: "Preveri zdaj",
    latest: "Zadnje spremembe",
    nextStep: "Naslednji korak",
    next: {
      wait: ["Počakajte na opravilo, ki teče.", "Poglej opravilo"],
      check: ["Preverite zapise, saj zadnje spremembe še niso preverjene.", "Preveri zapise"],
      checking: ["Počakajte, da se preverjanje zapisov konča.", "Poglej dosedanje ugotovitve"],
      catalogue: ["Naložite svoj katalog, da ga povežete s temi zapisi.", "Naloži datoteko"],
      establish: [
        "Katalog nima normativne baze podatkov. Naložite jo ali ustvarite zapise iz imen v katalogu.",
        "Pojdi na datoteke",
      ],
      link: ["Povežite katalog z naloženimi zapisi in osvežite njegove značnice.", "Pojdi na datoteke"],
      groups: ["Preverite, katera imena brez zapisa označujejo isto entiteto.", "Preglej skupine"],
      findings: ["Preglejte ugotovitve.", "Preglej ugotovitve"],
      download: ["Prenesite zapise nazaj v svoj knjižnični sistem.", "Prenesi zapise"],
    },
  },
  files: {
    title: "Datoteke",
    lead: "Naložite zapise, jih povežite in prenesite nazaj v svoj knjižnični sistem.",
    loading: "Nalaganje",
    drop: "Povlecite datoteke sem ali jih izberite",
    dropHint:
      "Zapisi MARC v kateri koli obliki, tudi stisnjeni z gzip ali v arhivu ZIP, ali seznam imen kot besedilo, CSV ali xlsx. Vsaka do 4 GB.",
    sending: "Pošiljanje datoteke",
    notSent: "Datoteke ni bilo mogoče poslati. Morda je prevelika ali pa se strežnik ne odziva.",
    recognising: "Branje prvih zapisov …",
    about: "Približno {count, plural, one {# zapis} two {# zapisa} few {# zapisi} other {# zapisov}}",
    notMarc: "To ni datoteka MARC. Če je seznam imen, lahko vsako poiščete v normativni bazi podatkov.",
    whichReading: "Datoteka ne navaja nabora znakov. Kateri izpis je pravilen?",
    systemId: "Datoteka je najbrž iz sistema, ki zapise prepoznava po polju {field}. Shranjeni bodo pod to številko.",
    options: "Možnosti",
    sourceHint:
      "Navedite vir, na primer nat za nacionalno bazo, da bodo njegove številke ločene od številk iz drugih datotek.",
    authoritySource: "Vir, v katerega vodijo povezave",
    told: "Prepoznano iz vsakega zapisa",
    encoding: "Nabor znakov",
    idFrom: "Polje z ID",
    newSource: "Vir je nov, čeprav so ti zapisi morda že v drugem",
    keepEdits: "Ohrani tukajšnje spremembe, razen če datoteka spremeni isto polje",
    load: "Naloži",
    trial: "Poskusni zagon",
    column: "Stolpec z imeni",
    usualSource: "Kot doslej ali lastni",
    notWhole:
      "Datoteka ni naložena ali ni naložena v celoti. Razlog je naveden pri opravilu. Možnosti lahko spremenite in jo znova naložite.",
    names: "{count, plural, one {# ime} two {# imeni} few {# imena} other {# imen}}",
    choose: "Izberite",
    sheet: "List",
    resolve: "Razreši imena",
  },
  work: {
    title: "Povezovanje in osveževanje",
    link: [
      "Poveži",
      "Vpiše številko zapisa v vsako točko dostopa, katere ime ustreza natanko enemu normativnemu zapisu.",
    ],
    establish: [
      "Ustvari zapise",
      "Za imena, ki nimajo zapisa in ne zahtevajo odločitve, ustvari začasne zapise in jih poveže.",
    ],
    refresh: ["Osveži", "Uskladi povezane značnice z njihovimi normativnimi zapisi."],
    undoable:
      "Vsako dejanje je ena sprememba, ki jo lahko razveljavite v zgodovini. Poskusni zagon samo šteje in ničesar ne zapiše.",
  },
  download: {
    title: "Prenos",
    start: "Prenesi",
    one: "Prenesi …",
    kind: "Zapisi",
    selection: "Kateri",
    which: { all: "Vsi", edited: "Spremenjeni tukaj", since: "Spremenjeni od določenega dne", one: "En zapis" },
    day: "Od dne",
    id: "ID",
    onlySource: "Edini s takimi zapisi",
    format: "Format",
    asStored: "Kot je shranjeno",
    hint: "V svoj sistem naložite najprej normativne zapise, nato bibliografske, ki jih navajajo.",
  },
  jobs: {
    title: "Opravila",
    none: "Izvedeno ni bilo še nobeno opravilo.",
    kinds: {
      IMPORT: "Nalaganje",
      EXPORT: "Prenos",
      LINK: "Povezovanje",
      REFRESH: "Osveževanje",
      CHECK: "Preverjanje",
      FIX: "Popravki po ugotovitvah",
      CLUSTER: "Iskanje skupin",
      ESTABLISH: "Ustvarjanje zapisov",
      RESOLVE: "Razreševanje imen",
      VERIFY: "Preverjanje celovitosti",
      REINDEX: "Obnova indeksa",
      RESUME: "Dokončanje prekinjenega dela",
    },
    statuses: {
      QUEUED: "Čaka",
      RUNNING: "Poteka",
      DONE: "Končano",
      FAILED: "Ni uspelo",
      CANCELLED: "Preklicano",
    },
    shortfalls: {
      INCOMPLETE: "Nepopolno",
      NOT_LOADED: "Nič ni naloženo",
      NO_RECORDS: "Ni zapisov",
      NO_ANSWER: "Ni odgovora",
    },
    stoppedLoad: "Prebrani zapisi: {count, number}. Kar je bilo shranjeno, ostane.",
    goesOn: "Opravilo se nadaljuje, ko bo strežnik spet na voljo.",
    noRecords: "Tej izbiri ne ustreza noben zapis, zato datoteke ni.",
    wouldBe: "Pravi zagon bi dal tole.",
    toWrite: "Zapisi, ki bi bili zapisani",
    cancelling: "Ustavljanje",
    trial: "Nič se ne zapiše",
    file: "Shrani datoteko",
    report: "Shrani poročilo",
    nothing: "Ničesar ni bilo treba storiti.",
    warnings: "Opozorila in zavrnitve",
    likeThis:
      "V poročilu {count, plural, one {je še # tak primer} two {sta še # taka primera} few {so še # taki primeri} other {je še # takih primerov}}.",
    counts: {
      read: "Prebrano",
      created: "Novo",
      updated: "Posodobljeno",
      unchanged: "Nespremenjeno",
      rejected: "Zavrnjeno",
      warnings: "Opozorila",
      unreadable: "Nenaložene datoteke",
      written: "Zapisi v datoteki",
      leftOut: "Izpuščeni",
      established: "Novi normativni zapisi",
      joined: "Imena, pridružena zapisom",
      linked: "Povezane točke dostopa",
      ambiguous: "Ustreza več zapisom",
      notFound: "Ne ustreza nobenemu zapisu",
      outside: "Izpuščene, ker navajajo zapise zunaj baze",
      otherThesaurus: "Izpuščene, ker so iz drugega tezavra",
      doubtful: "Imena za pregled",
      records: "Zapisani zapisi",
      fixed: "Popravljeno",
      skipped: "Brez zanesljivega popravka",
      groups: "Skupine",
      names: "Imena brez zapisa",
      MATCHED: "Najdeno",
      AMBIGUOUS: "Dvoumno",
      UNCERTAIN: "Negotovo",
      NOT_FOUND: "Ni najdeno",
    },
  },
};
