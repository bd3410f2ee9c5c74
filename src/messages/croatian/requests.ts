import type { REQUESTS as ENGLISH } from "../english/requests.ts";

export const REQUESTS: Record<keyof typeof ENGLISH, string> = {
  "agency-code": "MARC-ov kod organizacije ili ISIL knjižnice, bez zagrada",
  "agency-country": "dva ili tri slova prema ISO 3166",
  "agency-language": "tri slova prema ISO 639-2",
  "agency-rules": "kod kataložnih pravila, npr. rda ili PPIAK",
  "answer-too-large":
    "Odgovor ima više od {limit, plural, one {# vrijednosti} few {# vrijednosti} other {# vrijednosti}}. Zatražite manje stranice.",
  "bare-source": '"" (ID-ovi bez izvora)',
  "batch-too-large": "Paket smije imati najviše {limit, plural, one {# upit} few {# upita} other {# upita}}.",
  "body-too-large":
    "Tijelo zahtjeva smije imati najviše {limit, plural, one {# bajt} few {# bajta} other {# bajtova}}.",
  "cannot-listen": "Nije moguće slušati na priključku {port} adrese {host}: {reason}.",
  "cannot-open-store": "Nije moguće otvoriti bazu {store}: {reason}.",
  "cannot-read": "Nije moguće pročitati datoteku {file}: {reason}.",
  "cannot-use-scratch": "Nije moguće upotrijebiti privremenu datoteku: {reason}.",
  "cannot-use-store": "Nije moguće upotrijebiti bazu {store}: {reason}.",
  "cannot-write": "Nije moguće pisati u datoteku {file}: {reason}.",
  "changed-while-verified": "Baza se promijenila tijekom provjere. Provjerite je kad se u nju ništa ne upisuje.",
  "choose-source": "Odaberite jedan: {sources}.",
  "file-fault":
    "{errno, select, ENOENT {nema te datoteke ili mape} ENOTDIR {nema te mape} EISDIR {to je mapa} EACCES {pristup nije dopušten} EROFS {disk je samo za čitanje} ENOSPC {disk je pun} other {{detail}}}",
  "file-in-use": "Nije moguće pisati u datoteku {file}: ova je naredba već rabi.",
  "foreign-file": "{store} je SQLite datoteka drugog programa.",
  "foreign-host":
    "Ovaj poslužitelj odgovara samo na adresi localhost. Ako je iza posredničkog poslužitelja, treba mu zadati njegov javni URL.",
  "invalid-setting": "{name} ima vrijednost „{value}”. Upotrijebite {advice}.",
  "invalid-source":
    "„{name}” ne može biti naziv izvora. Upotrijebite do 40 slova, znamenaka, točaka te znakova - i _, sa slovom ili znamenkom na početku.",
  "invalid-token-entry": "Stavka {position} u AUTHORITY_GRAPH_TOKENS nije u obliku ime:token.",
  "name-too-long": "Ime smije imati najviše {limit, plural, one {# znak} few {# znaka} other {# znakova}}.",
  "names-or-batch": "Navedite ili imena ili datoteku s imenima.",
  "negative-page": "Broj stavki na stranici ne može biti {size}.",
  "newer-store":
    "Bazu {store} zapisalo je novije izdanje programa authority-graph, pa je ostala netaknuta. Nadogradite program da biste je otvorili.",
  "no-store": "Na mjestu {store} nema baze. Uvezite datoteku da biste je stvorili.",
  "no-such-address": "Usluga usklađivanja nema tu adresu. Njezin je manifest na adresi /reconcile.",
  "no-such-collation": "Nema pravila redanja „{locale}”. Upotrijebite jedno od ovih: {known}.",
  "no-such-database": "Na ovoj adresi nema ničega. Upotrijebite {known}.",
  "no-such-preview": "Nema odrednice s tim ID-om.",
  "no-such-property": "Nema svojstva „{id}”. Upotrijebite {known}.",
  "no-such-record": "Ne postoji {kind} zapis s ID-om „{id}”.",
  "no-such-source": "U bazi nema izvora „{source}”. {choose}",
  "not-a-cursor": "To nije kursor. Proslijedite endCursor prethodne stranice.",
  "not-a-store": "Baza se zadaje putanjom datoteke ili adresom koja počinje s bolt:// ili neo4j://.",
  "other-kind-has-id": "{missing} Pokušajte s vrstom {other}, u kojoj taj ID postoji.",
  "page-one-way": "Listajte naprijed s first i after ili natrag s last i before, ali ne oboje.",
  "page-too-large":
    "Stranica sadrži najviše {limit, plural, one {# stavku} few {# stavke} other {# stavki}}, a ne {size}.",
  "parameter-not-json": "Parametar {parameter} nije JSON.",
  "parameter-wrong": "Parametar {parameter} neispravan je na mjestu „{place}”: {reason}.",
  "port-in-use": "Nije moguće slušati na priključku {port} adrese {host}: zauzet je.",
  "query-too-costly":
    "Upit bi mogao vratiti previše podataka. Zatražite manje stranice ili manji broj ugniježđenih stranica.",
  "query-too-deep":
    "Upit ima {depth, plural, one {# razinu} few {# razine} other {# razina}}, a ograničenje je {limit}.",
  "search-too-broad":
    "Pretraživanje bi obuhvatilo više od {limit, plural, one {# imena ili zapisa} few {# imena ili zapisa} other {# imena ili zapisa}}. Navedite još jednu riječ ili kraće razdoblje.",
  "several-sources": "Baza ima više izvora. {choose}",
  "skos-needs-iri": "Za SKOS je potreban apsolutni IRI kojemu se dodaje svaki ID, npr. https://example.org/authority/.",
  "store-empty": "U njoj nema zapisa.",
  "store-unavailable": "Baza trenutačno nije dostupna. Pojedinosti su u dnevniku poslužitelja.",
  "too-many-aliases": "Upit ima više od {limit, plural, one {# aliasa} few {# aliasa} other {# aliasa}}.",
  "too-many-fields": "Upit ima više od {limit, plural, one {# polja} few {# polja} other {# polja}}.",
  "too-many-ids": "Odjednom je moguće proširiti najviše {limit, plural, one {# ID} few {# ID-a} other {# ID-ova}}.",
  "too-many-items": "Popis potpolja, varijanata, napomena i sličnog je predug. Najveći broj stavki je {limit, number}.",
  "too-many-tokens":
    "Upit ima više od {limit, plural, one {# tokena} few {# tokena} other {# tokena}} ili je preduboko ugniježđen.",
  unexpected: "Neočekivana pogreška. Pojedinosti su u dnevniku poslužitelja.",
  "upload-too-large":
    "Datoteka smije imati najviše {limit, plural, one {# bajt} few {# bajta} other {# bajtova}}, sažeta ili raspakirana. Podijelite je.",
  "workbench-not-built": "Radno sučelje nije izgrađeno. Pokrenite npm run build.",
  "wrong-method": "Upotrijebite GET ili POST.",
  "login-in-address": "Podatke za prijavu u Neo4j navedite u NEO4J_USERNAME i NEO4J_PASSWORD, a ne u adresi.",
  "commit-in-doubt":
    "Neo4j ne odgovara i ne zna se je li spremio posljednju izmjenu. Prije nego što je ponovite, pogledajte povijest.",
  "neo4j-away": "Neo4j na adresi {store} ne odgovara. Provjerite je li pokrenut.",
  "neo4j-failed": "Neo4j na adresi {store} javio je pogrešku: {reason}.",
  "neo4j-login": "Neo4j na adresi {store} odbio je prijavu. Provjerite NEO4J_USERNAME i NEO4J_PASSWORD.",
  "neo4j-no-database": "Neo4j na adresi {store} nema bazu podataka „{database}”. Provjerite NEO4J_DATABASE.",
  "foreign-nodes":
    "Baza podataka na adresi {store} sadrži čvorove drugog programa s oznakama {labels}, pa je ostala netaknuta. Upotrijebite praznu bazu.",
  "read-only-and-old":
    "Bazu {store} treba nadograditi, ali u nju nije moguće pisati. Otvorite kopiju u koju je to moguće.",
  rebuilding: "Graf se obnavlja iz zapisa. Pokušajte ponovno kad obnova završi.",
  "cursor-of-other-store": "Taj kursor pripada drugoj bazi. Počnite ispočetka bez kursora.",
  "not-a-time": "„{text}” nije vrijeme. Upotrijebite ISO 8601, npr. 2026-12-01 ili 2026-12-01T08:00:00Z.",
  "newer-graph": "Graf je obnovljen novijim izdanjem programa authority-graph. Nadogradite program da biste nastavili.",
  "format-of-names": "Format {format} sadrži imena, a ne bibliografske zapise.",
  "cut-short": "Ono što je dotad učinjeno spremljeno je kao izmjena {id} i može se poništiti.",
  "rebuild-must-finish": "Započeta obnova ne može se otkazati jer se ništa ne može čitati dok ne završi.",
  "no-such-job": "Nema zadatka „{id}”.",
  "job-cut-off-often": "Zadatak je više puta prekinut, pa se od njega odustalo.",
  "no-such-upload": "Nema poslane datoteke „{id}”. Pošaljite datoteku ponovno.",
  "no-job-file": "Taj zadatak nema datoteku ili je više nema.",
  "jobs-need-server": "Zadatke izvodi poslužitelj.",
  "jobs-need-token":
    "Za zadatke i njihove datoteke potreban je urednički token, poslan kao Authorization: Bearer TOKEN.",
  "history-needs-token": "Za povijest je potreban token urednika.",
  "out-of-memory":
    "Rad je zaustavljen jer je ponestalo memorije ili je njegov proces prekinut. Ono što je spremljeno ostaje. Podijelite posao ili dodijelite poslužitelju više memorije.",
  "changed-while-read": "Drugi je proces pisao u bazu tijekom čitanja. Pokušajte ponovno.",
  "format-of-whole-file":
    "Format {format} obuhvaća cijelu bazu. Prema vremenu, izmjeni ili ID-u mogu se birati samo zapisi u formatu MARC.",
};
