// A record that the library made for itself does not speak for a field that follows another file.

import type { LinkLimits, Mention } from "../dialects/model/model.ts";
import { isOfOtherThesaurus } from "../dialects/model/thesauri.ts";
import { agencyOf, CZECH_FILE } from "../identifiers/numbers.ts";
import { registerNamed } from "../identifiers/registers.ts";
import { localEditsOf } from "./local-edits.ts";
import type { ParsedAuthority } from "./parsed-record.ts";

/** A provisional record that is of no thesaurus counts too, since it stays so through an export and an import. */
export function isLocalRecord({ record, data }: ParsedAuthority): boolean {
  const isMadeHere = localEditsOf(record) === null;
  return isMadeHere || (data.status === "PROVISIONAL" && !data.limits.thesaurus);
}

/** Whether the field's heading is another file's to give: `710 $aAcme $0(DLC)n123`, or `610 27 $aAcme $2fast`. */
function followsOtherFile(mention: Mention): boolean {
  return mention.numbers.length === 0 && (mention.citesOutside === "record" || isOfOtherThesaurus(mention));
}

/**
 * Whether a record that only has the same name must leave the field alone. A library's own file that was imported looks
 * like any other. So `610 27 $aAcme $2fast` asks for a record that says which thesaurus it is of, and
 * `710 $aAcme $0(DLC)n123` for a record of a national file.
 */
export function keepsItsHeading(
  mention: Mention,
  { isLocal, limits }: { isLocal: boolean; limits: LinkLimits },
): boolean {
  if (!followsOtherFile(mention)) return false;
  if (isLocal) return true;
  const isNational = limits.agencies?.some(isNationalFile) ?? false;
  if (!isOfOtherThesaurus(mention))
    return !isNational && (mention.identifiers ?? []).map(agencyOf).some(isNationalFile);
  // Only MARC 21 records have agencies, and only they can say which thesaurus they are of.
  const couldSay = limits.agencies !== undefined && !isNational;
  return !limits.thesaurus && (mention.citesOutside === "record" || couldSay);
}

function isNationalFile(agency: string): boolean {
  return agency === CZECH_FILE || registerNamed(agency)?.isAuthorityFile === true;
}

export function keepsItsHeadingFrom(mention: Mention, own: ParsedAuthority | null | undefined): boolean {
  return !!own && keepsItsHeading(mention, { isLocal: isLocalRecord(own), limits: own.data.limits });
}

/** A field that cites VIAF or the like gets no local number either. */
export function takesLocalNumber(mention: Mention): boolean {
  return mention.numbers.length > 0 || !(mention.citesOutside || followsOtherFile(mention));
}
