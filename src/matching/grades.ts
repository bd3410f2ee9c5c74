export type MatchMethod =
  "IDENTIFIER" | "EXACT" | "NORMALIZED" | "TRANSLITERATED" | "REARRANGED" | "ACRONYM" | "SIMILAR";

/** How far a name is from a stored form that is the same name, and the score that each step begins at. */
export const GRADES = { identifier: 1, written: 1, respelled: 0.96, rearranged: 0.94, near: 0.92 } as const;
export type Grade = keyof typeof GRADES;

/** No form that is not the same name scores higher. */
export const BEST_UNSAFE_SCORE = 0.89;
