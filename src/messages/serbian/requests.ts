import type { REQUESTS as ENGLISH } from "../english/requests.ts";

export const REQUESTS: Record<keyof typeof ENGLISH, string> = {
  "agency-code": "MARC код организације или ISIL библиотеке, без заграда",
  "agency-country": "два или три слова по ISO 3166",
  "agency-language": "три слова по ISO 639-2",
  "agency-rules": "код каталошких правила, нпр. rda или PPIAK",
  "answer-too-large":
    "Одговор има више од {limit, plural, one {# вредности} few {# вредности} other {# вредности}}. Затражите мање странице.",
  "bare-source": '"" (ознаке без извора)',
  "batch-too-large": "Пакет може да има највише {limit, plural, one {# упит} few {# упита} other {# упита}}.",
  "body-too-large": "Тело захтева може да има највише {limit, plural, one {# бајт} few {# бајта} other {# бајтова}}.",
  "cannot-listen": "Није могуће отворити порт {port} на адреси {host}: {reason}.",
  "cannot-open-store": "Није могуће отворити базу {store}: {reason}.",
  "cannot-read": "Није могуће прочитати датотеку {file}: {reason}.",
  "cannot-use-scratch": "Није могуће користити привремену датотеку: {reason}.",
  "cannot-use-store": "Није могуће користити базу {store}: {reason}.",
  "cannot-write": "Није могуће уписати датотеку {file}: {reason}.",
  "changed-while-verified": "База се променила током верификације. Верификујте је када се у њу ништа не уписује.",
  "choose-source": "Изаберите један: {sources}.",
  "file-fault":
    "{errno, select, ENOENT {нема такве датотеке или фасцикле} ENOTDIR {нема такве фасцикле} EISDIR {то је фасцикла} EACCES {приступ није дозвољен} EROFS {диск је само за читање} ENOSPC {диск је пун} other {{detail}}}",
  "file-in-use": "Није могуће уписати датотеку {file}: ова наредба је већ користи.",
  "foreign-file": "{store} је SQLite датотека другог програма.",
  "foreign-host": "Овај сервер одговара само на адреси localhost. Иза проксија му се мора задати јавни URL.",
  "invalid-setting": "{name} има вредност „{value}“. Дозвољено је: {advice}.",
  "invalid-source":
    "„{name}“ не може бити назив извора. Употребите до 40 слова, цифара, тачака и знакова - и _, са словом или цифром на почетку.",
  "invalid-token-entry": "Ставка {position} у AUTHORITY_GRAPH_TOKENS није у облику име:токен.",
  "name-too-long": "Име може да има највише {limit, plural, one {# знак} few {# знака} other {# знакова}}.",
  "names-or-batch": "Наведите или имена или датотеку са именима.",
  "negative-page": "Страница не може да садржи {size, plural, one {# ставку} few {# ставке} other {# ставки}}.",
  "newer-store":
    "Базу {store} је уписало новије издање програма authority-graph, па није мењана. Надоградите програм да бисте је отворили.",
  "no-store": "На локацији {store} нема базе. Увезите датотеку да бисте је креирали.",
  "no-such-address": "Сервис за усклађивање нема такву адресу. Његов манифест је на адреси /reconcile.",
  "no-such-collation": "Не постоји редослед сортирања „{locale}“. Употребите један од ових: {known}.",
  "no-such-database": "На овој адреси нема ничега. Употребите {known}.",
  "no-such-preview": "Не постоји нормативни запис са том ознаком.",
  "no-such-property": "Не постоји својство „{id}“. Употребите {known}.",
  "no-such-record": "Не постоји {kind} запис са ознаком „{id}“.",
  "no-such-source": "У бази нема извора „{source}“. {choose}",
  "not-a-cursor": "То није курсор. Проследите endCursor претходне странице.",
  "not-a-store": "База се задаје путањом датотеке или адресом која почиње са bolt:// или neo4j://.",
  "other-kind-has-id": "{missing} Покушајте са врстом {other}, у којој та ознака постоји.",
  "page-one-way": "Листајте унапред помоћу first и after или уназад помоћу last и before, али не на оба начина.",
  "page-too-large":
    "Страница садржи највише {limit, plural, one {# ставку} few {# ставке} other {# ставки}}, а не {size, number}.",
  "parameter-not-json": "Параметар {parameter} није JSON.",
  "parameter-wrong": "Параметар {parameter} има грешку на месту „{place}“: {reason}.",
  "port-in-use": "Није могуће отворити порт {port} на адреси {host}: заузет је.",
  "query-too-costly": "Упит би могао да врати превише података. Затражите мање странице или мање угнежђених страница.",
  "query-too-deep":
    "Упит има {depth, plural, one {# ниво} few {# нивоа} other {# нивоа}}, а дозвољено је највише {limit}.",
  "search-too-broad":
    "Претраживање би прочитало више од {limit, plural, one {# имена} few {# имена} other {# имена}} или записа. Наведите још једну реч или краћи период.",
  "several-sources": "База има више извора. {choose}",
  "skos-needs-iri":
    "За SKOS је потребан апсолутни IRI на који се додаје свака ознака, нпр. https://example.org/authority/.",
  "store-empty": "У њој нема записа.",
  "store-unavailable": "База тренутно није доступна. Детаљи су у дневнику сервера.",
  "too-many-aliases": "Упит има више од {limit, plural, one {# алијаса} few {# алијаса} other {# алијаса}}.",
  "too-many-fields": "Упит има више од {limit, plural, one {# поља} few {# поља} other {# поља}}.",
  "too-many-ids":
    "Одједном можете допунити подацима највише {limit, plural, one {# ознаку} few {# ознаке} other {# ознака}}.",
  "too-many-items":
    "Списак потпоља, варијаната, напомена и сличног је предугачак. Највећи број ставки је {limit, number}.",
  "too-many-tokens":
    "Упит има више од {limit, plural, one {# токена} few {# токена} other {# токена}} или је предубоко угнежђен.",
  unexpected: "Неочекивана грешка. Детаљи су у дневнику сервера.",
  "upload-too-large":
    "Датотека, запакована или распакована, може да има највише {limit, plural, one {# бајт} few {# бајта} other {# бајтова}}. Поделите је.",
  "workbench-not-built": "Радно окружење није изграђено. Покрените npm run build.",
  "wrong-method": "Употребите GET или POST.",
  "login-in-address": "Податке за пријаву на Neo4j наведите у NEO4J_USERNAME и NEO4J_PASSWORD, а не у адреси.",
  "commit-in-doubt":
    "Neo4j не одговара и не зна се да ли је сачувао последњу измену. Погледајте историју пре него што је поновите.",
  "neo4j-away": "Neo4j на адреси {store} не одговара. Проверите да ли је покренут.",
  "neo4j-failed": "Neo4j на адреси {store} је пријавио грешку: {reason}.",
  "neo4j-login": "Neo4j на адреси {store} је одбио пријаву. Проверите NEO4J_USERNAME и NEO4J_PASSWORD.",
  "neo4j-no-database": "Neo4j на адреси {store} нема базу података „{database}“. Проверите NEO4J_DATABASE.",
  "foreign-nodes":
    "База података на адреси {store} садржи чворове другог програма са ознакама {labels}, па није мењана. Употребите празну базу.",
  "read-only-and-old":
    "Базу {store} треба надоградити, али у њу није могуће уписивати. Отворите копију у коју је то могуће.",
  rebuilding: "Граф се поново гради из записа. Покушајте поново када се то заврши.",
  "cursor-of-other-store": "Тај курсор припада другој бази. Почните поново, без курсора.",
  "not-a-time": "„{text}“ није време. Употребите ISO 8601, нпр. 2026-12-01 или 2026-12-01T08:00:00Z.",
  "newer-graph":
    "Новије издање програма authority-graph је поново изградило граф. Надоградите програм да бисте наставили.",
  "format-of-names": "Формат {format} садржи имена, а не библиографске записе.",
  "cut-short": "Оно што је до тада урађено чини измену {id} и може се опозвати.",
  "rebuild-must-finish":
    "Започета поновна изградња се не може отказати, јер се ништа не може читати док се она не заврши.",
  "no-such-job": "Не постоји посао „{id}“.",
  "job-cut-off-often": "Посао је више пута прекинут, па се од њега одустало.",
  "no-such-upload": "Не постоји послата датотека „{id}“. Пошаљите је поново.",
  "no-job-file": "Тај посао нема датотеку или је више нема.",
  "jobs-need-server": "Послове извршава сервер.",
  "jobs-need-token":
    "За послове и њихове датотеке потребан је уреднички токен, послат као Authorization: Bearer TOKEN.",
  "history-needs-token": "За историју је потребан токен уредника.",
  "out-of-memory":
    "Рад је заустављен јер је понестало меморије или је његов процес прекинут. Оно што је сачувано остаје. Поделите посао или доделите серверу више меморије.",
  "changed-while-read": "Други процес је уписивао у базу током читања. Покушајте поново.",
  "format-of-whole-file":
    "Формат {format} обухвата целу базу. Само се MARC записи могу бирати по времену, измени или ознаци.",
};
