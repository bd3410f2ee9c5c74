import type { RECORDS as ENGLISH } from "../english/records.ts";

export const RECORDS: Record<keyof typeof ENGLISH, string> = {
  "a-blank": "presledek",
  "a-digit": "števka",
  "aleph-no-field": "Vrstica »{line}« ni polje: začeti se mora z devetmestno sistemsko številko in oznako polja.",
  "both-link-subfields": "Polje ima $3 in $6, upošteva pa se $3. Odstranite $6.",
  "books-not-converted":
    "V drugo različico MARC se pretvarjajo samo normativni zapisi za imena, bibliografski pa ne. Izvozite jih brez izbrane različice.",
  "format-without-dialect": "Različico je mogoče izbrati le za zapise MARC, za format {format} pa ne.",
  "names-only-converted":
    "{records, plural, one {Izpuščen je # zapis} two {Izpuščena sta # zapisa} few {Izpuščeni so # zapisi} other {Izpuščenih je # zapisov}}: pretvarjajo se samo zapisi za imena, ne pa za teme, naslove ali napotila.",
  "no-counterpart":
    "Za {field} ni bilo ustreznice v {records, plural, one {# zapisu} two {# zapisih} few {# zapisih} other {# zapisih}}.",
  "cannot-export": "Zapisa {id}{field, select, none {} other { (polje {field})}} ni mogoče izvoziti. {reason}",
  "comarc-countries": "tri male črke po ISO 3166, xxx ali zzz",
  "doubly-encoded":
    "Beseda »{word}« je najbrž dvakrat kodirana v UTF-8 in pomeni »{meant}«. Shranjena je nespremenjena. Popravijo naj jo v viru datoteke.",
  "doubtful-characters":
    "Nekateri znaki so v naboru {charset} videti napačni. Preverite imena in navedite nabor znakov, če so res napačna.",
  either: "{first} ali {second}",
  "id-of-other-dialect":
    "V bazi ima ta ID zapis v različici {stored}, ta zapis pa je v različici {incoming}. Datoteko uvozite v ločen vir.",
  "id-of-other-source": "V bazi ima ta ID zapis iz drugega vira. Datoteko uvozite v ločen vir.",
  "in-field": "Polje {field}: {fault}",
  "invalid-identifier": "»{value}« ni veljaven {scheme}: napačna je oblika ali kontrolna števka. Znova ga preverite.",
  "invalid-code": "»{code}« ni koda podpolja {subfield}. Dovoljeno: {advice}.",
  "invalid-indicator": "Indikator {position} je »{indicator}«. Dovoljeno: {choices}.",
  "invalid-link-number": "$6 je »{number}«. Uporabite dve števki od 01 do 99, enaki v značnici in njenih variantah.",
  "invalid-tag": "Oznaka polja »{tag}« ni sestavljena iz treh števk ali črk.",
  "iso2709-cut-off": "Zapis je prekinjen v zadnjem polju.",
  "iso2709-damaged-leader": "Glava ali imenik zapisa je poškodovan.",
  "iso2709-field-count":
    "Zapis je prekinjen ali poškodovan: njegov imenik navaja {listed, plural, one {# polje} two {# polji} few {# polja} other {# polj}}, zapis pa vsebuje {found, plural, one {# polje} two {# polji} few {# polja} other {# polj}}.",
  "iso2709-field-too-long":
    "Polje je dolgo {length, plural, one {# bajt} two {# bajta} few {# bajte} other {# bajtov}}, ISO 2709 pa jih dopušča največ {limit, number}. Izvozite v MARCXML, JSON ali MRK.",
  "iso2709-record-too-long":
    "Zapis je dolg {length, plural, one {# bajt} two {# bajta} few {# bajte} other {# bajtov}}, ISO 2709 pa jih dopušča največ {limit, number}. Izvozite v MARCXML, JSON ali MRK.",
  "iso2709-unwritable": "ISO 2709 ne dopušča znaka {character}. Izvozite v MRK, ki ga dopušča.",
  "iso2709-wrong-directory": "Imenik zapisa se ne ujema z njegovimi polji.",
  "iso2709-wrong-lengths":
    "Dolžine v imeniku so napačne, zato so polja prepoznana po znakih za konec polja. Preverite, da nobeno ni odrezano.",
  "json-field": "Polje ni objekt z oznako polja kot ključem.",
  "json-field-content": "Polje ni niti niz niti objekt s ključi »ind1«, »ind2« in »subfields«.",
  "json-leader": "Glava zapisa ni niz.",
  "json-malformed": "JSON ni pravilno oblikovan: »{reason}«.",
  "json-no-fields": "Zapis nima seznama z imenom »fields«.",
  "json-subfield": "Podpolje ni objekt s kodo kot ključem in nizom kot vrednostjo.",
  "line-form-no-field": "Vrstica »{line}« ni polje: začeti se mora s trimestno oznako polja.",
  "long-indicator": "Indikator »{indicator}« ni en sam znak.",
  "long-subfield-code": "Koda podpolja »{code}« ni en sam znak.",
  "misplaced-region": "Regija »{region}« ne sledi državi, zato ni upoštevana. Tik prednjo vpišite njeno podpolje $a.",
  "missing-heading": "Normativni zapis nima značnice, zato vodijo do njega samo variante. Dodajte jo.",
  "missing-name": "Polje nima podpolja $a. Dodajte začetni element imena.",
  "mrk-bare-dollar": "Znaku $ ne sledi koda podpolja. Znak za dolar zapišite kot {mnemonic}.",
  "mrk-no-field": "Vrstica »{line}« ni polje: začeti se mora z znakom = in oznako polja.",
  "no-fields": "Zapis nima polj.",
  "no-id":
    "Zapis nima ID in je shranjen kot {number}. Dodelite mu ID, sicer bo njegova poznejša verzija postala nov zapis.",
  "no-subfields": "Polje nima podpolj in je ohranjeno kot navadno besedilo. Besedilo vpišite v podpolje.",
  "one-of": "ena od kod {codes}",
  "repeated-field": "Polje ni ponovljivo. Obdržite eno ali jih združite.",
  "several-ids": "Zapis ima dva ID: »{first}« in »{other}«. Upošteva se prvi; odstranite tistega, ki ni vaš.",
  "repeated-id":
    "ID »{written}« ima že eden od prejšnjih zapisov v tej datoteki, zato je ta shranjen kot {number}. Dodelite mu lasten ID.",
  "repeated-in-script":
    "Polje ni ponovljivo, razen v drugi pisavi, navedeni v {subfield}. Obdržite eno ali jih združite.",
  "repeated-subfield": "Podpolje {subfield} ni ponovljivo. Obdržite eno.",
  "replaces-edited-record":
    "Ta zapis nadomešča zapis, ki je bil urejen tukaj. Urejeni zapis je v zgodovini in ga lahko obnovite z razveljavitvijo.",
  "stray-text-kept": "Besedilo »{text}« je bilo zunaj podpolj in je ohranjeno kot $a. Dodelite mu pravo kodo.",
  "text-before-subfields": "Besedilo »{text}« stoji pred prvim podpoljem, kjer je prostor le za dva indikatorja.",
  "too-few-indicators": "Polje ima manj kot dva indikatorja; namesto manjkajočih so vpisani presledki. Preverite ju.",
  "too-many-indicators": "Polje ima več kot dva indikatorja.",
  "two-leaders": "Zapis ima dve glavi. Razdelite ga na dva zapisa.",
  "unimarc-countries": "dve črki po ISO 3166, XX ali ZZ",
  "unreadable-characters":
    "Zapis vsebuje bajte, ki niso v naboru {charset}. Popravite ga ali navedite njegov nabor znakov.",
  "unsupported-format":
    "To je zapis {format, select, INTERMARC {vrste INTERMARC} other {vrste {format}}}, ki ga ni mogoče prebrati. Izvozite ga kot normativni ali bibliografski zapis v formatu COMARC, UNIMARC ali MARC 21.",
  "unusable-id":
    "Zapis ima neuporaben ID »{written}« in je shranjen kot {number}. Dodelite mu ID, sicer bo njegova poznejša verzija postala nov zapis.",
  "wrong-charset-declaration":
    "Zapis navaja nabor {charset}, vendar je v UTF-8 in je tako tudi prebran. Navedbo naj popravijo v viru.",
  "xml-bare-mark":
    "XML ni pravilno oblikovan: {reason} Preverite, ali vsebuje samostojen znak & ali <; entitete iz DTD se ne berejo.",
  "xml-cut-off": "Zapis je prekinjen: manjka </record>.",
  "xml-malformed": "XML ni pravilno oblikovan: {reason}",
  "xml-misplaced-element": "Element »{name}« ne spada sem.",
  "xml-no-record": "Polja so zunaj zapisa: oznaka <record> manjka ali je poškodovana.",
  "xml-stray-text": "Besedilo »{text}« je zunaj podpolj.",
  "xml-unwritable": "XML ne dopušča znaka {character}. Izvozite v MRK, ki ga dopušča.",
  "at-record": "zapis {record}",
  "at-id": "ID {id}",
  "at-field": "polje {field}",
  "at-line": "vrstica {number}",
  "at-byte": "bajt {number}",
  "at-end": "konec datoteke",
  "notice-rejected": "{file}: {where}: zavrnjeno. {message}",
  "notice-warning": "{file}: {where}: opozorilo. {message}",
  "other-rejects": "Zavrnjeni zapisi v drugi sintaksi so v datoteki {file}.",
  "about-file": "{file}: {message}",
  "invalid-id-field": "»{text}« ne označuje mesta za ID. Navedite oznako polja in kodo podpolja, na primer 999c.",
  "edit-gave-way":
    "To polje je bilo spremenjeno tudi tukaj. Prevzeto je uvoženo polje, tukajšnje pa je navedeno v ugotovitvi.",
  "not-a-repository-address":
    "Navedite osnovni naslov repozitorija, ki se začne s http:// ali https://, brez prijavnih podatkov.",
  "cannot-harvest":
    "Zajem z naslova {address} ni mogoč: {reason}. Doslej zajeti zapisi so shranjeni, preostale bo pridobil naslednji zajem.",
  "oai-html": "repozitorij je odgovoril s spletno stranjo in ne po protokolu OAI-PMH",
  "oai-not-oai": "odgovor ni v skladu z OAI-PMH",
  "oai-cut-short": "odgovor je bil prekinjen",
  "oai-too-large": "odgovor je daljši kot {limit, plural, one {# bajt} two {# bajta} few {# bajte} other {# bajtov}}",
  "oai-status": "repozitorij je odgovoril s statusom HTTP {status}",
  "oai-silent":
    "čas je potekel, ker {seconds, plural, one {# sekundo} two {# sekundi} few {# sekunde} other {# sekund}} ni bilo odgovora",
  "oai-unreachable": "repozitorij ni dosegljiv ({detail})",
  "oai-come-later":
    "repozitorij zahteva nov poskus čez {seconds, plural, one {# sekundo} two {# sekundi} few {# sekunde} other {# sekund}}",
  "oai-no-marc": "nobeden od formatov repozitorija ({formats}) ni znan kot MARC v XML",
  "oai-error": "repozitorij je odgovoril z napako {code} (»{text}«)",
  "oai-token-repeats": "repozitorij ponavlja žeton za nadaljevanje »{token}«, zato se seznam ne bi nikoli končal",
  "oai-item-not-marc": "Enota ne vsebuje zapisa MARC v XML.",
  "oai-deletion-unknown":
    "Enota je izbrisana, vendar ni bila nikoli zajeta, iz njenega identifikatorja pa zapisa ni mogoče določiti. Nič ni označeno kot izbrisano.",
  "oai-waiting":
    "Repozitorij je zaseden. Na njegovo zahtevo bo nov poskus čez {seconds, plural, one {# sekundo} two {# sekundi} few {# sekunde} other {# sekund}}.",
  "oai-restarting": "Repozitorij ne sprejema več svojega žetona za nadaljevanje. Seznam bo zahtevan znova.",
  "system-id":
    "Ti zapisi so iz sistema {system}, ki jih prepoznava po polju {field} in ne po polju 001. ID-ji so prevzeti od tam.",
  "id-field-absent":
    "Datoteka {file} ni bila naložena: knjige v njenem viru so prepoznane po polju {field}, ki ga njene nimajo. Dajte ji ločen vir ali navedite polje z ID-ji.",
  "id-of-other-agency":
    "V bazi ima ta ID zapis ustanove {stored}, ta zapis pa je od ustanove {incoming}. Datoteko uvozite v ločen vir.",
  "id-of-other-record": "V bazi ima ta ID drug naslov ali ime iz drugega kataloga. Datoteko uvozite v ločen vir.",
  "loaded-in-other-dialect":
    "V bazi je isti zapis v različici {stored}, zdaj pa je prebran kot {incoming}. Navedite pravilno različico.",
  "doubles-source":
    "Datoteka {file} ni bila naložena: njeni zapisi so že v viru {source}, na primer {id}. Če jih želite posodobiti, navedite ta vir. Če naj bodo shranjeni dvakrat, označite, da je vir nov.",
  "doubles-bare-ids":
    "Datoteka {file} ni bila naložena: njeni zapisi so že v bazi brez vira, na primer {id}. Če jih želite posodobiti, vira ne navedite. Če naj bodo shranjeni dvakrat, označite, da je vir nov.",
  "doubles-by-id":
    "Datoteka {file} ni bila naložena: njeni zapisi so že v bazi pod številkami iz polja {field}, na primer {id}. ID-je prevzemite iz tega polja.",
  "no-such-authority-source":
    "Datoteka {file} ni bila naložena: normativnega vira »{source}« ni. V bazi so: {sources}. Preverite ime ali najprej naložite to datoteko.",
  "oai-number-taken":
    "To številko ima zapis iz drugega vira tega repozitorija. Vsak vir zajemite po njegovem nizu v ločen vir.",
  "rejected-earlier":
    "Prejšnji zajem je ta zapis zavrnil, zato ga ni v bazi: {reason} Nanj opozarjamo, dokler ugotovitev {finding} ni zavrnjena.",
  "overwrites-others":
    "Datoteka {file} ni bila naložena: njeni ID-ji, na primer {id}, v bazi pripadajo drugim naslovom ali imenom. Če gre za drug katalog, ji dajte ločen vir.",
  "no-book-in-dialect":
    "Po uvodnem polju to ni knjiga, v različici {dialect} pa tudi normativni zapis ne. Navedite drugo različico ali nobene.",
};
