// What a variant or a see-also says of itself: $5 and $0 in COMARC and UNIMARC, and $w and $i in MARC 21.
import { type DataField, type Subfield, subfieldValue, subfieldValues } from "../../marc/record.ts";
import { table } from "../../table.ts";
import { controlCodes, designators } from "../marc21/authority.ts";
import { agentCode, isHidden, relationshipCode } from "../unimarc-family/fields.ts";
import { replaceSubfields, setSubfield } from "../writing/fields.ts";
import type { Passage } from "./passage.ts";

/** The codes of $5 that the graph has no relation for, with the words that MARC 21 has in their place. */
const PHRASES = table({
  c: "Official name:",
  d: "Acronym:",
  e: "Alternate identity:",
  f: "Real identity:",
  i: "Name in religion:",
  j: "Married name:",
  k: "Name before marriage:",
  l: "Shared pseudonym:",
  m: "Secular name:",
  n: "Form under other rules:",
  xxxc: "Descendant family:",
  xxxd: "Ancestor family:",
  xxxe: "Spouse:",
  xxxg: "Parent:",
  xxxh: "Child:",
  xxxj: "Sibling:",
});

/** In either subfield, these say only that there is no more exact code. */
const NEUTRAL = { family: /^(?:[xz| ]|xxxz)?$/, marc21: /^[nri| ]?$/ };

/**
 * `field` has the code for its kind or relation, if `isCoded`, and gets the rest from `old`. A code is always written
 * anew, since UNIMARC's users have codes and directions of their own.
 */
export function withRelationship(passage: Passage, old: DataField, field: DataField, isCoded: boolean): DataField {
  const { from, to } = passage;
  const said = from.name === "MARC21" ? inMarc21(old) : inFamily(old, from.name === "UNIMARC");
  const code = !isCoded && PHRASES.has(said.code) ? said.code : undefined;
  // COMARC has no phrase, and no code for a reference that is not shown.
  const isWhole = (isCoded || code || said.isNeutral) && !(said.isHidden && to.name === "COMARC") && !said.hasMore;
  if (isWhole) passage.take(old, from.name === "MARC21" ? "w" : "5");

  if (to.name !== "MARC21") {
    const phrase = to.name === "UNIMARC" ? said.phrase : undefined;
    if (from.name === "MARC21") passage.take(old, isCoded ? "i4" : code || phrase ? "i" : "");
    const shown = code ?? subfieldValue(field, "5") ?? undefined;
    const hidden = said.isHidden && to.name === "UNIMARC" ? `${shown?.[0] ?? "z"}0${shown?.slice(2) ?? ""}` : shown;
    return setSubfield(setSubfield(field, "0", phrase), "5", hidden);
  }

  const text = subfieldValue(field, "i") ? undefined : code ? PHRASES.get(code) : said.phrase;
  if (text && !code) passage.take(old, "0");
  const first = subfieldValue(field, "w") ?? (code ? "r" : text ? "i" : undefined);
  const control = said.isHidden ? `${first ?? "n"}nna` : first;
  const added: Subfield[] = [
    ...(control ? [{ code: "w", value: control }] : []),
    ...(text ? [{ code: "i", value: text }] : []),
  ];
  return replaceSubfields(field, (subfield) => subfield.code === "w", added, "start");
}

interface Said {
  /** As COMARC's $5 would have it. */
  readonly code: string;
  readonly isNeutral: boolean;
  readonly isHidden: boolean;
  /** Whether its code has a position that no other dialect has. */
  readonly hasMore: boolean;
  readonly phrase: string | undefined;
}

function inMarc21(field: DataField): Said {
  const [controls, named] = [controlCodes(field), designators(field)];
  return {
    code: [...PHRASES].find(([, phrase]) => named.includes(phrase.slice(0, -1).toLowerCase()))?.[0] ?? "",
    isNeutral: NEUTRAL.marc21.test(controls.charAt(0)),
    isHidden: /^...[a-d]/.test(controls),
    // $w/1 limits where it is used, and $w/2 says that it was once the heading.
    hasMore: /[^n| ]/.test(controls.slice(1, 3)),
    phrase: subfieldValues(field, "i").join(" ") || undefined,
  };
}

function inFamily(field: DataField, hasPhrase: boolean): Said {
  const agent = agentCode(field);
  const code = /[a-wyz]/.test(agent) ? `xxx${agent}` : relationshipCode(field).charAt(0);
  const phrase = (hasPhrase && subfieldValue(field, "0")) || undefined;
  return { code, isNeutral: NEUTRAL.family.test(code), isHidden: isHidden(field), hasMore: false, phrase };
}
