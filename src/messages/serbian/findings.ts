import type { FINDINGS as ENGLISH } from "../english/findings.ts";

export const FINDINGS: Record<keyof typeof ENGLISH, string> = {
  "ambiguous-link":
    "Пољу {tag} „{heading}“ {records, plural, one {одговара # запис} few {одговарају # записа} other {одговара # записа}}. Повежите га са правим записом или спојите те записе.",
  "cites-replaced": "наводи запис {cited}, који је замењен записом {entity}.",
  "cites-moved": "наводи запис {cited}, чије поље 990 превезује ову публикацију на запис {entity}.",
  left: "захтева одлуку. {why}",
  "left-with-candidates": "захтева одлуку. {why} Кандидати: {candidates}.",
  "edit-conflict":
    "Поље {tag} је измењено и овде и ажурирањем, а предност је добило ажурирање: {theirs}. Наш облик је био: {ours}. Ако је он исправан, поново уредите запис.",
  "edit-removed":
    "Поље {tag} је овде измењено, а ажурирање га је уклонило. Наш облик је био: {ours}. Ако је он исправан, поново уредите запис.",
  "missing-authority":
    "{entity} се наводи у {records, plural, one {# запису} few {# записа} other {# записа}}, али самог нормативног записа нема у бази. Увезите га или нормирајте име.",
  "not-authorised": "није нормативна одредница записа {entity}.",
  "orphan-variant":
    "Поље {tag} „{heading}“ не припада тачно једној одредници свог записа. Додајте му $3 или $6 његове одреднице.",
  "outdated-heading": "Поље {tag} „{heading}“ {fault}",
  "proposed-variant":
    "У пољу 916 је предложена варијанта „{name}“. Додајте је у нормативни запис тела или уклоните поље.",
  "type-CORPORATE_BODY": "корпоративно тело",
  "type-FAMILY": "породица",
  "type-OTHER": "наслов или тема",
  "type-PERSON": "особа",
  "type-PLACE": "место",
  "unestablished-name":
    "Име „{heading}“ се користи у {records, plural, one {# запису} few {# записа} other {# записа}}, а нема нормативни запис. Нормирајте га или га повежите са постојећим записом.",
  "wrong-entity-type":
    "У пољу {tag} „{heading}“ очекује се {wanted}, али његов број води до записа {entity}, а то је {found}. Повежите га са правим записом или исправите ознаку поља.",
  "findings-of-kind": "{kind}: {count, plural, one {# налаз} few {# налаза} other {# налаза}}",
  "in-named-field": "Поље {field} „{text}“: {fault}",
  "in-record": "У запису „{name}“: {message}",
  "leads-nowhere":
    "Поље {tag} упућује на одредницу „{heading}“, која нема запис у бази. Увезите тај запис или исправите поље.",
  "leads-to-deleted":
    "Поље {tag} „{heading}“ упућује на запис {entity}, који је избрисан. Упутите на други запис или уклоните поље.",
  loop: "Записи {entities} чине петљу ({chain}). Уклоните погрешну упутницу.",
  "own-relative": "Запис {entity} ставља себе изнад, испод, пре или после самог себе. Уклоните ту упутницу.",
  "one-way-reference": "У запису {entity} се {other} наводи као {role}, али тај запис нема повратну упутницу.",
  "answered-by-other-name":
    "У запису {entity} се {other} наводи као {role}, а повратна упутница тог записа води на име „{name}“. Исправите његово поље.",
  "role-component": "учесник у спајању",
  "role-EARLIER": "раније име",
  "role-LATER": "касније име",
  "role-PARENT": "надређено тело",
  "role-SUBORDINATE": "подређено тело",
  "role-BROADER": "шира одредница",
  "role-NARROWER": "ужа одредница",
  "role-MEMBER": "члан",
  "role-MEMBER_OF": "кровно тело",
  "role-FOUNDER": "оснивач",
  "role-FOUNDED": "основано тело",
  "role-OWNER": "власник",
  "role-OWNED": "тело у власништву",
  "role-RELATED": "сродна одредница",
  "unused-authority": "Ниједан библиографски запис не наводи запис {entity}.",
  "duplicate-heading":
    "{records, plural, one {# запис има} few {# записа имају} other {# записа има}} одредницу „{heading}“. Спојите оне који означавају исто, а остале разликујте додацима имену.",
  "duplicate-among-namesakes":
    "{records, plural, one {# запис има} few {# записа имају} other {# записа има}} одредницу „{heading}“, а записи {first} и {second} се ни по чему не разликују. Спојите оне који означавају исто, а остале разликујте додацима имену.",
  namesakes:
    "{records, plural, one {# запис има} few {# записа имају} other {# записа има}} одредницу „{heading}“, али {reason}. Разликујте их додацима имену.",
  "apart-related": "један упућује на други",
  "apart-dates": "имају различите датуме",
  "apart-types": "то су ентитети различите врсте",
  "apart-thesauri": "припадају различитим тезаурусима",
  "apart-identifiers": "имају различите идентификаторе",
  "apart-countries": "везани су за различите државе",
  "apart-parents": "припадају различитим телима",
  "probable-duplicate":
    "Записи {first} и {second} можда означавају исто: {evidence}. Упоредите их и, ако је тако, спојите.",
  "same-name": "њихове одреднице се читају као исто име",
  "same-identifier": "оба имају идентификатор {identifier}",
  "same-date": "одреднице су им сличне, а почетна година је у оба {year}",
  "same-variant": "одреднице су им сличне, а оба садрже име „{name}“",
  "variant-conflict":
    "Варијанта „{variant}“ из записа {entity} је одредница записа {holders}. Проверите да ли означавају исто. Ако не, допуните варијанту додатком имену или је претворите у упутницу „види и“.",
  "variant-of-another":
    "Варијанта „{variant}“ из записа {entity} је одредница записа {holders}. Не означавају исто, па допуните варијанту додатком имену или је претворите у упутницу „види и“.",
  "variant-of-namesake":
    "Варијанта „{variant}“ из записа {entity} уједно је и одредница истоименог ентитета: {holders}.",
  "fix-heading": "Упишите у поље одредницу записа {entity}.",
  "fix-number": "Повежите поље са записом {entity}.",
  "fix-reference": "У запис {other} додајте упутницу на запис {entity} ({role}).",
  "fix-variant": "Додајте варијанту „{name}“ у запис {entity}.",
  fixed: "{findings, plural, one {Исправљен је # налаз} few {Исправљена су # налаза} other {Исправљено је # налаза}}",
  "no-such-finding": "Не постоји налаз „{id}“. Можда је исправљен или су се његови подаци променили.",
  "no-reason": "Наведите разлог, дужине до {limit, plural, one {# знака} few {# знака} other {# знакова}}.",
  "ids-or-kinds": "Наведите или ознаке налаза или њихове врсте, по потреби са филтерима.",
  "severity-FAULT": "Грешке",
  "severity-REVIEW": "За преглед",
  "severity-INFORMATION": "За информацију",
  "finding-in-AUTHORITY": "{id}: {message}",
  "finding-in-BIBLIOGRAPHIC": "библиографски запис {id}: {message}",
  "finding-id": "налаз {id}",
  "finding-with-fix": "налаз {id}. Исправка: {fix}",
  "finding-dismissed": "налаз {id}, одбачен {day} ({editor}): {reason}",
  "more-findings": "и још {more, number}",
  "findings-in-all": "Укупно {count, plural, one {# налаз} few {# налаза} other {# налаза}}.",
  "findings-hidden":
    "Још {count, plural, one {# налаз је само информативан} few {# налаза су само информативна} other {# налаза је само информативно}}: {kinds}.",
  "count-of-kind": "{kind} {count, number}",
  "removal-gave-way":
    "Поље {tag} је овде уклоњено, а ажурирање га је вратило измењено: {theirs}. Уклонили смо: {removed}. Ако је и даље погрешно, поново га уклоните.",
  "rejected-record":
    "Прикупљање са {repository} одбило је запис {identifier}: {reason} Исправите га и увезите или то затражите од његове библиотеке. Затим одбаците овај налаз.",
};
