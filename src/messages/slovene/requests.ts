import type { REQUESTS as ENGLISH } from "../english/requests.ts";

export const REQUESTS: Record<keyof typeof ENGLISH, string> = {
  "agency-code": "koda organizacije MARC ali ISIL knjižnice, brez oklepajev",
  "agency-country": "dve ali tri črke po ISO 3166",
  "agency-language": "tri črke po ISO 639-2",
  "agency-rules": "koda katalogizacijskih pravil, na primer rda ali PPIAK",
  "answer-too-large":
    "Odgovor ima več kot {limit, plural, one {# vrednost} two {# vrednosti} few {# vrednosti} other {# vrednosti}}. Zahtevajte manjše strani.",
  "bare-source": '"" (ID brez vira)',
  "batch-too-large":
    "Paket ima lahko največ {limit, plural, one {# poizvedbo} two {# poizvedbi} few {# poizvedbe} other {# poizvedb}}.",
  "body-too-large":
    "Telo zahteve ima lahko največ {limit, plural, one {# bajt} two {# bajta} few {# bajte} other {# bajtov}}.",
  "cannot-listen": "Na vratih {port} gostitelja {host} ni mogoče poslušati: {reason}.",
  "cannot-open-store": "Baze {store} ni mogoče odpreti: {reason}.",
  "cannot-read": "Datoteke {file} ni mogoče prebrati: {reason}.",
  "cannot-use-scratch": "Začasne datoteke ni mogoče uporabiti: {reason}.",
  "cannot-use-store": "Baze {store} ni mogoče uporabiti: {reason}.",
  "cannot-write": "Datoteke {file} ni mogoče zapisati: {reason}.",
  "changed-while-verified": "Baza se je med preverjanjem spremenila. Preverite jo, ko vanjo nič ne piše.",
  "choose-source": "Izberite enega: {sources}.",
  "file-fault":
    "{errno, select, ENOENT {datoteka ali mapa ne obstaja} ENOTDIR {mapa ne obstaja} EISDIR {to je mapa} EACCES {dostop je zavrnjen} EROFS {disk je samo za branje} ENOSPC {disk je poln} other {{detail}}}",
  "file-in-use": "Datoteke {file} ni mogoče zapisati: ta ukaz jo že uporablja.",
  "foreign-file": "{store} je datoteka SQLite drugega programa.",
  "foreign-host":
    "Ta strežnik odgovarja samo na naslovu localhost. Za posredniškim strežnikom mu je treba navesti javni URL.",
  "invalid-setting": "{name} ima vrednost »{value}«. Dovoljeno: {advice}.",
  "invalid-source":
    "»{name}« ne more biti ime vira. Uporabite do 40 črk, števk, pik ter znakov - in _; na začetku mora biti črka ali števka.",
  "invalid-token-entry": "Vnos {position} v AUTHORITY_GRAPH_TOKENS ni v obliki ime:žeton.",
  "name-too-long": "Ime ima lahko največ {limit, plural, one {# znak} two {# znaka} few {# znake} other {# znakov}}.",
  "names-or-batch": "Navedite bodisi imena bodisi datoteko z njimi.",
  "negative-page": "Velikost strani ne more biti {size}.",
  "newer-store":
    "Bazo {store} je zapisala novejša izdaja programa authority-graph, zato je ostala nespremenjena. Če jo želite odpreti, program nadgradite.",
  "no-store": "Baza {store} ne obstaja. Ustvarite jo z uvozom datoteke.",
  "no-such-address": "Storitev za usklajevanje nima tega naslova. Njen manifest je na /reconcile.",
  "no-such-collation": "Pravil razvrščanja »{locale}« ni. Na voljo: {known}.",
  "no-such-database": "Na tem naslovu ni ničesar. Uporabite {known}.",
  "no-such-preview": "Entitete s tem ID ni.",
  "no-such-property": "Lastnosti »{id}« ni. Uporabite {known}.",
  "no-such-record": "V bazi ne obstaja {kind} zapis z ID »{id}«.",
  "no-such-source": "V bazi ni vira »{source}«. {choose}",
  "not-a-cursor": "To ni kazalec. Podajte endCursor prejšnje strani.",
  "not-a-store": "Baza je pot do datoteke ali naslov, ki se začne z bolt:// ali neo4j://.",
  "other-kind-has-id": "{missing} Poskusite z vrsto {other}, ki ima ta ID.",
  "page-one-way": "Listajte naprej s first in after ali nazaj z last in before, ne pa z obojim hkrati.",
  "page-too-large":
    "Stran ima lahko največ {limit, plural, one {# element} two {# elementa} few {# elemente} other {# elementov}} in ne {size}.",
  "parameter-not-json": "Parameter {parameter} ni JSON.",
  "parameter-wrong": "Parameter {parameter} je napačen na mestu »{place}«: {reason}.",
  "port-in-use": "Na vratih {port} gostitelja {host} ni mogoče poslušati: vrata so zasedena.",
  "query-too-costly": "Poizvedba bi lahko vrnila preveč podatkov. Zahtevajte manjše strani ali manj ugnezdenih strani.",
  "query-too-deep":
    "Poizvedba ima {depth, plural, one {# raven} two {# ravni} few {# ravni} other {# ravni}}, omejitev pa je {limit}.",
  "search-too-broad":
    "Iskanje bi prebralo več kot {limit, plural, one {# ime ali zapis} two {# imeni ali zapisa} few {# imena ali zapise} other {# imen ali zapisov}}. Navedite še eno besedo ali krajše obdobje.",
  "several-sources": "V bazi je več virov. {choose}",
  "skos-needs-iri":
    "SKOS potrebuje absolutni IRI, ki se mu doda posamezni ID, na primer https://example.org/authority/.",
  "store-empty": "V njej ni zapisov.",
  "store-unavailable": "Baze trenutno ni mogoče uporabljati. Podrobnosti so v dnevniku strežnika.",
  "too-many-aliases":
    "Poizvedba ima več kot {limit, plural, one {# vzdevek} two {# vzdevka} few {# vzdevke} other {# vzdevkov}}.",
  "too-many-fields": "Poizvedba ima več kot {limit, plural, one {# polje} two {# polji} few {# polja} other {# polj}}.",
  "too-many-ids":
    "Naenkrat je mogoče razširiti največ {limit, plural, one {# ID} two {# ID-ja} few {# ID-je} other {# ID-jev}}.",
  "too-many-items":
    "Seznam podpolj, variant, opomb in podobnega je predolg. Največje število elementov je {limit, number}.",
  "too-many-tokens":
    "Poizvedba ima več kot {limit, plural, one {# simbol} two {# simbola} few {# simbole} other {# simbolov}} ali pa je pregloboko ugnezdena.",
  unexpected: "Nepričakovana napaka. Podrobnosti so v dnevniku strežnika.",
  "upload-too-large":
    "Datoteka ima lahko, stisnjena ali razširjena, največ {limit, plural, one {# bajt} two {# bajta} few {# bajte} other {# bajtov}}. Razdelite jo.",
  "workbench-not-built": "Delovno okolje ni zgrajeno. Zaženite npm run build.",
  "wrong-method": "Uporabite GET ali POST.",
  "login-in-address": "Prijavne podatke za Neo4j navedite v NEO4J_USERNAME in NEO4J_PASSWORD, ne v naslovu.",
  "commit-in-doubt":
    "Neo4j se ne odziva in ni znano, ali je shranil zadnjo spremembo. Preden jo ponovite, preverite zgodovino.",
  "neo4j-away": "Neo4j na naslovu {store} se ne odziva. Preverite, ali deluje.",
  "neo4j-failed": "Neo4j na naslovu {store} je javil napako: {reason}.",
  "neo4j-login": "Neo4j na naslovu {store} je zavrnil prijavo. Preverite NEO4J_USERNAME in NEO4J_PASSWORD.",
  "neo4j-no-database": "Neo4j na naslovu {store} nima baze »{database}«. Preverite NEO4J_DATABASE.",
  "foreign-nodes":
    "Baza na naslovu {store} vsebuje vozlišča drugega programa z oznakami {labels}, zato je ostala nespremenjena. Uporabite prazno bazo.",
  "read-only-and-old":
    "Bazo {store} je treba nadgraditi, vendar vanjo ni mogoče pisati. Odprite kopijo, v katero je mogoče pisati.",
  rebuilding: "Graf se znova gradi iz zapisov. Poskusite znova, ko bo gradnja končana.",
  "cursor-of-other-store": "Ta kazalec pripada drugi bazi. Začnite znova brez njega.",
  "not-a-time": "»{text}« ni veljaven čas. Uporabite ISO 8601, na primer 2026-12-01 ali 2026-12-01T08:00:00Z.",
  "newer-graph": "Graf je znova zgradila novejša izdaja programa authority-graph. Za nadaljevanje program nadgradite.",
  "format-of-names": "Format {format} vsebuje imena in ne bibliografskih zapisov.",
  "cut-short": "Kar je bilo do takrat opravljeno, je sprememba {id}, ki jo je mogoče razveljaviti.",
  "rebuild-must-finish": "Začete ponovne gradnje ni mogoče preklicati, ker do njenega konca ni mogoče ničesar brati.",
  "no-such-job": "Opravila »{id}« ni.",
  "job-cut-off-often": "Opravilo je bilo večkrat prekinjeno, zato je opuščeno.",
  "no-such-upload": "Poslane datoteke »{id}« ni. Pošljite jo znova.",
  "no-job-file": "To opravilo nima datoteke ali je nima več.",
  "jobs-need-server": "Opravila izvaja strežnik.",
  "jobs-need-token":
    "Za opravila in njihove datoteke je potreben urednikov žeton, poslan kot Authorization: Bearer TOKEN.",
  "history-needs-token": "Za zgodovino je potreben žeton urednika.",
  "out-of-memory":
    "Delo je ustavljeno, ker mu je zmanjkalo pomnilnika ali je bil njegov proces prekinjen. Kar je že shranjeno, ostane. Razdelite delo ali dodelite strežniku več pomnilnika.",
  "changed-while-read": "Drug proces je med branjem pisal v bazo. Poskusite znova.",
  "format-of-whole-file":
    "Format {format} vsebuje celotno bazo. Po času, urejanju ali ID je mogoče izbirati samo zapise MARC.",
};
