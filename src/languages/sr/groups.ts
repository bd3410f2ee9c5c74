import type * as english from "../en/groups.ts";
import type { Translated } from "../translated.ts";

export const MESSAGES: Translated<typeof english.MESSAGES> = {
  "group-acronym": "„{first}“ и „{second}“ су акроним и његов пуни облик.",
  "group-alphabet": "„{first}“ и „{second}“ су исто име на два писма.",
  "group-identifier": "„{first}“ и „{second}“ имају исти идентификатор {identifier}.",
  "group-qualifier": "„{first}“ и „{second}“ се разликују само по додатку који једно име нема.",
  "group-same-words": "„{first}“ и „{second}“ садрже исте речи.",
  "group-shared-variant": "„{first}“ и „{second}“ имају исту варијанту „{name}“.",
  "group-shared-words": "„{first}“ и „{second}“ имају заједничке речи: {words}.",
  "group-shorter": "„{first}“ и „{second}“ су можда краћи и потпунији облик истог имена.",
  "group-unit": "„{first}“ и „{second}“ су иста јединица, унета на два начина.",
  "group-variant": "„{first}“ има варијанту „{second}“.",
  "group-year": "Имена „{first}“ и „{second}“ су слична и имају исту годину: {year}.",
  "group-letters": "„{first}“ и „{second}“ се пишу врло слично.",
  "heading-by-record": "Одредница је преузета из записа.",
  "heading-by-number": "Одредница је облик који се наводи са бројем.",
  "heading-by-full-name": "Одредница је облик који није акроним.",
  "heading-by-use": "Одредница је облик који се користи у највише записа.",
  "heading-by-variants": "Одредница је облик уз који су наведене варијанте.",
  "heading-by-qualifier": "Одредница је облик који има додатак имену или надређено тело.",
  "heading-by-fullness": "Одредница је најпотпунији облик.",
  "heading-by-order": "Одредница је најједноставнији облик, јер ништа друго не даје предност неком од њих.",
  "too-few-to-tell-apart": "Наведите ознаке најмање два ентитета.",
  "name-passed-over": "Име „{name}“ је прескочено: {reason}",
  "given-as-other": "упутница „види и“ наводи једно од њих као раније, касније или повезано име другог",
  "names-in-unused-file":
    "Изостављено: {names, plural, one {# име} few {# имена} other {# имена}}. Има их нормативни извор {source}, на који не упућује ниједан каталог. Поново учитајте каталог са тим нормативним извором.",
  "told-apart": "Одлучено да {entity} није исто што и {others} ({reason})",
  "no-longer-apart": "Повучена одлука да {entity} није исто што и {others}",
};

export const INTERFACE: Translated<typeof english.INTERFACE> = {
  groups: {
    title: "Групе имена",
    lead: "Имена без записа која можда означавају исто тело или особу. Прихватањем се креира један запис и повезују све њихове публикације.",
    names: "Имена",
    none: "Ниједна група не чека преглед. Потражите групе после сваког учитавања.",
    find: "Пронађи групе",
    findAgain: "Поново пронађи групе",
    certainty: "Поузданост",
    sure: "Сигурно",
    doubtful: "Несигурно",
    belongs: "Припада",
    heading: "Одредница",
    notSame: "Нису исто",
    toldApart: "Више се неће предлагати заједно.",
    nothingLeft: "Нема више имена за нормирање.",
  },
};
