import { DIALECTS } from "../../dialects/dialects.ts";
import { excerpt } from "../../marc/problem.ts";
import { isDataField, subfieldValue } from "../../marc/record.ts";
import { say } from "../../messages/message.ts";
import { type Check, inRecord } from "./check.ts";

/** The same rules as the warnings of an import. */
export const invalidField: Check = {
  inRecord: ({ parsed, marc, self }) =>
    DIALECTS[parsed.record.dialect].validate(marc, parsed.kind).map(({ kind, field, message: fault, index }) => {
      const faulty = marc.fields[index ?? -1];
      const text = faulty && isDataField(faulty) ? subfieldValue(faulty, "a") : null;
      const isOneOfSeveral = text !== null && marc.fields.some((other) => other !== faulty && other.tag === field);
      const place = { field: field ?? "", fault };
      return {
        message: inRecord(
          parsed,
          isOneOfSeveral ? say("in-named-field", { ...place, text: excerpt(text) }) : say("in-field", place),
        ),
        records: [self],
        // What the field has, and not the advice.
        facts: [
          self.kind,
          self.id,
          field,
          text,
          kind,
          ...Object.values(fault.parameters).filter((value) => typeof value !== "object"),
        ],
        type: parsed.kind === "AUTHORITY" ? parsed.data.type : null,
        remedy: { edit: "MARC", record: self },
      };
    }),
};
