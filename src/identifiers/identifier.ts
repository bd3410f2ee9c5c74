// The numbers that registers give to an entity, in no dialect's terms.
import { excerpt } from "../marc/problem.ts";
import { controlValue, isDataField, type MarcRecord, subfieldValue } from "../marc/record.ts";
import { type Message, say } from "../messages/message.ts";
import { agencyOf, bareNumber, identifierIn, isAddress, numberKey } from "./numbers.ts";
import { registerNamed } from "./registers.ts";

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

/** As a person types one: `ISNI 0000 0001 2146 438X`, `viaf:12345`, an address, or only the number. */
export function typedIdentifierKey(text: string): string {
  // Only LC writes a number as `n79-21164`.
  if (/^n[a-z]?\s*\d{2,4}-\d{1,6}$/i.test(text)) return identifierIn("LCCN", text);
  const [, name = "", number = ""] = /^([a-z]+)(?:\s*:\s*|\s+)(?!\/\/)(.*\d.*)$/i.exec(text) ?? [];
  return registerNamed(name.toUpperCase()) ? identifierIn(name, number) : numberKey(text);
}
