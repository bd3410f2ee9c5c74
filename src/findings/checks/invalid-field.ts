import { DIALECTS } from "../../dialects/dialects.ts";
import { say } from "../../messages/message.ts";
import type { Check } from "./check.ts";

/** The same rules as the warnings of an import. */
export const invalidField: Check = {
  inRecord: ({ parsed, marc, self }) =>
    DIALECTS[parsed.record.dialect].validate(marc, parsed.kind).map(({ field, message }) => ({
      message: say("in-field", { field: field ?? "", fault: message }),
      records: [self],
    })),
};
