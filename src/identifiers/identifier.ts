// The numbers that registers give to an entity, in no dialect's terms.
import { excerpt } from "../marc/problem.ts";
import { controlValue, isDataField, type MarcRecord, subfieldValue } from "../marc/record.ts";
import { type Message, say } from "../messages/message.ts";
import { agencyOf, bareNumber, identifierIn, isAddress, numberKey } from "./numbers.ts";
import { registerCalled, registerNamed } from "./registers.ts";

export interface Identifier {
  /** In capitals, such as ISNI. URI is for an address that no register is known for. */
  readonly scheme: string;
  readonly value: string;
}

/** From a number or an address as it was written. Null where nothing says whose it is. */
export function toIdentifier(source: string | null, written: string): Identifier | null {
  const key = identifierIn(source ?? "", written.trim());
  const agency = agencyOf(key);
  if (!agency) return null;
  if (agency === "URI") return { scheme: agency, value: isAddress(written) ? written.trim() : bareNumber(key) };
  return { scheme: registerNamed(agency)?.scheme ?? agency, value: bareNumber(key) };
}

/** BnF and IdRef have a record's own address in 003. */
export function recordAddress(record: MarcRecord): Identifier | null {
  const written = controlValue(record, "003")?.trim() ?? "";
  return isAddress(written) ? toIdentifier(null, written) : null;
}

export function addressOf({ scheme, value }: Identifier): string | null {
  if (scheme === "URI") return /^https?:\/\//i.test(value) ? value : null;
  const register = registerNamed(scheme);
  return register ? register.address + encodeURIComponent(value) : null;
}

export function faultOf({ scheme, value }: Identifier): Message | null {
  const isValid = registerNamed(scheme)?.isValid?.(value) ?? true;
  return isValid ? null : say("invalid-identifier", { scheme, value: excerpt(value) });
}

export function isSameIdentifier(a: Identifier, b: Identifier): boolean {
  return a.scheme === b.scheme && a.value === b.value;
}

/** The keys of what some fields give as identifiers. A tag's `register` is that of a field which names none in $2. */
export function identifierKeysIn(record: MarcRecord, registers: Readonly<Record<string, string>>): string[] {
  const keys: string[] = [];
  for (const field of record.fields) {
    if (!Object.hasOwn(registers, field.tag) || !isDataField(field)) continue;
    const register = subfieldValue(field, "2") ?? registers[field.tag];
    for (const { code, value } of field.subfields)
      if (code === "a" || ("01".includes(code) && isAddress(value)))
        keys.push(register ? identifierIn(register, value.trim()) : numberKey(value));
  }
  return keys;
}

/** Numbers that only one register writes so: `n79-21164`, `nr 92022019` and `fst00032032`. */
const TELLING_FORMS = [
  { scheme: "LCCN", form: /^n[a-z]?(?:\s*\d{2,4}-\d{1,6}|\s+\d{8,10})$/i },
  { scheme: "FAST", form: /^fst\d{8}$/i },
];
/** VIAF's own pages have `VIAF ID: 3715026 (Personal)`. */
const LABELLED = /^([a-z]+)(?: ID)?(?:\s*:\s*|\s+)(?!\/\/)((?=[^()]*\d)[^()]+)(?:\([a-z ]+\))?$/i;

/** As a person types one: `ISNI 0000 0001 2146 438X`, `viaf:12345`, an address, or only the number. */
export function typedIdentifierKey(typed: string): string {
  const text = typed.replace(/^<(.+)>$/, "$1");
  const telling = TELLING_FORMS.find(({ form }) => form.test(text));
  if (telling) return identifierIn(telling.scheme, text);
  const [, label = "", number = ""] = LABELLED.exec(text) ?? [];
  const register = registerCalled(label);
  return register ? identifierIn(register.scheme, number) : numberKey(text);
}

/** The ROR id `027361242` may well be the number of a stranger in a file that counts its records. */
const ANY_FILES_NUMBER = /^\d{1,12}$/;

/**
 * The id that a register's number would be in a file of that register's own records, which need not say whose they are.
 * We know such a file by its name, as `--source idref`, or by the number's check digits.
 */
export function ownIdIn(source: string | null, key: string): string | null {
  const [register, number] = [registerNamed(agencyOf(key)), bareNumber(key)];
  if (!register) return null;
  const sourceRegister = registerCalled(source ?? "");
  if (sourceRegister) return sourceRegister === register ? number : null;
  return register.isValid?.(number) && !ANY_FILES_NUMBER.test(number) ? number : null;
}
