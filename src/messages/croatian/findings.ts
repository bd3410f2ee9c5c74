import type { FINDINGS as ENGLISH } from "../english/findings.ts";

export const FINDINGS: Record<keyof typeof ENGLISH, string> = {
  "ambiguous-link":
    "Za polje {tag} „{heading}” {records, plural, one {postoji # odgovarajući zapis} few {postoje # odgovarajuća zapisa} other {postoji # odgovarajućih zapisa}}. Povežite ga s pravim zapisom ili spojite zapise.",
  "cites-replaced": "navodi zapis {cited}, koji je zamijenjen zapisom {entity}.",
  "cites-moved": "navodi zapis {cited}, čije polje 990 premješta ovu publikaciju uz zapis {entity}.",
  left: "traži odluku. {why}",
  "left-with-candidates": "traži odluku. {why} Kandidati: {candidates}.",
  "edit-conflict":
    "Polje {tag} izmijenjeno je i ovdje i ažuriranjem, a prevladalo je ažuriranje: {theirs}. Naš je oblik bio: {ours}. Ako je naš ispravan, ponovno uredite zapis.",
  "edit-removed":
    "Polje {tag} izmijenjeno je ovdje, a ažuriranje ga je uklonilo. Naš je oblik bio: {ours}. Ako je naš ispravan, ponovno uredite zapis.",
  "missing-authority":
    "Odrednica {entity} navodi se u {records, plural, one {# zapisu} few {# zapisa} other {# zapisa}}, ali njezina zapisa nema u bazi. Uvezite ga ili usvojite ime.",
  "not-authorised": "nije usvojena odrednica zapisa {entity}.",
  "orphan-variant":
    "Polje {tag} „{heading}” ne pripada jednoznačno nijednoj odrednici svojeg zapisa. Dodajte mu $3 ili $6 njegove odrednice.",
  "outdated-heading": "Polje {tag} „{heading}” {fault}",
  "proposed-variant": "Polje 916 predlaže varijantu „{name}”. Dodajte je u normativni zapis tijela ili uklonite polje.",
  "type-CORPORATE_BODY": "korporativno tijelo",
  "type-FAMILY": "obitelj",
  "type-OTHER": "naslov ili tema",
  "type-PERSON": "osoba",
  "type-PLACE": "mjesto",
  "unestablished-name":
    "Ime „{heading}” rabi se u {records, plural, one {# zapisu} few {# zapisa} other {# zapisa}}, a nema normativni zapis. Usvojite ga ili ga povežite s postojećim zapisom.",
  "wrong-entity-type":
    "U polju {tag} „{heading}” očekuje se {wanted}, ali njegov broj vodi na zapis {entity}, a to je {found}. Povežite polje s pravim zapisom ili mu ispravite oznaku.",
  "findings-of-kind": "{kind}: {count, plural, one {# nalaz} few {# nalaza} other {# nalaza}}",
  "in-named-field": "Polje {field} „{text}”: {fault}",
  "in-record": "U zapisu „{name}”: {message}",
  "leads-nowhere":
    "Polje {tag} upućuje na odrednicu „{heading}”, koja nema zapis u bazi. Uvezite taj zapis ili ispravite polje.",
  "leads-to-deleted":
    "Polje {tag} „{heading}” upućuje na zapis {entity}, koji je izbrisan. Uputite na drugi zapis ili uklonite polje.",
  loop: "Zapisi {entities} tvore petlju ({chain}). Uklonite pogrešnu uputnicu.",
  "own-relative": "Zapis {entity} stavlja se iznad, ispod, prije ili poslije samoga sebe. Uklonite tu uputnicu.",
  "one-way-reference": "Zapis {entity} upućuje na zapis {other} ({role}), ali taj zapis nema povratnu uputnicu.",
  "answered-by-other-name":
    "Zapis {entity} upućuje na zapis {other} ({role}), a taj zapis povratno upućuje na ime „{name}”. Ispravite njegovo polje.",
  "role-component": "sastavnica spajanja",
  "role-EARLIER": "raniji naziv",
  "role-LATER": "kasniji naziv",
  "role-PARENT": "nadređeno tijelo",
  "role-SUBORDINATE": "podređeno tijelo",
  "role-BROADER": "šira odrednica",
  "role-NARROWER": "uža odrednica",
  "role-MEMBER": "član",
  "role-MEMBER_OF": "krovno tijelo",
  "role-FOUNDER": "osnivač",
  "role-FOUNDED": "osnovano tijelo",
  "role-OWNER": "vlasnik",
  "role-OWNED": "tijelo u vlasništvu",
  "role-RELATED": "srodna odrednica",
  "unused-authority": "Nijedan bibliografski zapis ne navodi odrednicu {entity}.",
  "duplicate-heading":
    "{records, plural, one {# zapis ima} few {# zapisa imaju} other {# zapisa ima}} odrednicu „{heading}”. Spojite one koji opisuju isti entitet, a ostale razlikujte dodacima.",
  "duplicate-among-namesakes":
    "{records, plural, one {# zapis ima} few {# zapisa imaju} other {# zapisa ima}} odrednicu „{heading}”, a zapisi {first} i {second} ni po čemu se ne razlikuju. Spojite one koji opisuju isti entitet, a ostale razlikujte dodacima.",
  namesakes:
    "{records, plural, one {# zapis ima} few {# zapisa imaju} other {# zapisa ima}} odrednicu „{heading}”, ali {reason}. Razlikujte ih dodacima.",
  "apart-related": "jedan upućuje na drugi",
  "apart-dates": "datumi im se razlikuju",
  "apart-types": "opisuju različite vrste entiteta",
  "apart-thesauri": "pripadaju različitim tezaurusima",
  "apart-identifiers": "identifikatori im se razlikuju",
  "apart-countries": "države im se razlikuju",
  "apart-parents": "pripadaju različitim tijelima",
  "probable-duplicate":
    "Zapisi {first} i {second} možda opisuju isti entitet: {evidence}. Usporedite ih i, ako je tako, spojite.",
  "same-name": "odrednice im se čitaju kao isto ime",
  "same-identifier": "oba imaju identifikator {identifier}",
  "same-date": "odrednice su im slične i oba imaju početnu godinu {year}",
  "same-variant": "odrednice su im slične i oba sadrže ime „{name}”",
  "variant-conflict":
    "Varijanta „{variant}” zapisa {entity} odrednica je zapisa {holders}. Provjerite je li riječ o istom entitetu. Ako nije, dopunite varijantu dodatkom ili je pretvorite u uputnicu „vidi i”.",
  "variant-of-another":
    "Varijanta „{variant}” zapisa {entity} odrednica je zapisa {holders}. Nije riječ o istom entitetu, pa dopunite varijantu dodatkom ili je pretvorite u uputnicu „vidi i”.",
  "variant-of-namesake": "Varijanta „{variant}” zapisa {entity} ujedno je odrednica istoimenog entiteta: {holders}.",
  "fix-heading": "Upiši u polje odrednicu zapisa {entity}.",
  "fix-number": "Poveži polje sa zapisom {entity}.",
  "fix-reference": "U zapis {other} dodaj uputnicu na zapis {entity} ({role}).",
  "fix-variant": "Dodaj varijantu „{name}” u zapis {entity}.",
  fixed: "{findings, plural, one {Ispravljen # nalaz} few {Ispravljena # nalaza} other {Ispravljeno # nalaza}}",
  "no-such-finding": "Nema nalaza „{id}”. Možda je ispravljen ili su se promijenili podaci na kojima se temelji.",
  "no-reason": "Navedite razlog, u najviše {limit, plural, one {# znaku} few {# znaka} other {# znakova}}.",
  "ids-or-kinds": "Navedite ili ID-ove nalaza ili njihove vrste, po potrebi s filtrima.",
  "severity-FAULT": "Pogreške",
  "severity-REVIEW": "Za pregled",
  "severity-INFORMATION": "Za informaciju",
  "finding-in-AUTHORITY": "{id}: {message}",
  "finding-in-BIBLIOGRAPHIC": "bibliografski zapis {id}: {message}",
  "finding-id": "nalaz {id}",
  "finding-with-fix": "nalaz {id}. Ispravak: {fix}",
  "finding-dismissed": "nalaz {id}, odbačen {day} (urednik: {editor}): {reason}",
  "more-findings": "i još {more, number}",
  "findings-in-all": "Ukupno {count, plural, one {# nalaz} few {# nalaza} other {# nalaza}}.",
  "findings-hidden":
    "Još {count, plural, one {# nalaz služi} few {# nalaza služe} other {# nalaza služi}} samo za informaciju: {kinds}.",
  "count-of-kind": "{kind} {count, number}",
  "removal-gave-way":
    "Polje {tag} ovdje je uklonjeno, a ažuriranje ga je vratilo izmijenjeno: {theirs}. Uklonili smo: {removed}. Ako je i dalje pogrešno, ponovno ga uklonite.",
  "rejected-record":
    "Pobiranje s {repository} odbilo je zapis {identifier}: {reason} Ispravite ga i uvezite ili to zatražite od njegove knjižnice. Zatim odbacite ovaj nalaz.",
};
