import type { RECORDS as ENGLISH } from "../english/records.ts";

export const RECORDS: Record<keyof typeof ENGLISH, string> = {
  "a-blank": "prazninu",
  "a-digit": "znamenku",
  "aleph-no-field": "Redak „{line}” nije polje: mora počinjati deveteroznamenkastim sistemskim brojem i oznakom polja.",
  "both-link-subfields": "Polje ima i $3 i $6, a prednost ima $3. Uklonite $6.",
  "books-not-converted":
    "U drugi se dijalekt pretvaraju samo normativni zapisi za imena, a ne bibliografski zapisi. Izvezite ih bez navođenja dijalekta.",
  "format-without-dialect": "Dijalekt se navodi za zapise u formatu MARC, a ne za {format}.",
  "names-only-converted":
    "{records, plural, one {Izostavljen je # zapis} few {Izostavljena su # zapisa} other {Izostavljeno je # zapisa}}: pretvaraju se samo zapisi za imena, a ne za teme, naslove ili uputnice.",
  "no-counterpart": "Za {field} nema ekvivalenta, u {records, plural, one {# zapisu} few {# zapisa} other {# zapisa}}.",
  "cannot-export": "Nije moguće izvesti zapis {id}{field, select, none {} other {, polje {field}}}. {reason}",
  "comarc-countries": "tri mala slova prema ISO 3166, xxx ili zzz",
  "doubly-encoded":
    "Čini se da je tekst „{word}” dvaput kodiran u UTF-8 i da znači „{meant}”. Spremljen je kakav jest. Zatražite ispravak od dobavljača datoteke.",
  "doubtful-characters":
    "Neki znakovi izgledaju pogrešno kad se čitaju kao {charset}. Provjerite imena i, ako su pogrešna, navedite skup znakova.",
  either: "{first} ili {second}",
  "id-of-other-dialect":
    "U bazi taj ID ima zapis u formatu {stored}, a ovaj je u formatu {incoming}. Uvezite datoteku u zaseban izvor.",
  "id-of-other-source": "U bazi taj ID ima zapis iz drugog izvora. Uvezite datoteku u zaseban izvor.",
  "in-field": "Polje {field}: {fault}",
  "invalid-identifier": "„{value}” nije {scheme}: oblik ili kontrolna znamenka nisu ispravni. Ponovno ga potražite.",
  "invalid-code": "„{code}” nije kod potpolja {subfield}. Upotrijebite {advice}.",
  "invalid-indicator": "Pokazatelj {position} je „{indicator}”. Upotrijebite {choices}.",
  "invalid-link-number":
    "$6 je „{number}”. Upotrijebite dvije znamenke od 01 do 99, iste u odrednici i njezinim varijantama.",
  "invalid-tag": "Oznaka polja „{tag}” ne sastoji se od triju znamenaka ili slova.",
  "iso2709-cut-off": "Zapis je prekinut u posljednjem polju.",
  "iso2709-damaged-leader": "Zaglavlje ili adresar zapisa je oštećen.",
  "iso2709-field-count":
    "Zapis je prekinut ili oštećen: adresar navodi {listed, plural, one {# polje} few {# polja} other {# polja}}, a zapis ih ima {found}.",
  "iso2709-field-too-long":
    "Polje ima {length, plural, one {# bajt} few {# bajta} other {# bajtova}}, a ISO 2709 dopušta najviše {limit}. Izvezite kao MARCXML, JSON ili MRK.",
  "iso2709-record-too-long":
    "Zapis ima {length, plural, one {# bajt} few {# bajta} other {# bajtova}}, a ISO 2709 dopušta najviše {limit}. Izvezite kao MARCXML, JSON ili MRK.",
  "iso2709-unwritable": "ISO 2709 ne podržava znak {character}. Izvezite kao MRK, koji ga podržava.",
  "iso2709-wrong-directory": "Adresar zapisa ne slaže se s njegovim poljima.",
  "iso2709-wrong-lengths":
    "Duljine u adresaru nisu točne, pa su polja prepoznata po znakovima za kraj polja. Provjerite da nijedno nije skraćeno.",
  "json-field": "Polje nije objekt kojemu je ključ oznaka polja.",
  "json-field-content": "Polje nije ni niz znakova ni objekt s ključevima „ind1”, „ind2” i „subfields”.",
  "json-leader": "Zaglavlje zapisa nije niz znakova.",
  "json-malformed": "JSON nije ispravno oblikovan: „{reason}”.",
  "json-no-fields": "Zapis nema popis s nazivom „fields”.",
  "json-subfield": "Potpolje nije objekt kojemu je ključ kod potpolja, a vrijednost niz znakova.",
  "line-form-no-field": "Redak „{line}” nije polje: mora počinjati troznamenkastom oznakom polja.",
  "long-indicator": "Pokazatelj „{indicator}” nije jedan znak.",
  "long-subfield-code": "Kod potpolja „{code}” nije jedan znak.",
  "misplaced-region":
    "Regija „{region}” ne slijedi iza države, pa je zanemarena. Stavite njezin $a neposredno ispred nje.",
  "missing-heading": "Normativni zapis nema odrednicu, pa do njega vode samo varijante. Dodajte je.",
  "missing-name": "Polje nema $a. Dodajte početni element imena.",
  "mrk-bare-dollar": "Iza znaka $ nema koda potpolja. Znak dolara pišite kao {mnemonic}.",
  "mrk-no-field": "Redak „{line}” nije polje: mora počinjati znakom = i oznakom polja.",
  "no-fields": "Zapis nema polja.",
  "no-id":
    "Zapis nema ID, pa je spremljen kao {number}. Dodijelite mu ID, inače će njegova kasnija verzija postati zaseban zapis.",
  "no-subfields": "Polje nema potpolja, pa je zadržano kao običan tekst. Stavite njegov tekst u potpolje.",
  "one-of": "jedan od kodova {codes}",
  "repeated-field": "Polje nije ponovljivo. Zadržite jedno ili ih spojite.",
  "several-ids": "Zapis ima ID-ove „{first}” i „{other}”. Uzet je prvi: uklonite onaj koji nije vaš.",
  "repeated-id":
    "Raniji zapis u ovoj datoteci ima ID „{written}”, pa je ovaj spremljen kao {number}. Dodijelite mu vlastiti ID.",
  "repeated-in-script":
    "Polje nije ponovljivo, osim na drugom pismu navedenom u {subfield}. Zadržite jedno ili ih spojite.",
  "repeated-subfield": "Potpolje {subfield} nije ponovljivo. Zadržite jedno.",
  "replaces-edited-record":
    "Ovime se zamjenjuje zapis koji je ovdje uređen. Uređeni je zapis u povijesti i može se vratiti poništavanjem.",
  "stray-text-kept": "Tekst „{text}” bio je izvan potpolja, pa je zadržan kao $a. Dodijelite mu odgovarajući kod.",
  "text-before-subfields": "Tekst „{text}” stoji ispred prvog potpolja, gdje smiju biti samo dva pokazatelja.",
  "too-few-indicators": "Polje ima manje od dvaju pokazatelja; na njihovo su mjesto stavljene praznine. Provjerite ih.",
  "too-many-indicators": "Polje ima više od dvaju pokazatelja.",
  "two-leaders": "Zapis ima dva zaglavlja. Razdvojite ga na dva zapisa.",
  "unimarc-countries": "dva slova prema ISO 3166, XX ili ZZ",
  "unreadable-characters":
    "Zapis sadrži bajtove koji ne pripadaju skupu {charset}. Ispravite ga ili navedite njegov skup znakova.",
  "unsupported-format":
    "Ovo je zapis u {format, select, INTERMARC {formatu INTERMARC} other {formatu {format}}}, koji nije podržan. Izvezite ga kao normativni ili bibliografski zapis u formatu COMARC, UNIMARC ili MARC 21.",
  "unusable-id":
    "Zapis ima neupotrebljiv ID „{written}”, pa je spremljen kao {number}. Dodijelite mu ID, inače će njegova kasnija verzija postati zaseban zapis.",
  "wrong-charset-declaration":
    "Zapis navodi {charset}, ali je u UTF-8 i tako je pročitan. Zatražite od njegova dobavljača da ispravi taj podatak.",
  "xml-bare-mark":
    "XML nije ispravno oblikovan: {reason} Provjerite ima li samostalnih znakova & ili <; entiteti iz DTD-a ne čitaju se.",
  "xml-cut-off": "Zapis je prekinut: nedostaje </record>.",
  "xml-malformed": "XML nije ispravno oblikovan: {reason}",
  "xml-misplaced-element": "Element „{name}” ne pripada ovamo.",
  "xml-no-record": "Polja stoje izvan zapisa: oznaka <record> nedostaje ili je oštećena.",
  "xml-stray-text": "Tekst „{text}” stoji izvan potpolja.",
  "xml-unwritable": "XML ne podržava znak {character}. Izvezite kao MRK, koji ga podržava.",
  "at-record": "zapis {record}",
  "at-id": "ID {id}",
  "at-field": "polje {field}",
  "at-line": "redak {number}",
  "at-byte": "bajt {number}",
  "at-end": "kraj datoteke",
  "notice-rejected": "{file}: {where}: odbijeno. {message}",
  "notice-warning": "{file}: {where}: upozorenje. {message}",
  "other-rejects": "Odbijeni zapisi u drugoj sintaksi nalaze se u datoteci {file}.",
  "about-file": "{file}: {message}",
  "invalid-id-field": "„{text}” ne označuje mjesto za ID. Navedite oznaku polja i kod potpolja, npr. 999c.",
  "edit-gave-way": "Ovo je polje izmijenjeno i ovdje. Preuzeto je pristiglo polje, a drugo je sačuvano u nalazu.",
  "not-a-repository-address":
    "Navedite osnovnu adresu repozitorija, koja počinje s http:// ili https://, bez podataka za prijavu.",
  "cannot-harvest":
    "Pobiranje s adrese {address} nije moguće: {reason}. Dosad pobrani zapisi spremljeni su, a ostatak će preuzeti sljedeće pobiranje.",
  "oai-html": "repozitorij je odgovorio mrežnom stranicom, a ne protokolom OAI-PMH",
  "oai-not-oai": "odgovor nije u skladu s protokolom OAI-PMH",
  "oai-cut-short": "odgovor je prekinut",
  "oai-too-large": "odgovor je dulji od {limit, plural, one {# bajta} few {# bajta} other {# bajtova}}",
  "oai-status": "repozitorij je odgovorio HTTP statusom {status}",
  "oai-silent":
    "vrijeme je isteklo, odgovora nije bilo {seconds, plural, one {# sekundu} few {# sekunde} other {# sekundi}}",
  "oai-unreachable": "repozitorij nije dostupan ({detail})",
  "oai-come-later":
    "repozitorij traži novi pokušaj za {seconds, plural, one {# sekundu} few {# sekunde} other {# sekundi}}",
  "oai-no-marc": "nijedan format repozitorija ({formats}) nije prepoznat kao MARC u XML-u",
  "oai-error": "repozitorij je odgovorio pogreškom {code} („{text}”)",
  "oai-token-repeats": "repozitorij ponavlja token za nastavak „{token}”, pa popis nikad ne bi završio",
  "oai-item-not-marc": "Stavka ne sadrži zapis u formatu MARC u XML-u.",
  "oai-deletion-unknown":
    "Stavka je izbrisana, ali nikad nije pobrana, a iz njezina se identifikatora ne može utvrditi zapis. Ništa nije označeno kao izbrisano.",
  "oai-waiting":
    "Repozitorij je zauzet. Na njegov zahtjev čeka se {seconds, plural, one {# sekundu} few {# sekunde} other {# sekundi}}.",
  "oai-restarting": "Repozitorij više ne prihvaća svoj token za nastavak. Popis se traži ponovno.",
  "system-id":
    "Ovi zapisi potječu iz sustava {system}, koji ih prepoznaje po polju {field}, a ne po polju 001. ID-ovi su preuzeti odande.",
  "id-field-absent":
    "Datoteka {file} nije učitana: knjige u njezinu izvoru prepoznaju se po polju {field}, kojega u njoj nema. Dajte joj zaseban izvor ili navedite polje s ID-ovima.",
  "id-of-other-agency":
    "U bazi taj ID ima zapis ustanove {stored}, a ovaj je od ustanove {incoming}. Uvezite datoteku u zaseban izvor.",
  "id-of-other-record": "U bazi taj ID ima drugi naslov ili ime, iz drugog kataloga. Uvezite datoteku u zaseban izvor.",
  "loaded-in-other-dialect":
    "U bazi je isti zapis u formatu {stored}, a sada je pročitan kao {incoming}. Navedite ispravan format.",
  "doubles-source":
    "Datoteka {file} nije učitana: njezini zapisi već postoje u izvoru {source}, na primjer {id}. Da biste ih ažurirali, navedite taj izvor. Ako trebaju biti spremljeni dvaput, označite da je izvor nov.",
  "doubles-bare-ids":
    "Datoteka {file} nije učitana: njezini zapisi već postoje u bazi bez izvora, na primjer {id}. Da biste ih ažurirali, ne navodite izvor. Ako trebaju biti spremljeni dvaput, označite da je izvor nov.",
  "doubles-by-id":
    "Datoteka {file} nije učitana: njezini zapisi već postoje u bazi pod brojevima iz polja {field}, na primjer {id}. Preuzmite ID-ove iz tog polja.",
  "no-such-authority-source":
    "Datoteka {file} nije učitana: normativni izvor „{source}” ne postoji. U bazi su: {sources}. Provjerite naziv ili najprije učitajte tu datoteku.",
  "oai-number-taken":
    "Taj broj ima zapis iz drugog izvora tog repozitorija. Svaki izvor poberite po njegovu skupu, u zaseban izvor.",
  "rejected-earlier":
    "Ranije pobiranje odbilo je ovaj zapis, pa ga nema u bazi: {reason} Na njega se upozorava dok se nalaz {finding} ne odbaci.",
  "overwrites-others":
    "Datoteka {file} nije učitana: njezini ID-ovi, na primjer {id}, u bazi pripadaju drugim naslovima ili imenima. Ako je to drugi katalog, dajte joj zaseban izvor.",
  "no-book-in-dialect":
    "Prema uvodnom polju ovo nije knjiga, a u formatu {dialect} nije ni normativni zapis. Navedite drugi format ili nijedan.",
};
