import type { EntityType } from "../../headings/entity-types.ts";
import { eachOther, table } from "../../table.ts";
import type { GovernmentLevel, Relation, Use, VariantKind } from "../model/codes.ts";

// COMARC derives from UNIMARC, and these tables serve both unless they say otherwise.

/** By the last two digits of an authority record's 2XX, 4XX, 5XX and 7XX. */
export const TYPE_BY_TAG = table<EntityType>({ "00": "PERSON", 10: "CORPORATE_BODY", 15: "PLACE", 20: "FAMILY" });

/** 001 $c */
export const TYPE_BY_CODE = table<EntityType>({ a: "PERSON", b: "CORPORATE_BODY", c: "PLACE", e: "FAMILY" });

/** The subfields that make up a name. */
export const NAME_CODES: Readonly<Record<EntityType, string>> = {
  CORPORATE_BODY: "abcdefgh",
  PERSON: "abcdfg",
  FAMILY: "acdf",
  PLACE: "abc",
  OTHER: "abcdefghiklmnqrstu",
};

/** 106 $a: 1 bars a heading from subjects, and 2 keeps it for them. */
export const BARRED_USES = table<readonly Use[]>({ 1: ["SUBJECT"], 2: ["NAME"] });

/** What Koha writes into 152 $b of its authority records: their type, and no subject system. */
export const KOHA_TYPES = new Set("NP CO FAM TU TM SAUT SCO SFAM STU SAUTTIT SNC SNG NTEXP NTWORK ACO".split(" "));

/** Cataloguing rules, which files also put into 152 $b. */
export const RULES_CODES = new Set("AACR2 AACR2R AFNOR AIK67 PPIAK RAKK RDA".split(" "));

/** 150 $a */
export const GOVERNMENT_LEVELS = table<GovernmentLevel>({
  a: "NATIONAL",
  b: "STATE",
  c: "COUNTY",
  d: "LOCAL",
  e: "MULTILOCAL",
  f: "INTERGOVERNMENTAL",
  g: "IN_EXILE",
  h: "UNDETERMINED",
  y: "NOT_GOVERNMENT",
  z: "OTHER",
});

/** $5, first position, in a variant. */
export const VARIANT_KINDS = table<VariantKind>({
  a: "EARLIER_NAME",
  b: "LATER_NAME",
  c: "OFFICIAL_NAME",
  d: "ACRONYM",
});

/** $5, first position, in a see-also. Every other code is RELATED. */
export const NAME_RELATIONS = table<Relation>({ a: "EARLIER", b: "LATER", g: "BROADER", h: "NARROWER" });

/** $5, the letter after xxx. Kinship (c, d, e, g, h, j) is RELATED: a person's parent is no higher body. */
export const AGENT_RELATIONS = table<Relation>({
  k: "MEMBER",
  l: "MEMBER_OF",
  m: "FOUNDER",
  n: "FOUNDED",
  p: "SUBORDINATE",
  q: "PARENT",
  s: "OWNER",
  t: "OWNED",
});

/** The code by which the other record answers one in the first position of $5, and one after xxx. */
export const INVERSE_NAME_CODES = eachOther(["a", "b"], ["e", "f"], ["g", "h"], ["i", "m"], ["j", "k"]);
export const INVERSE_AGENT_CODES = eachOther(
  ["c", "d"],
  ["e", "e"],
  ["g", "h"],
  ["j", "j"],
  ["k", "l"],
  ["m", "n"],
  ["p", "q"],
  ["s", "t"],
);

/** To ISO 15924. */
export const SCRIPTS = table<string>({
  ba: "Latn",
  ca: "Cyrl",
  cb: "Cyrl",
  cc: "Cyrl",
  da: "Jpan",
  db: "Hani",
  dc: "Hrkt",
  ea: "Hani",
  fa: "Arab",
  ga: "Grek",
  ha: "Hebr",
  ia: "Thai",
  ja: "Deva",
  ka: "Kore",
  la: "Taml",
  ma: "Geor",
  mb: "Armn",
});

/** Bibliographic fields that name an entity. */
export const ACCESS_POINTS = table<EntityType>({
  600: "PERSON",
  601: "CORPORATE_BODY",
  602: "FAMILY",
  604: "OTHER",
  607: "PLACE",
  700: "PERSON",
  701: "PERSON",
  702: "PERSON",
  710: "CORPORATE_BODY",
  711: "CORPORATE_BODY",
  712: "CORPORATE_BODY",
  720: "FAMILY",
  721: "FAMILY",
  722: "FAMILY",
});

interface Dependent {
  readonly role: "variant" | "related" | "proposed";
  readonly type: EntityType;
  readonly partners: readonly string[];
  readonly soleHeading?: true;
}

const PERSONS = ["700", "701", "702"];

/** COMARC/B's 9XX block. Other dialects use these tags for other things. */
export const DEPENDENTS = table<Dependent>({
  900: { role: "variant", type: "PERSON", partners: ["700"], soleHeading: true },
  901: { role: "variant", type: "PERSON", partners: ["701"] },
  902: { role: "variant", type: "PERSON", partners: ["702"] },
  903: { role: "related", type: "PERSON", partners: PERSONS },
  904: { role: "variant", type: "PERSON", partners: PERSONS },
  910: { role: "variant", type: "CORPORATE_BODY", partners: ["710"], soleHeading: true },
  911: { role: "variant", type: "CORPORATE_BODY", partners: ["711"] },
  912: { role: "variant", type: "CORPORATE_BODY", partners: ["712"] },
  913: { role: "related", type: "CORPORATE_BODY", partners: [...PERSONS, "710", "711", "712"] },
  916: { role: "proposed", type: "CORPORATE_BODY", partners: [] },
  960: { role: "variant", type: "PERSON", partners: ["600"] },
  961: { role: "variant", type: "CORPORATE_BODY", partners: ["601"] },
});
