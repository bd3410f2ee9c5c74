import { DIALECTS } from "../../dialects/dialects.ts";
import type { Check } from "./check.ts";

/** The same rules as the warnings of an import. */
export const invalidField: Check = {
  inRecord: ({ described, marc, self }) =>
    DIALECTS[described.record.dialect]
      .validate(marc, described.kind)
      .map(({ field, message }) => ({ message: `Field ${field}: ${message}`, records: [self] })),
};
