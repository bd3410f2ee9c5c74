import type { FINDINGS as ENGLISH } from "../english/findings.ts";

export const FINDINGS: Record<keyof typeof ENGLISH, string> = {
  "ambiguous-link":
    "Polje {tag} »{heading}« ustreza {records, plural, one {# zapisu} two {# zapisoma} few {# zapisom} other {# zapisom}}. Povežite ga s pravim ali pa zapise združite.",
  "cites-replaced": "navaja zapis {cited}, ki ga je nadomestil zapis {entity}.",
  "cites-moved": "navaja zapis {cited}, katerega polje 990 to publikacijo prevezuje na zapis {entity}.",
  left: "zahteva odločitev. {why}",
  "left-with-candidates": "zahteva odločitev. {why} Kandidati: {candidates}.",
  "edit-conflict":
    "Polje {tag} je bilo spremenjeno tukaj in s posodobitvijo; obveljala je posodobitev: {theirs}. Naša oblika je bila: {ours}. Če je pravilna naša, zapis znova uredite.",
  "edit-removed":
    "Polje {tag} je bilo spremenjeno tukaj, posodobitev pa ga je odstranila. Naša oblika je bila: {ours}. Če je pravilna naša, zapis znova uredite.",
  "missing-authority":
    "Ime {entity} je navedeno v {records, plural, one {# zapisu} two {# zapisih} few {# zapisih} other {# zapisih}}, njegovega zapisa pa v bazi ni. Uvozite ga ali ime vzpostavite.",
  "not-authorised": "ni normativna točka dostopa zapisa {entity}.",
  "orphan-variant":
    "Polje {tag} »{heading}« ne pripada natanko eni značnici v zapisu. Dodajte mu $3 ali $6 njegove značnice.",
  "outdated-heading": "Polje {tag} »{heading}« {fault}",
  "proposed-variant":
    "Polje 916 predlaga varianto »{name}«. Dodajte jo v normativni zapis korporacije ali odstranite polje.",
  "type-CORPORATE_BODY": "korporacija",
  "type-FAMILY": "rodbina",
  "type-OTHER": "naslov ali tema",
  "type-PERSON": "oseba",
  "type-PLACE": "zemljepisno ime",
  "unestablished-name":
    "Ime »{heading}« je uporabljeno v {records, plural, one {# zapisu} two {# zapisih} few {# zapisih} other {# zapisih}} in nima normativnega zapisa. Vzpostavite ga ali ga povežite z obstoječim zapisom.",
  "wrong-entity-type":
    "V polju {tag} »{heading}« se pričakuje {wanted}, njegova številka pa vodi do zapisa {entity}, ki je {found}. Povežite ga s pravim zapisom ali popravite oznako polja.",
  "findings-of-kind":
    "{kind}: {count, plural, one {# ugotovitev} two {# ugotovitvi} few {# ugotovitve} other {# ugotovitev}}",
  "in-named-field": "Polje {field} »{text}«: {fault}",
  "in-record": "V zapisu »{name}«: {message}",
  "leads-nowhere":
    "Polje {tag} napotuje na značnico »{heading}«, ki v bazi nima zapisa. Uvozite ta zapis ali popravite polje.",
  "leads-to-deleted":
    "Polje {tag} »{heading}« napotuje na izbrisani zapis {entity}. Napotite na drug zapis ali odstranite polje.",
  loop: "Zanka ({chain}): {entities}. Odstranite napačno napotilo.",
  "own-relative": "Zapis {entity} je sam sebi nadrejen, podrejen, predhodnik ali naslednik. Odstranite to napotilo.",
  "one-way-reference": "Zapis {entity} napotuje na zapis {other} ({role}), ta pa nima povratnega napotila.",
  "answered-by-other-name":
    "Zapis {entity} napotuje na zapis {other} ({role}), ta pa napotuje nazaj na »{name}«. Popravite njegovo polje.",
  "role-component": "udeleženka združitve",
  "role-EARLIER": "zgodnejše ime",
  "role-LATER": "poznejše ime",
  "role-PARENT": "nadrejena korporacija",
  "role-SUBORDINATE": "podrejena korporacija",
  "role-BROADER": "širša značnica",
  "role-NARROWER": "ožja značnica",
  "role-MEMBER": "član",
  "role-MEMBER_OF": "krovna korporacija",
  "role-FOUNDER": "ustanovitelj",
  "role-FOUNDED": "ustanovljena korporacija",
  "role-OWNER": "lastnik",
  "role-OWNED": "korporacija v lasti",
  "role-RELATED": "sorodna značnica",
  "unused-authority": "Noben bibliografski zapis ne navaja zapisa {entity}.",
  "duplicate-heading":
    "Značnico »{heading}« {records, plural, one {ima # zapis} two {imata # zapisa} few {imajo # zapisi} other {ima # zapisov}}. Dvojnike združite, druge pa ločite z dodatki k imenu.",
  "duplicate-among-namesakes":
    "Značnico »{heading}« {records, plural, one {ima # zapis} two {imata # zapisa} few {imajo # zapisi} other {ima # zapisov}}, zapisov {first} in {second} pa nič ne razlikuje. Dvojnike združite, druge pa ločite z dodatki k imenu.",
  namesakes:
    "Značnico »{heading}« {records, plural, one {ima # zapis} two {imata # zapisa} few {imajo # zapisi} other {ima # zapisov}}, vendar {reason}. Za razlikovanje uporabite dodatke k imenu.",
  "apart-related": "eden napotuje na drugega",
  "apart-dates": "se datumi razlikujejo",
  "apart-types": "gre za različne vrste entitet",
  "apart-thesauri": "gre za različne tezavre",
  "apart-identifiers": "se identifikatorji razlikujejo",
  "apart-countries": "gre za različne države",
  "apart-parents": "se nadrejene korporacije razlikujejo",
  "probable-duplicate":
    "Zapisa {first} in {second} sta morda dvojnika: {evidence}. Primerjajte ju in ju po potrebi združite.",
  "same-name": "njuni značnici sta videti kot isto ime",
  "same-identifier": "oba imata identifikator {identifier}",
  "same-date": "značnici sta si podobni in oba imata začetno leto {year}",
  "same-variant": "značnici sta si podobni in oba imata ime »{name}«",
  "variant-conflict":
    "Varianta »{variant}« zapisa {entity} je drugod značnica: {holders}. Preverite, ali gre za isto entiteto. Če ne, varianto dopolnite z dodatkom ali jo spremenite v napotilo »glej tudi«.",
  "variant-of-another":
    "Varianta »{variant}« zapisa {entity} je drugod značnica: {holders}. Ne gre za isto entiteto, zato varianto dopolnite z dodatkom ali jo spremenite v napotilo »glej tudi«.",
  "variant-of-namesake": "Varianta »{variant}« zapisa {entity} je tudi značnica istoimenske entitete: {holders}.",
  "fix-heading": "V polje se vpiše značnica zapisa {entity}.",
  "fix-number": "Polje se poveže z zapisom {entity}.",
  "fix-reference": "V zapis {other} se doda napotilo na zapis {entity} ({role}).",
  "fix-variant": "Zapisu {entity} se doda varianta »{name}«.",
  fixed:
    "{findings, plural, one {Razrešena # ugotovitev} two {Razrešeni # ugotovitvi} few {Razrešene # ugotovitve} other {Razrešenih # ugotovitev}}",
  "no-such-finding": "Ugotovitve »{id}« ni. Morda je že razrešena ali pa so se podatki spremenili.",
  "no-reason":
    "Navedite razlog, dolg največ {limit, plural, one {# znak} two {# znaka} few {# znake} other {# znakov}}.",
  "ids-or-kinds": "Navedite bodisi ID ugotovitev bodisi njihove vrste z morebitnimi filtri.",
  "severity-FAULT": "Napake",
  "severity-REVIEW": "Za pregled",
  "severity-INFORMATION": "V vednost",
  "finding-in-AUTHORITY": "{id}: {message}",
  "finding-in-BIBLIOGRAPHIC": "bibliografski zapis {id}: {message}",
  "finding-id": "ugotovitev {id}",
  "finding-with-fix": "ugotovitev {id}. Popravek: {fix}",
  "finding-dismissed": "ugotovitev {id}, opuščena dne {day} ({editor}): {reason}",
  "more-findings": "in še {more, number}",
  "findings-in-all":
    "Skupaj {count, plural, one {# ugotovitev} two {# ugotovitvi} few {# ugotovitve} other {# ugotovitev}}.",
  "findings-hidden":
    "Še {count, plural, one {# ugotovitev je} two {# ugotovitvi sta} few {# ugotovitve so} other {# ugotovitev je}} samo v vednost: {kinds}.",
  "count-of-kind": "{kind} {count, number}",
  "removal-gave-way":
    "Polje {tag} je bilo tukaj odstranjeno, posodobitev pa ga je vrnila spremenjenega: {theirs}. Odstranili smo: {removed}. Če je še vedno napačno, ga znova odstranite.",
  "rejected-record":
    "Zajem iz {repository} je zavrnil zapis {identifier}: {reason} Popravite ga in uvozite ali za to prosite njegovo knjižnico. Nato to ugotovitev zavrnite.",
};
