export const SRU_LIMITS = {
  queryCharacters: 4_000,
  termCharacters: 1_000,
  /** Of brackets in a query, and of elements in a SOAP request. */
  depth: 20,
  booleans: 50,
  /** The names and records that one search reads. */
  read: 200_000,
  /** A client that asks for more gets these, and where to go on. */
  records: 100,
  terms: 200,
} as const;

export const USUAL_RECORDS = 10;
export const USUAL_TERMS = 20;
