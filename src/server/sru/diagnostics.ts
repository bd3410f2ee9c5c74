import { excerpt } from "../../marc/problem.ts";

/** Those that are given, with their numbers and texts in the list info:srw/diagnostic/1. */
const DIAGNOSTICS = {
  system: [1, "General system error"],
  unavailable: [2, "System temporarily unavailable"],
  operation: [4, "Unsupported operation"],
  version: [5, "Unsupported version"],
  value: [6, "Unsupported parameter value"],
  missing: [7, "Mandatory parameter not supplied"],
  parameter: [8, "Unsupported parameter"],
  syntax: [10, "Query syntax error"],
  queryType: [11, "Unsupported query type"],
  longQuery: [12, "Too many characters in query"],
  brackets: [13, "Invalid or unsupported use of parentheses"],
  contextSet: [15, "Unsupported context set"],
  index: [16, "Unsupported index"],
  relation: [19, "Unsupported relation"],
  relationModifier: [20, "Unsupported relation modifier"],
  longTerm: [23, "Too many characters in term"],
  emptyTerm: [27, "Empty term unsupported"],
  masking: [28, "Masking character not supported"],
  anchoring: [31, "Anchoring character not supported"],
  termFormat: [36, "Term in invalid format for index or relation"],
  boolean: [37, "Unsupported boolean operator"],
  manyBooleans: [38, "Too many boolean operators in query"],
  booleanModifier: [46, "Unsupported boolean modifier"],
  manyRecords: [60, "Result set not created: too many matching records"],
  start: [61, "First record position out of range"],
  gone: [65, "Record does not exist"],
  schema: [66, "Unknown schema for retrieval"],
  packing: [71, "Unsupported record packing"],
  xpath: [72, "XPath retrieval unsupported"],
  sort: [80, "Sort not supported"],
  stylesheet: [110, "Stylesheets not supported"],
  position: [120, "Response position out of range"],
} as const;

export type Fault = keyof typeof DIAGNOSTICS;

export class Diagnostic extends Error {
  readonly uri: string;

  constructor(
    fault: Fault,
    /** In the form that the list gives for it: mostly the name, value or limit in question. */
    readonly details: string | number,
  ) {
    super(DIAGNOSTICS[fault][1]);
    this.uri = `info:srw/diagnostic/1/${DIAGNOSTICS[fault][0]}`;
  }
}

/** For what a client sent, which is echoed only so far. */
export function refuse(fault: Fault, given: string): never {
  throw new Diagnostic(fault, excerpt(given));
}
