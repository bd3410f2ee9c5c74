import { DIALECTS } from "../../dialects/dialects.ts";
import { say } from "../../messages/message.ts";
import { type Check, inRecord } from "./check.ts";

/** The same rules as the warnings of an import. */
export const invalidField: Check = {
  inRecord: ({ parsed, marc, self }) =>
    DIALECTS[parsed.record.dialect].validate(marc, parsed.kind).map(({ kind, field, message }) => ({
      message: inRecord(parsed, say("in-field", { field: field ?? "", fault: message })),
      records: [self],
      // What the field has, and not the advice.
      facts: [
        self.kind,
        self.id,
        field,
        kind,
        ...Object.values(message.parameters).filter((value) => typeof value !== "object"),
      ],
      type: parsed.kind === "AUTHORITY" ? parsed.data.type : null,
      remedy: { edit: "MARC", record: self },
    })),
};
