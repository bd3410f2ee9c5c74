import type { Field, MarcRecord } from "../../marc/record.ts";
import { isDataField } from "../../marc/record.ts";
import type { Dialect } from "../model/dialect.ts";
import type { AuthorityData } from "../model/model.ts";

/** One record on its way to another dialect. What no step takes from it has no counterpart there. */
export class Passage {
  /** By field: the codes of the subfields that have been taken. */
  private readonly taken = new Map<Field, string>();

  constructor(
    readonly record: MarcRecord,
    readonly data: AuthorityData,
    readonly from: Dialect,
    readonly to: Dialect,
  ) {}

  /** Whether neither dialect is MARC 21. COMARC and UNIMARC have most tags in common. */
  get isInFamily(): boolean {
    return this.from.name !== "MARC21" && this.to.name !== "MARC21";
  }

  take(field: Field, codes = ""): void {
    this.taken.set(field, (this.taken.get(field) ?? "") + codes);
  }

  takeAll(tag: string, codes = ""): void {
    for (const field of this.record.fields) if (field.tag === tag) this.take(field, codes);
  }

  /** Each a tag, or a tag and a subfield such as `410 $5`. */
  lost(): string[] {
    const all = new Set<string>();
    for (const field of this.record.fields) {
      const codes = this.taken.get(field);
      if (codes === undefined) all.add(field.tag);
      else if (isDataField(field))
        for (const { code } of field.subfields) if (!codes.includes(code)) all.add(`${field.tag} $${code}`);
    }
    return [...all];
  }
}
