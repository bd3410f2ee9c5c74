// The subfields by which a field cites a record, and how an edit keeps them right.

import { agencyOf, bareNumber, compact, isAddress, isCzechNumber, numberKey } from "../../identifiers/numbers.ts";
import { onlyIdentifies, registerNamed } from "../../identifiers/registers.ts";
import type { DataField, Subfield } from "../../marc/record.ts";
import type { Mention } from "../model/model.ts";
import type { Setting } from "./wording.ts";

/** `number` is the dialect's own subfield, $0 or $3. `identifier` names the entity itself: $1 or $o. */
export type LinkKind = "number" | "identifier" | "koha" | "czech";

export interface LinkSubfield {
  readonly index: number;
  readonly kind: LinkKind;
  /** As a record's aliases have it. */
  readonly key: string;
}

/** What a field can write to cite one entity. */
export interface Citable {
  /** The record's number in its file. */
  readonly number: string;
  /** What goes into $0 or $3. */
  readonly citation: string;
  /** The record's numbers with the agencies whose file it is in, as it writes them. */
  readonly ownNumbers: readonly string[];
  /** Every number and identifier that it has now. */
  readonly keys: ReadonlySet<string>;
  /** The library system whose own subfield cites it. */
  readonly system: "koha" | "czech" | null;
}

export interface LinkRules {
  subfields(field: DataField, setting: Setting): LinkSubfield[];
  /** Whether the record comes from Koha. */
  isKoha(setting: Setting): boolean;
  /** The field with one more link, in the place that such a link has. */
  add(field: DataField, kind: Exclude<LinkKind, "identifier">, value: string, setting: Setting): DataField;
}

export interface Relinking {
  readonly target: Citable;
  /** The keys of the entity that the field cited. Those that the target lacks are written as the target's. */
  readonly previous: ReadonlySet<string>;
  /** Whether the target is another entity, so that no other link of the field is true of it. */
  readonly moves: boolean;
  /** False for a field that follows its partner: its links are kept right, and it gets no new one. */
  readonly adds: boolean;
}

export function withLink(rules: LinkRules, field: DataField, setting: Setting, relinking: Relinking): DataField {
  const { target, previous, moves, adds } = relinking;
  const fromKoha = rules.isKoha(setting);
  const wanted: LinkKind = target.system === "koha" && !fromKoha ? "number" : (target.system ?? "number");
  const subfields: (Subfield | null)[] = [...field.subfields];
  const present = new Set<LinkKind>();

  for (const link of rules.subfields(field, setting)) {
    const { index, kind, key } = link;
    const { code, value } = field.subfields[index] as Subfield;
    if (kind === "koha" && target.system !== "koha") {
      // Only Koha's own records say what belongs in its $9. That stays, unless the field leaves its entity.
      if (moves && (fromKoha || previous.has(key))) subfields[index] = null;
      continue;
    }
    // Outside Koha, digits in $9 may be anything.
    const someoneElses = kind === "koha" ? fromKoha : moves;
    const isTargets = kind === "koha" ? key === target.number : target.keys.has(key);
    if (!isTargets && !someoneElses && !previous.has(key)) continue;

    const rewritten = isTargets
      ? value
      : previous.has(key) || kind === wanted
        ? counterpart(link, value, target)
        : null;
    const isRepeated = !isTargets && subfields.some((other) => other?.code === code && other.value === rewritten);
    subfields[index] = rewritten === null || isRepeated ? null : { code, value: rewritten };
    if (rewritten !== null && kind !== "identifier" && isOwnNumber(rewritten, target)) present.add(kind);
  }

  const relinked = { ...field, subfields: subfields.filter((subfield) => subfield !== null) };
  if (!adds || (wanted === "koha" ? present.has(wanted) : present.size > 0)) return relinked;
  return rules.add(relinked, wanted, wanted === "number" ? target.citation : target.number, setting);
}

export function withoutLinks(rules: LinkRules, field: DataField, setting: Setting): DataField {
  const links = rules.subfields(field, setting).filter(({ kind }) => kind !== "koha" || rules.isKoha(setting));
  return { ...field, subfields: field.subfields.filter((_, at) => links.every(({ index }) => index !== at)) };
}

function isOwnNumber(written: string, { number, citation, ownNumbers }: Citable): boolean {
  return [number, citation, ...ownNumbers].some((own) => numberKey(own) === numberKey(written));
}

/** The target's number in the form that the old one had. Null where it has none of that kind. */
function counterpart({ kind, key }: LinkSubfield, written: string, target: Citable): string | null {
  if (kind === "koha") return target.number;
  if (kind === "czech") return isCzechNumber(target.number) ? target.number : null;
  if (!agencyOf(key)) return kind === "number" ? target.citation : null;
  const own = target.ownNumbers.find((number) => agencyOf(numberKey(number)) === agencyOf(key));
  if (!own || !isAddress(written)) return kind === "number" ? (own ?? null) : null;
  const at = written.lastIndexOf(bareNumber(key));
  return at < 0 ? null : written.slice(0, at) + bareNumber(compact(own)) + written.slice(at + bareNumber(key).length);
}

/** How a field's link subfields name an entity. `isOwnFile` tells the numbers that need no record to name one. */
export function citedBy(
  rules: LinkRules,
  field: DataField,
  setting: Setting,
  isOwnFile: (key: string) => boolean,
): Pick<Mention, "numbers" | "identifiers" | "kohaNumber" | "citesOutside"> {
  const numbers: string[] = [];
  const identifiers: string[] = [];
  let kohaNumber: string | undefined;
  let citesOutside: Mention["citesOutside"];
  for (const { kind, key } of rules.subfields(field, setting)) {
    if (kind === "number" && isOwnFile(key)) {
      numbers.push(key);
      continue;
    }
    if (kind === "koha") kohaNumber ??= key;
    else identifiers.push(key);
    if (citesOutside !== "record") citesOutside = outsideCitation(rules, setting, kind, key) ?? citesOutside;
  }
  return { numbers, identifiers, kohaNumber, citesOutside };
}

/** What a subfield cites, where that is no number of the file itself. */
function outsideCitation(rules: LinkRules, setting: Setting, kind: LinkKind, key: string): Mention["citesOutside"] {
  if (kind === "koha") return rules.isKoha(setting) ? "record" : undefined;
  const agency = agencyOf(key);
  if (registerNamed(agency)?.isAuthorityFile) return "record";
  const isRegister = onlyIdentifies(agency);
  // An ISNI or the like in $1 only says who is meant. Any other address there may be that of a record.
  if (kind === "identifier") return isRegister ? undefined : "register";
  return isRegister ? "register" : "record";
}
