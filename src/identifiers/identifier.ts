// The numbers that registers give to an entity, in no dialect's terms.
import { excerpt } from "../marc/problem.ts";
import { controlValue, type MarcRecord } from "../marc/record.ts";
import { type Message, say } from "../messages/message.ts";
import { codeFor, table } from "../table.ts";
import { AGENCY_BY_SOURCE, agencyOf, bareNumber, identifierIn, isAddress } from "./numbers.ts";

export interface Identifier {
  /** In capitals, such as ISNI. URI is for an address that no register is known for. */
  readonly scheme: string;
  readonly value: string;
}

interface Register {
  /** What comes before a number in its address. */
  readonly address: string;
  readonly normalised?: (value: string) => string;
  readonly isValid?: (value: string) => boolean;
}

const CROCKFORD = "0123456789abcdefghjkmnpqrstvwxyz";

const plain = (value: string): string => value.replaceAll("-", "").toUpperCase();

/** ISO 7064, MOD 11-2. */
function hasCheckCharacter(value: string): boolean {
  const sum = [...plain(value)].reduce((total, digit) => (total * 2 + (digit === "X" ? 10 : Number(digit))) % 11, 0);
  return /^\d{15}[\dX]$/.test(plain(value)) && sum === 1;
}

/** ISO 7064, MOD 97-10, of a number in base 32. */
function hasCheckDigits(value: string): boolean {
  const number = [...value.slice(0, -2)].reduce((total, digit) => total * 32 + CROCKFORD.indexOf(digit), 0);
  return /^0[0-9a-hjkmnp-tv-z]{6}\d\d$/.test(value) && Number(value.slice(-2)) === 98 - ((number * 100) % 97);
}

const REGISTERS = table<Register>({
  ISNI: { address: "https://isni.org/isni/", normalised: plain, isValid: hasCheckCharacter },
  ORCID: {
    address: "https://orcid.org/",
    normalised: (value) => plain(value).replace(/.{4}(?=.)/g, "$&-"),
    isValid: hasCheckCharacter,
  },
  ROR: { address: "https://ror.org/", normalised: (value) => value.toLowerCase(), isValid: hasCheckDigits },
  VIAF: { address: "https://viaf.org/viaf/" },
  WIKIDATA: { address: "https://www.wikidata.org/entity/" },
  GND: { address: "https://d-nb.info/gnd/" },
  IDREF: { address: "https://www.idref.fr/" },
  LCCN: { address: "https://lccn.loc.gov/" },
});

/** From a number or an address as it was written. Null where nothing says whose it is. */
export function toIdentifier(source: string | null, written: string): Identifier | null {
  const key = identifierIn(source ?? "", written.trim());
  const agency = agencyOf(key);
  if (!agency) return null;
  if (agency === "URI") return { scheme: agency, value: isAddress(written) ? written.trim() : bareNumber(key) };
  const scheme = codeFor(AGENCY_BY_SOURCE, agency) ?? agency;
  return { scheme, value: REGISTERS.get(scheme)?.normalised?.(bareNumber(key)) ?? bareNumber(key) };
}

/** BnF and IdRef have a record's own address in 003. */
export function recordAddress(record: MarcRecord): Identifier | null {
  const written = controlValue(record, "003")?.trim() ?? "";
  return isAddress(written) ? toIdentifier(null, written) : null;
}

export function addressOf({ scheme, value }: Identifier): string | null {
  if (scheme === "URI") return /^https?:\/\//i.test(value) ? value : null;
  const register = REGISTERS.get(scheme);
  return register ? register.address + encodeURIComponent(value) : null;
}

export function faultOf({ scheme, value }: Identifier): Message | null {
  const isValid = REGISTERS.get(scheme)?.isValid?.(value) ?? true;
  return isValid ? null : say("invalid-identifier", { scheme, value: excerpt(value) });
}

export function isSameIdentifier(a: Identifier, b: Identifier): boolean {
  return a.scheme === b.scheme && a.value === b.value;
}
