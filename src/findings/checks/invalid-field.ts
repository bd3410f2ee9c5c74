import { DIALECTS } from "../../dialects/dialects.ts";
import type { Check } from "./check.ts";

/** The same rules as the warnings of an import. */
export const invalidField: Check = {
  inRecord: ({ parsed, marc, self }) =>
    DIALECTS[parsed.record.dialect]
      .validate(marc, parsed.kind)
      .map(({ field, message }) => ({ message: `Field ${field}: ${message}`, records: [self] })),
};
