import { excerpt } from "../../marc/problem.ts";

/** The protocol's codes (section 3.6). */
const TEXTS = {
  badVerb: "The verb is missing, repeated or not one of the protocol's.",
  badArgument: "An argument is missing, repeated, unknown or has a wrong value.",
  badResumptionToken: "The token is not one of this repository's. Begin the list again.",
  cannotDisseminateFormat: "The format is not offered, or not for this record.",
  idDoesNotExist: "There is no record with this identifier.",
  noRecordsMatch: "No record matches.",
} as const;

export class OaiError extends Error {
  /** `about` names the argument or the value. */
  constructor(
    readonly code: keyof typeof TEXTS,
    about?: string,
  ) {
    super(about === undefined ? TEXTS[code] : `${TEXTS[code].slice(0, -1)}: ${excerpt(about)}`);
  }
}
